# Defines ordflag::ordflag, the shared library, and ordflag::static.
if(TARGET ordflag::ordflag)
  return()
endif()

# By the real path, since /lib may be a link to /usr/lib.
get_filename_component(_ordflag_libdir "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
get_filename_component(_ordflag_libdir "${_ordflag_libdir}/../.." ABSOLUTE)
get_filename_component(_ordflag_includedir "${_ordflag_libdir}/@UP@/include" ABSOLUTE)

add_library(ordflag::ordflag SHARED IMPORTED)
set_target_properties(ordflag::ordflag PROPERTIES
  IMPORTED_LOCATION "${_ordflag_libdir}/libordflag.so.@VERSION@"
  IMPORTED_SONAME "@SONAME@"
  INTERFACE_INCLUDE_DIRECTORIES "${_ordflag_includedir}")

add_library(ordflag::static STATIC IMPORTED)
set_target_properties(ordflag::static PROPERTIES
  IMPORTED_LOCATION "${_ordflag_libdir}/libordflag.a"
  INTERFACE_INCLUDE_DIRECTORIES "${_ordflag_includedir}"
  INTERFACE_LINK_LIBRARIES m)

unset(_ordflag_libdir)
unset(_ordflag_includedir)
