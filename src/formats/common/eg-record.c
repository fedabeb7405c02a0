#include "eg-record.h"

#include "eg-controls.h"
#include "eg-field-reader.h"
#include "eg-technology-words.h"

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

static gboolean
is_zero (const char *text)
{
  g_autoptr (EgQuantity) number = eg_amount_parse (text, EG_DEFAULT_UNIT, EG_DECIMAL_UNKNOWN, NULL);

  return number != NULL && mpq_sgn (number->value) == 0;
}

/* Tools that fill every cell write zeros for the ratings that a kind does not have. */
static gboolean
gives_amount (const EgRecord *self, EgField field)
{
  const char *text = self->values[field].text;

  return eg_record_gives (self, field) && !eg_word_is_unlimited (text) && !is_zero (text);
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
      gboolean is_guess;

      eg_input_point_at (self->input, value->line, value->origin);
      node->kind = eg_phrase_to_kind (value->text, &is_guess);
      if (node->kind == EG_KIND_UNKNOWN)
        node->kind = eg_technology_get_kind (eg_word_to_technology (value->text, EG_KIND_UNKNOWN));
      if (node->kind != EG_KIND_UNKNOWN && is_guess)
        eg_input_note_once (self->input, value->line, _ ("the kind “%s” was read as “%s”"),
                            value->text, eg_kind_to_name (node->kind));
      return node->kind != EG_KIND_UNKNOWN ||
             eg_input_fail (self->input, value->line,
                            _ ("node “%s”: the kind must be source, switch or sink, not “%s”"),
                            node->id, value->text);
    }

  node->kind = find_kind_by_rating (self, eg_record_gives);

  /* A production of 0 may only fill a cell, so it makes no source. */
  if (node->kind == EG_KIND_UNKNOWN ||
      (node->kind == EG_KIND_SOURCE && is_zero (self->values[EG_FIELD_PRODUCTION].text)))
    node->kind = find_kind_by_rating (self, gives_amount);
  self->took_kind_from_rating |= node->kind != EG_KIND_UNKNOWN;
  self->took_fallback_kind |= node->kind == EG_KIND_UNKNOWN && fallback != EG_KIND_UNKNOWN;
  if (node->kind == EG_KIND_UNKNOWN)
    node->kind = fallback;
  if (node->kind == EG_KIND_UNKNOWN && self->interprets_technology)
    {
      node->kind = eg_technology_get_kind (
          eg_word_to_technology (self->values[EG_FIELD_TECHNOLOGY].text, EG_KIND_UNKNOWN));
      self->took_kind_from_technology |= node->kind != EG_KIND_UNKNOWN;
    }
  return TRUE;
}

static gboolean
read_amount (EgRecord *self, guint node, EgField field, const EgValue *value)
{
  eg_input_point_at (self->input, value->line, value->origin);
  return eg_input_set_amount (self->input, value->line, node, field, value->text,
                              value->unit != NULL ? value->unit : self->input->network->unit,
                              self->sign);
}

/* yEd gives a new numeric key the default 0, which does not say that a source is out. */
static gboolean
drop_default_zero (EgRecord *self, EgField field)
{
  EgValue *value = &self->values[field];

  if (!value->is_default || !is_zero (value->text))
    return FALSE;
  value->text = NULL;
  return TRUE;
}

static gboolean
read_rating (EgRecord *self, guint index)
{
  const EgNode *node = eg_network_node (self->input->network, index);
  EgField own = eg_kind_to_field (node->kind);
  gboolean had_default = FALSE;

  if (node->kind == EG_KIND_SOURCE)
    {
      had_default |= drop_default_zero (self, EG_FIELD_PRODUCTION);
      had_default |= drop_default_zero (self, EG_FIELD_RATING);
    }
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
                       _ ("node “%s”: its %s of %s was left out, since a node has only one rating; "
                          "draw it as a node of its own"),
                       node->id, eg_fields[other].name, self->values[other].text);
        self->input->reading->imported = TRUE;
      }

  if (!read_amount (self, index, EG_FIELD_RATING, &self->values[own]))
    return FALSE;
  if (had_default && node->rating == NULL)
    eg_input_note_once (self->input, node->line,
                        _ ("the default of 0 was not taken as a source’s production"));
  if (eg_node_is_out (node) && self->n_out++ == 0)
    self->first_out = index;
  return TRUE;
}

static gboolean
read_control (EgRecord *self, EgField field, EgNode *node)
{
  EgValue *value = &self->values[field];
  g_autoptr (GError) error = NULL;
  g_autoptr (EgQuantity) parsed = eg_control_parse (
      field, value->text, value->unit, self->input->network, self->control_sign, &error);

  /* A default is only meant for the nodes that can have it. */
  if (parsed != NULL && (value->is_default || eg_control_check_kind (field, node, parsed, &error)))
    {
      if (!value->is_default || mpq_sgn (parsed->value) != 0)
        eg_control_set (field, node, parsed);
      return TRUE;
    }
  if (self->is_strict)
    return eg_input_fail_with (self->input, error->code, value->line, _ ("node “%s”, %s: %s"),
                               node->id, eg_fields[field].name, error->message);

  g_autofree char *cause = g_utf8_make_valid (error->message, -1);
  if (!self->has_stray[field])
    eg_input_note (self->input, value->line,
                   /* Translators: a node's id, one of its fields, and what is wrong with that. */
                   _ ("node “%s”, %s: %s; such values are kept, but not used"), node->id,
                   eg_fields[field].name, cause);
  self->has_stray[field] = value->is_stray = TRUE;
  return TRUE;
}

/* These need more than their own value, or are read more leniently than their type is. */
static gboolean
has_own_reader (EgField field)
{
  return field == EG_FIELD_OBJECTIVE || field == EG_FIELD_ID || field == EG_FIELD_KIND ||
         field == EG_FIELD_RATING || field == EG_FIELD_X || field == EG_FIELD_Y ||
         field == EG_FIELD_DIRECTION || eg_field_needs_controller (field);
}

static gboolean
read_field (EgRecord *self, EgField field, EgItem item)
{
  const EgValue *value = &self->values[field];

  eg_input_point_at (self->input, value->line, value->origin);
  if (eg_fields[field].store == EG_STORE_QUANTITY)
    return read_amount (self, item.index, field, value);
  return eg_field_read (self->input, value->line, field, value->text,
                        eg_document_get_record (self->input->reading->document, item));
}

gboolean
eg_record_read_fields (EgRecord *self, EgItem item)
{
  EG_FOR_EACH_FIELD (field, item.domain)
    if (self->values[field].text != NULL && eg_field_is_plain (field) && !has_own_reader (field) &&
        !read_field (self, field, item))
      return FALSE;
  eg_input_point_at (self->input, 0, EG_NONE);
  return TRUE;
}

/* Without a technology of its own, a kind such as "solar" says what the node is. */
static const char *
name_technology (const EgRecord *self, EgKind kind)
{
  const char *own = self->values[EG_FIELD_TECHNOLOGY].text,
             *phrase = self->values[EG_FIELD_KIND].text;

  if (self->interprets_technology)
    own = eg_word_name_technology (own, kind);
  if (own != NULL && *own != '\0')
    return own;
  if (phrase == NULL || g_strcmp0 (phrase, eg_kind_to_name (kind)) == 0)
    return NULL;
  return eg_technology_to_name (eg_phrase_to_technology (phrase, kind));
}

gboolean
eg_record_read_node (EgRecord *self, guint index, EgKind fallback)
{
  EgNode *node = eg_network_node (self->input->network, index);
  EgValue *values = self->values;

  if (g_strcmp0 (values[EG_FIELD_LABEL].text, "") == 0)
    values[EG_FIELD_LABEL].text = NULL;
  if (g_strcmp0 (values[EG_FIELD_PROFILE].text, "") == 0)
    values[EG_FIELD_PROFILE].text = NULL;
  if (!read_kind (self, node, fallback))
    return FALSE;
  values[EG_FIELD_TECHNOLOGY].text = name_technology (self, node->kind);
  for (EgField field = EG_FIRST_CONTROL; field <= EG_LAST_CONTROL; field++)
    if (eg_record_has (self, field) && !read_control (self, field, node))
      return FALSE;
  return read_rating (self, index) && eg_record_read_fields (self, eg_node_item (index)) &&
         eg_input_set_position (self->input, values[EG_FIELD_X].line, index,
                                values[EG_FIELD_X].text, values[EG_FIELD_Y].text,
                                self->coordinate_sign);
}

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

gboolean
eg_record_limits_link (const EgRecord *self)
{
  const EgValue *capacity = &self->values[EG_FIELD_CAPACITY];

  /* yEd gives a new numeric key the default 0, which nobody means as a limit. */
  return eg_record_has (self, EG_FIELD_CAPACITY) && !eg_word_is_unlimited (capacity->text) &&
         !(capacity->is_default && is_zero (capacity->text));
}

gboolean
eg_record_pass_through_switch (EgRecord *self, EgNameIndex *names, guint *end, guint other)
{
  EgNetwork *network = self->input->network;
  const EgValue *capacity = &self->values[EG_FIELD_CAPACITY];
  g_autofree char *id = g_strdup_printf ("%.400s–%.400s", eg_network_node (network, *end)->id,
                                         eg_network_node (network, other)->id);
  g_autofree char *valid = g_utf8_make_valid (id, -1);
  g_autofree char *unique = eg_name_index_find_id (names, valid) == EG_NONE
                                ? g_strdup (valid)
                                : g_strdup_printf ("%s (%u)", valid, network->nodes->len);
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
  return read_amount (self, middle, EG_FIELD_RATING, capacity);
}

void
eg_record_finish (EgRecord *self)
{
  if (self->took_kind_from_rating)
    eg_input_note (self->input, 0,
                   _ ("nodes without a kind took it from their production, capacity or demand"));
  if (self->took_kind_from_technology)
    eg_input_note (self->input, 0, _ ("nodes without a kind took it from their technology"));
  if (self->took_production_from_capacity)
    eg_input_note (self->input, 0, _ ("a source’s capacity was read as its production"));
  if (self->n_out > 0 && !self->is_strict)
    {
      const EgNode *node = eg_network_node (self->input->network, self->first_out);

      eg_input_note (
          self->input, node->line,
          g_dngettext (GETTEXT_PACKAGE, "%u source has a production of 0, so it is out: “%s”",
                       "%u sources have a production of 0, so they are out; the first is “%s”",
                       self->n_out),
          self->n_out, eg_node_get_name (node));
    }
}
