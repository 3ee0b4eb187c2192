// The back ends that this architecture has, and how a kernel's table is found for each.
#ifndef ORD__ISAS_H
#define ORD__ISAS_H

// ORD__WITH_NAME keeps its arguments if this architecture has that back end. A kernel file is compiled
// once for each with -DORD__COMPILING_NAME, and comes out empty where the back end is missing.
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
// ORD__TARGET_NAME is the features that code is compiled for, and ORD__SUPPORTS_NAME tests the CPU for the same ones.
$ for _, set in ipairs(feature_sets) do
  $ if #set.features == 0 then
#define ORD__SUPPORTS_${set.name} 1
  $ else
#define ORD__TARGET_${set.name} "${table.concat(set.features, ",")}"
#define ORD__SUPPORTS_${set.name} (__builtin_cpu_init(), \
    $ for i, feature in ipairs(set.features) do
  __builtin_cpu_supports("${feature}")${i < #set.features and " && \\" or ")"}
    $ end
  $ end

$ end
enum {
  $ for _, isa in ipairs(isas) do
  ORD__WITH_${isa.name}(ORD__ISA_${isa.name},)
  $ end
  ORD__ISA_COUNT
};

// Each of these macros gives one item for each back end, in the order of the enum above.
#define ORD__ISA_NAMES \
  $ for _, isa in ipairs(isas) do
  ORD__WITH_${isa.name}("${isa.name}",) \
  $ end

#define ORD__ISAS_SUPPORTED \
  $ for _, isa in ipairs(isas) do
  ORD__WITH_${isa.name}(ORD__SUPPORTS_${isa.name},) \
  $ end

#define ORD__DECLARE_TABLES(signature, kernel) \
  $ for _, isa in ipairs(isas) do
  ORD__WITH_${isa.name}(extern signature *const ord__kernel_##kernel##_${isa.name}[];) \
  $ end

#define ORD__TABLES(kernel) \
  $ for _, isa in ipairs(isas) do
  ORD__WITH_${isa.name}(ord__kernel_##kernel##_${isa.name},) \
  $ end

#endif
