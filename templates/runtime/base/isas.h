// The back ends that this architecture has, and how a kernel's table is found for each.
#ifndef ORD__ISAS_H
#define ORD__ISAS_H

$ for _, isa in ipairs(isas) do
#if ${isa.built_if}
#define ORD__WITH_${isa.name}(...) __VA_ARGS__
#ifdef ORD__COMPILING_${isa.name}
#define ORD__BACK_END "kernel/simd/${isa.name}.h"
#define ORD__TABLE(kernel) ord__kernel_##kernel##_${isa.name}
#endif
#else
#define ORD__WITH_${isa.name}(...)
#endif

$ end
$ local function each(form) return table.concat(text.map(isas, function(isa)
$   local filled = form:gsub("NAME", isa.name):gsub("SUPPORTED", isa.supported_if)
$   return " \\\n  ORD__WITH_" .. isa.name .. "(" .. filled .. ")"
$ end)) end
enum {${each("ORD__ISA_NAME, "):gsub(" \\", "")}
  ORD__ISA_COUNT
};

#define ORD__ISA_NAMES${each('"NAME", ')}
#define ORD__ISAS_SUPPORTED${each("SUPPORTED, ")}
#define ORD__DECLARE_TABLES(signature, kernel)${each("extern signature *const ord__kernel_##kernel##_NAME[];")}
#define ORD__TABLES(kernel)${each("ord__kernel_##kernel##_NAME, ")}

#endif
