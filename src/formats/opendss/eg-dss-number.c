#include "eg-dss-number.h"

#include <math.h>
#include <string.h>

#define DEGREE (G_PI / 180)

/* As in a pocket calculator, what is pushed past the last register is lost. */
#define N_REGISTERS 10

static gboolean
parse_decimal (const char *text, double *number)
{
  char *end = NULL;

  if (text[strspn (text, "0123456789+-.eE")] != '\0')
    return FALSE;
  *number = g_ascii_strtod (text, &end);
  return end != text && *end == '\0' && isfinite (*number);
}

static void
push (double *stack, double value)
{
  memmove (stack + 1, stack, (N_REGISTERS - 1) * sizeof *stack);
  stack[0] = value;
}

static double
pop (double *stack)
{
  double top = stack[0];

  memmove (stack, stack + 1, (N_REGISTERS - 1) * sizeof *stack);
  return top;
}

static gboolean
apply_function (double *x, const char *name)
{
  static const struct
  {
    const char *name;
    double (*apply) (double);
    double before, after;
  } functions[] = {
    { "sqrt", sqrt, 1, 1 },
    { "ln", log, 1, 1 },
    { "exp", exp, 1, 1 },
    { "log10", log10, 1, 1 },
    { "sin", sin, DEGREE, 1 },
    { "cos", cos, DEGREE, 1 },
    { "tan", tan, DEGREE, 1 },
    { "asin", asin, 1, 1 / DEGREE },
    { "acos", acos, 1, 1 / DEGREE },
    { "atan", atan, 1, 1 / DEGREE },
  };

  for (guint i = 0; i < G_N_ELEMENTS (functions); i++)
    if (g_str_equal (name, functions[i].name))
      {
        *x = functions[i].apply (*x * functions[i].before) * functions[i].after;
        return TRUE;
      }
  return FALSE;
}

static double
combine (double y, double x, char sign)
{
  switch (sign)
    {
    case '+':
      return y + x;
    case '-':
      return y - x;
    case '*':
      return y * x;
    case '/':
      return y / x;
    case '^':
      return pow (y, x);
    default:
      return atan2 (y, x) / DEGREE;
    }
}

static gboolean
apply (double *stack, const char *token)
{
  double x = 0;

  if (parse_decimal (token, &x))
    push (stack, x);
  else if ((strlen (token) == 1 && strchr ("+-*/^", *token) != NULL) ||
           g_str_equal (token, "atan2"))
    {
      x = pop (stack);
      stack[0] = combine (stack[0], x, *token);
    }
  else if (g_str_equal (token, "pi"))
    push (stack, G_PI);
  else if (g_str_equal (token, "sqr"))
    stack[0] *= stack[0];
  else if (g_str_equal (token, "inv"))
    stack[0] = 1 / stack[0];
  else if (g_str_equal (token, "swap"))
    {
      x = stack[0];
      stack[0] = stack[1];
      stack[1] = x;
    }
  else if (g_str_equal (token, "rollup"))
    push (stack, stack[N_REGISTERS - 1]);
  else if (g_str_equal (token, "rolldn"))
    stack[N_REGISTERS - 1] = pop (stack);
  else
    return apply_function (stack, token);
  return TRUE;
}

gboolean
eg_dss_parse_number (const EgDssWord *word, double *number)
{
  if (!word->is_wrapped)
    return parse_decimal (word->value, number);

  g_autofree char *formula = g_ascii_strdown (word->value, -1);
  double stack[N_REGISTERS] = { NAN, NAN };

  for (char *token = formula; *token != '\0';)
    {
      char *end = token + strcspn (token, " \t,");
      char *next = end + (*end != '\0');

      *end = '\0';
      if (end > token && !apply (stack, token))
        return FALSE;
      token = next;
    }
  *number = stack[0];
  return isfinite (*number);
}
