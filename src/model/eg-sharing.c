#include "eg-sharing.h"

#include <glib/gi18n-lib.h>

const char *const eg_sharing_names[] = { "equal", "controlled", NULL };

const char *
eg_sharing_to_name (EgSharing sharing)
{
  return eg_sharing_names[sharing];
}

const char *
eg_sharing_get_title (EgSharing sharing)
{
  return sharing == EG_SHARING_EQUAL ? _ ("Equal split") : _ ("With a controller");
}

const char *
eg_sharing_get_summary (EgSharing sharing)
{
  return sharing == EG_SHARING_EQUAL
             ? _ ("With no controller, each node draws equally on all that feed it.")
             : _ ("Solar and wind run first, then batteries, and the rest share by rating.");
}
