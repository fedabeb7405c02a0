/* Quantities as people write them: with groups of digits, a decimal comma or a unit. */
#pragma once

#include "eg-quantity.h"

typedef enum
{
  EG_DECIMAL_UNKNOWN, /* "1.200" is 1.2, and "1,200" is refused as ambiguous */
  EG_DECIMAL_POINT,   /* "1,200" is 1200 */
  EG_DECIMAL_COMMA,   /* "1,200" is 1.2, and "1.200" is 1200 */
} EgDecimalSign;

/* Reads "12,5", "1.2e3", "1 200", "1,200.5", "40 kW" or "1.5 MW" as a number of @unit. The caller
 * owns the result. */
EgQuantity *
eg_amount_parse (const char *text, const char *unit, EgDecimalSign sign, GError **error);

/* The decimal sign that @text gives away, if any. Sets @ambiguous if the sign changes its value. */
EgDecimalSign eg_amount_get_decimal_sign (const char *text, gboolean *ambiguous);

/* Whether @from and @to measure the same thing; one @from is then 10^@exponent of @to. */
gboolean eg_unit_convert (const char *from, const char *to, int *exponent);

/* Watts or volt-amperes, with any prefix. */
gboolean eg_unit_is_power (const char *unit);

/* The usual spelling of a unit such as "KW", "kWp" or "megawatts", or NULL if @text is none. */
char *eg_unit_recognize (const char *text);

/* The unit with the next larger prefix, or the next smaller if @step is -1; NULL if there is none.
 * The caller owns it. */
char *eg_unit_step (const char *unit, int step);
