// A C file that an added row names in its sources.
#include "${path}"
