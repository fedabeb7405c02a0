#include "eg-error.h"

GQuark
eg_error_quark (void)
{
  return g_quark_from_static_string ("eg-error-quark");
}
