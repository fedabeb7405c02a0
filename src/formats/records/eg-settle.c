#include "eg-settle.h"

#include "eg-limits.h"
#include "eg-map-positions.h"
#include "eg-parallel-links.h"
#include "eg-states.h"
#include "eg-unused-data.h"

#include <glib/gi18n-lib.h>

/* Our own files may have more keys or columns than others, but only by those that we add. */
static gboolean
check_keys (const EgSettling *self)
{
  guint n_keys[EG_N_GRAPH_DOMAINS] = { 0 };

  for (guint key = 0; key < eg_settling_get_reading (self)->document->foreign_keys->len; key++)
    if (++n_keys[eg_settling_get_key (self, key)->domain] > EG_MAX_FIELDS)
      return eg_input_fail_with (self->inputs[EG_DOMAIN_NODE], EG_ERROR_LIMIT, 0,
                                 _ ("the file is past the limit of %d keys"), EG_MAX_FIELDS);
  return TRUE;
}

static gboolean
settle (EgSettling *settling)
{
  const EgReading *reading = eg_settling_get_reading (settling);

  if (!check_keys (settling))
    return FALSE;
  if (reading->native)
    {
      eg_states_warn_if_passed_over (settling);
      return TRUE;
    }
  eg_states_apply_to_links (settling);
  if (!eg_parallel_links_merge (settling))
    return FALSE;
  eg_states_apply_to_nodes (settling);
  eg_map_positions_read (settling);
  eg_unused_data_note (settling);
  return TRUE;
}

gboolean
eg_settle (EgSettling settling)
{
  guint n_keys = eg_settling_get_reading (&settling)->document->foreign_keys->len;

  settling.is_used = g_new0 (guint8, n_keys + EG_MAP_N_ADDED_KEYS);

  gboolean is_settled = settle (&settling);
  g_free (settling.is_used);
  return is_settled;
}
