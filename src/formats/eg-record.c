#include "eg-record.h"

#include <glib/gi18n-lib.h>

gboolean
eg_record_has (const EgRecord *self, EgField field)
{
  return !eg_word_is_absent (self->values[field].text);
}

gboolean
eg_record_gives (const EgRecord *self, EgField field)
{
  return eg_record_has (self, field) && !self->values[field].is_default;
}

gboolean
eg_record_read_name (EgRecord *self, EgField field, char **name)
{
  const EgValue *value = &self->values[field];

  if (value->text == NULL)
    return TRUE;
  eg_text_set (name, value->text);
  return eg_input_check_name (self->input, value->line, value->text);
}

/* Tools that fill every cell write zeros for the ratings that a kind does not have. */
static gboolean
gives_amount (const EgRecord *self, EgField field)
{
  if (!eg_record_gives (self, field) || eg_word_is_unlimited (self->values[field].text))
    return FALSE;

  g_autoptr (EgQuantity) number = eg_quantity_parse (self->values[field].text, NULL);
  return number == NULL || mpq_sgn (number->value) != 0;
}

/* The kind whose rating alone is given. */
static EgKind
find_kind_by_rating (const EgRecord *self, gboolean (*is_given) (const EgRecord *, EgField))
{
  EgKind found = EG_KIND_UNKNOWN;

  for (EgKind kind = EG_KIND_SOURCE; kind <= EG_KIND_SINK; kind++)
    if (is_given (self, eg_kind_to_field (kind)))
      {
        if (found != EG_KIND_UNKNOWN)
          return EG_KIND_UNKNOWN;
        found = kind;
      }
  return found;
}

static gboolean
read_kind (EgRecord *self, EgNode *node, EgKind fallback)
{
  const EgValue *value = &self->values[EG_FIELD_KIND];

  if (eg_record_has (self, EG_FIELD_KIND))
    {
      node->kind = eg_word_to_kind (value->text);
      return node->kind != EG_KIND_UNKNOWN ||
             eg_input_fail (self->input, value->line,
                            _ ("node “%s”: the kind must be source, switch or sink, not “%s”"),
                            node->id, value->text);
    }

  node->kind = find_kind_by_rating (self, eg_record_gives);
  if (node->kind == EG_KIND_UNKNOWN)
    node->kind = find_kind_by_rating (self, gives_amount);
  self->took_kind_from_rating |= node->kind != EG_KIND_UNKNOWN;
  self->took_fallback_kind |= node->kind == EG_KIND_UNKNOWN && fallback != EG_KIND_UNKNOWN;
  if (node->kind == EG_KIND_UNKNOWN)
    node->kind = fallback;
  return TRUE;
}

static gboolean
read_rating (EgRecord *self, guint index)
{
  const EgNode *node = eg_network_node (self->input->network, index);
  EgField own = eg_kind_to_field (node->kind);

  if (!eg_record_gives (self, own) && eg_record_has (self, EG_FIELD_RATING))
    own = EG_FIELD_RATING;
  if (node->kind == EG_KIND_SOURCE && !eg_record_has (self, own) &&
      gives_amount (self, EG_FIELD_CAPACITY))
    {
      own = EG_FIELD_CAPACITY;
      self->took_production_from_capacity = TRUE;
    }

  for (EgField other = EG_FIELD_PRODUCTION; other <= EG_FIELD_RATING; other++)
    if (other != own && gives_amount (self, other))
      {
        eg_input_note (self->input, self->values[other].line,
                       _ ("node “%s”: its %s of %s was left out, since its kind has none; draw it "
                          "as a node of its own"),
                       node->id, eg_field_to_name (other), self->values[other].text);
        self->input->reading->imported = TRUE;
      }

  const EgValue *value = &self->values[own];
  return eg_input_set_rating (self->input, value->line, index, value->text,
                              value->unit != NULL ? value->unit : self->input->network->unit,
                              self->sign);
}

gboolean
eg_record_read_node (EgRecord *self, guint index, EgKind fallback)
{
  EgNode *node = eg_network_node (self->input->network, index);
  EgValue *values = self->values;

  if (g_strcmp0 (values[EG_FIELD_LABEL].text, "") == 0)
    values[EG_FIELD_LABEL].text = NULL;
  return read_kind (self, node, fallback) && read_rating (self, index) &&
         eg_record_read_name (self, EG_FIELD_LABEL, &node->label) &&
         eg_input_set_position (self->input, values[EG_FIELD_X].line, index,
                                values[EG_FIELD_X].text, values[EG_FIELD_Y].text, self->sign) &&
         eg_input_read_flag (self->input, values[EG_FIELD_STANDBY].line, "standby",
                             values[EG_FIELD_STANDBY].text, &node->standby);
}

gboolean
eg_record_read_link (EgRecord *self, EgLink *link)
{
  const EgValue *values = self->values;
  const char *start = values[EG_FIELD_DIRECTION_FROM].text;
  gboolean closed = TRUE;

  if (!eg_input_read_flag (self->input, values[EG_FIELD_OPEN].line, "open",
                           values[EG_FIELD_OPEN].text, &link->open) ||
      !eg_input_read_flag (self->input, values[EG_FIELD_SWITCHABLE].line, "switchable",
                           values[EG_FIELD_SWITCHABLE].text, &link->switchable) ||
      !eg_input_read_direction (self->input, values[EG_FIELD_DIRECTION].line,
                                values[EG_FIELD_DIRECTION].text, &link->direction))
    return FALSE;
  if (eg_record_has (self, EG_FIELD_CLOSED) &&
      eg_word_to_closed (values[EG_FIELD_CLOSED].text, &closed))
    link->open |= !closed;
  else if (eg_record_has (self, EG_FIELD_CLOSED))
    eg_input_note (self->input, values[EG_FIELD_CLOSED].line,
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

void
eg_record_finish (EgRecord *self)
{
  if (self->took_kind_from_rating)
    eg_input_note (self->input, 0,
                   _ ("nodes without a kind took it from their production, capacity or demand"));
  if (self->took_production_from_capacity)
    eg_input_note (self->input, 0, _ ("a source’s capacity was read as its production"));
}
