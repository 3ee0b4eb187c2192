#include "calendar.h"

static int32_t days_in(int32_t year) {
  return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 366 : 365;
}

// Day 0 is the first of 1970.
int32_t year_of_day(int32_t day) {
  enum { DAYS_IN_400_YEARS = 146097 };
  int32_t cycles = day / DAYS_IN_400_YEARS - (day % DAYS_IN_400_YEARS < 0);
  int32_t year = 1970 + 400 * cycles;
  int64_t left = day - (int64_t)cycles * DAYS_IN_400_YEARS;
  for (; left >= days_in(year); year++) left -= days_in(year);
  return year;
}
