// A user's header, for the row `year`.
#include <stdint.h>

int32_t year_of_day(int32_t day);
