// Generated from templates/runtime/base/isas.h by gen/build. Do not edit.
// The back ends that this architecture has, and how a kernel's table is found for each.
#ifndef ORD__ISAS_H
#define ORD__ISAS_H

// ORD__WITH_NAME keeps its arguments if this architecture has that back end. A kernel file is compiled
// once for each with -DORD__COMPILING_NAME, and comes out empty where the back end is missing.
#if 1
#define ORD__WITH_portable(...) __VA_ARGS__
#ifdef ORD__COMPILING_portable
#define ORD__BACK_END "kernel/simd/portable.h"
#define ORD__TABLE(kernel) ord__kernel_##kernel##_portable
#endif
#else
#define ORD__WITH_portable(...)
#endif

#if defined(__x86_64__)
#define ORD__WITH_avx2(...) __VA_ARGS__
#ifdef ORD__COMPILING_avx2
#define ORD__BACK_END "kernel/simd/avx2.h"
#define ORD__TABLE(kernel) ord__kernel_##kernel##_avx2
#endif
#else
#define ORD__WITH_avx2(...)
#endif

#if defined(__aarch64__)
#define ORD__WITH_neon(...) __VA_ARGS__
#ifdef ORD__COMPILING_neon
#define ORD__BACK_END "kernel/simd/neon.h"
#define ORD__TABLE(kernel) ord__kernel_##kernel##_neon
#endif
#else
#define ORD__WITH_neon(...)
#endif

// ORD__TARGET_NAME is the features that code is compiled for, and ORD__SUPPORTS_NAME tests the CPU for the same ones.
#define ORD__SUPPORTS_portable 1

#define ORD__TARGET_avx2 "sse3,ssse3,sse4.1,sse4.2,popcnt,avx,avx2,bmi,bmi2"
#define ORD__SUPPORTS_avx2 (__builtin_cpu_init(), \
  __builtin_cpu_supports("sse3") && \
  __builtin_cpu_supports("ssse3") && \
  __builtin_cpu_supports("sse4.1") && \
  __builtin_cpu_supports("sse4.2") && \
  __builtin_cpu_supports("popcnt") && \
  __builtin_cpu_supports("avx") && \
  __builtin_cpu_supports("avx2") && \
  __builtin_cpu_supports("bmi") && \
  __builtin_cpu_supports("bmi2"))

#define ORD__TARGET_avx512 "sse3,ssse3,sse4.1,sse4.2,popcnt,avx,avx2,bmi,bmi2,fma,avx512f,avx512bw,avx512vbmi2"
#define ORD__SUPPORTS_avx512 (__builtin_cpu_init(), \
  __builtin_cpu_supports("sse3") && \
  __builtin_cpu_supports("ssse3") && \
  __builtin_cpu_supports("sse4.1") && \
  __builtin_cpu_supports("sse4.2") && \
  __builtin_cpu_supports("popcnt") && \
  __builtin_cpu_supports("avx") && \
  __builtin_cpu_supports("avx2") && \
  __builtin_cpu_supports("bmi") && \
  __builtin_cpu_supports("bmi2") && \
  __builtin_cpu_supports("fma") && \
  __builtin_cpu_supports("avx512f") && \
  __builtin_cpu_supports("avx512bw") && \
  __builtin_cpu_supports("avx512vbmi2"))

#define ORD__SUPPORTS_neon 1

enum {
  ORD__WITH_portable(ORD__ISA_portable,)
  ORD__WITH_avx2(ORD__ISA_avx2,)
  ORD__WITH_neon(ORD__ISA_neon,)
  ORD__ISA_COUNT
};

// Each of these macros gives one item for each back end, in the order of the enum above.
#define ORD__ISA_NAMES \
  ORD__WITH_portable("portable",) \
  ORD__WITH_avx2("avx2",) \
  ORD__WITH_neon("neon",) \

#define ORD__ISAS_SUPPORTED \
  ORD__WITH_portable(ORD__SUPPORTS_portable,) \
  ORD__WITH_avx2(ORD__SUPPORTS_avx2,) \
  ORD__WITH_neon(ORD__SUPPORTS_neon,) \

#define ORD__DECLARE_TABLES(signature, kernel) \
  ORD__WITH_portable(extern signature *const ord__kernel_##kernel##_portable[];) \
  ORD__WITH_avx2(extern signature *const ord__kernel_##kernel##_avx2[];) \
  ORD__WITH_neon(extern signature *const ord__kernel_##kernel##_neon[];) \

#define ORD__TABLES(kernel) \
  ORD__WITH_portable(ord__kernel_##kernel##_portable,) \
  ORD__WITH_avx2(ord__kernel_##kernel##_avx2,) \
  ORD__WITH_neon(ord__kernel_##kernel##_neon,) \

#endif
