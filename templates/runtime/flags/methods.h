// The operations that a row can say it computes, to get the runtime's special algorithms.
#ifndef ORD__METHODS_H
#define ORD__METHODS_H

typedef enum {
  ORD__METHOD_NONE,
  $ for _, method in ipairs(methods) do
  ORD__METHOD_${method.name},  // ${method.meaning}
  $ end
} ord__method;

#endif
