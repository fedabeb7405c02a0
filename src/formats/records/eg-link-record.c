#include "eg-link-record.h"

#include "eg-technology.h"

#include <glib/gi18n-lib.h>

gboolean
eg_record_read_link (EgRecord *self, guint index)
{
  EgLink *link = eg_network_link (self->input->network, index);
  const EgValue *values = self->values;
  const char *start = values[EG_FIELD_DIRECTION_FROM].text;
  gboolean closed = TRUE;

  if (!eg_record_read_fields (self, eg_link_item (index)) ||
      !eg_input_read_direction (self->input, values[EG_FIELD_DIRECTION].line,
                                values[EG_FIELD_DIRECTION].text, &link->direction))
    return FALSE;
  if (eg_record_has (self, EG_FIELD_CLOSED) &&
      eg_word_to_closed (values[EG_FIELD_CLOSED].text, &closed))
    link->open |= !closed;
  else if (eg_record_has (self, EG_FIELD_CLOSED))
    eg_input_warn_once (self->input, values[EG_FIELD_CLOSED].line,
                        _ ("“%s” says neither open nor closed, and was left out"),
                        values[EG_FIELD_CLOSED].text);

  /* Tools that treat edges as undirected may swap their ends, and leave "forward" as it was. */
  if (start != NULL && g_str_equal (start, eg_network_node (self->input->network, link->to)->id))
    {
      guint first = link->to;

      link->to = link->from;
      link->from = first;
    }
  return TRUE;
}

gboolean
eg_record_limits_link (const EgRecord *self)
{
  const EgValue *capacity = &self->values[EG_FIELD_CAPACITY];

  /* yEd gives a new numeric key the default 0, and MATPOWER writes it for no limit. */
  return eg_record_has (self, EG_FIELD_CAPACITY) && !eg_word_is_unlimited (capacity->text) &&
         !(eg_word_is_zero (capacity->text) &&
           (capacity->is_default || eg_word_is_of_matpower (capacity->name)));
}

gboolean
eg_record_pass_through_switch (EgRecord *self, EgNameIndex *names, guint *end, guint other)
{
  EgNetwork *network = self->input->network;
  const EgValue *capacity = &self->values[EG_FIELD_CAPACITY];
  g_autofree char *id = g_strdup_printf ("%.400s–%.400s", eg_network_node (network, *end)->id,
                                         eg_network_node (network, other)->id);
  g_autofree char *valid = g_utf8_make_valid (id, -1);
  g_autofree char *unique = eg_name_index_make_id (names, valid);
  guint middle = eg_input_add_node (self->input, capacity->line, unique, EG_KIND_SWITCH);

  if (middle == EG_NONE)
    return FALSE;
  eg_name_index_add (names, middle);
  eg_text_set (&eg_network_node (network, middle)->technology,
               eg_technology_to_name (EG_TECHNOLOGY_LINE));
  eg_input_lead_through (self->input, capacity->line, *end, middle, other);

  /* The record is about the whole link, which could otherwise be opened at this end. */
  gboolean is_fixed = FALSE;
  if (eg_record_has (self, EG_FIELD_FIXED) &&
      eg_word_to_flag (self->values[EG_FIELD_FIXED].text, &is_fixed))
    eg_network_link (network, network->links->len - 1)->fixed = (guint8) is_fixed;
  *end = middle;
  return eg_record_read_amount (self, middle, EG_FIELD_RATING, capacity);
}
