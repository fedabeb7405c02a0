/* Numbers as people read them: rounded, in the user's locale. Files and JSON never use these. */
#pragma once

#include "eg-rational.h"

/* Four significant digits, or the whole part if that is longer. */
char *eg_format_number (mpq_srcptr value);

/* "12.5 kW" */
char *eg_format_amount (mpq_srcptr value, const char *unit);

/* "70 / 100 kW". Both get as many digits as it takes to show that @value is over @limit. */
char *eg_format_usage (mpq_srcptr value, mpq_srcptr limit, const char *unit);

/* The same two for a picture, with a prefix that keeps them short: "43.6 / 50 MW". */
char *eg_format_short_amount (mpq_srcptr value, const char *unit);
char *eg_format_short_usage (mpq_srcptr value, mpq_srcptr limit, const char *unit);

/* "70 %" for 7/10. Only exactly 1 gives "100 %", and only 0 gives "0 %". */
char *eg_format_percent (mpq_srcptr ratio);

/* As above but rounded one way, for a bound that has been proven. */
char *eg_format_percent_at_most (mpq_srcptr ratio);
char *eg_format_percent_at_least (mpq_srcptr ratio);

/* The fraction, or only its size if it is too long to read. */
char *eg_format_exact (mpq_srcptr value);
