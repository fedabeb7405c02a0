#include "eg-kind.h"

#include "eg-error.h"

#include <glib/gi18n-lib.h>

static const struct
{
  const char *name;
  const char *rating_name;
  const char *title;
  const char *rating_title;
} kinds[] = {
  [EG_KIND_UNKNOWN] = { NULL, NULL, N_ ("Not set"), N_ ("Rating") },
  [EG_KIND_SOURCE] = { "source", "production", N_ ("Source"), N_ ("Production") },
  [EG_KIND_SWITCH] = { "switch", "capacity", N_ ("Switch"), N_ ("Capacity") },
  [EG_KIND_SINK] = { "sink", "demand", N_ ("Sink"), N_ ("Demand") },
};

const char *
eg_kind_to_name (EgKind kind)
{
  return kinds[kind].name;
}

const char *
eg_kind_get_rating_name (EgKind kind)
{
  return kinds[kind].rating_name;
}

const char *
eg_kind_get_title (EgKind kind)
{
  return _ (kinds[kind].title);
}

const char *
eg_kind_get_rating_title (EgKind kind)
{
  return _ (kinds[kind].rating_title);
}

gboolean
eg_kind_check_rating (EgKind kind, const EgQuantity *rating, GError **error)
{
  int sign = mpq_sgn (rating->value);

  if (kind == EG_KIND_SOURCE && sign < 0)
    g_set_error_literal (error, EG_ERROR, EG_ERROR_INVALID, _ ("a production cannot be negative"));
  else if (kind == EG_KIND_SINK && sign < 0)
    g_set_error_literal (error, EG_ERROR, EG_ERROR_INVALID,
                         _ ("a demand cannot be negative; make it a source if it supplies power"));
  else if (sign < 0)
    g_set_error_literal (error, EG_ERROR, EG_ERROR_INVALID, _ ("a capacity cannot be negative"));
  else
    return TRUE;
  return FALSE;
}
