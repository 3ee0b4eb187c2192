// The operations that a row can say it computes, to get the runtime's special algorithms.
#ifndef ORD__METHODS_H
#define ORD__METHODS_H

typedef enum {
  ORD__METHOD_NONE,
$ for _, name in ipairs(text.sorted_keys(methods)) do
  ORD__METHOD_${name:upper()},  // ${methods[name].meaning}
$ end
} ord__method;

#endif
