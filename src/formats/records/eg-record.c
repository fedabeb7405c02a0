#include "eg-record.h"

#include "eg-controls.h"
#include "eg-field-reader.h"
#include "eg-technology-words.h"

#include <glib/gi18n-lib.h>

#define MOST_LEFTOVERS_NAMED 3

void
eg_record_clear (EgRecord *self)
{
  g_clear_pointer (&self->parts, g_array_unref);
  g_clear_pointer (&self->out, g_array_unref);
}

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

/* Tools that fill every cell write zeros for the ratings that a kind does not have. */
gboolean
eg_record_gives_amount (const EgRecord *self, EgField field)
{
  const char *text = self->values[field].text;

  return eg_record_gives (self, field) && !eg_word_is_unlimited (text) && !eg_word_is_zero (text);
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
gives_only_zeros (const EgRecord *self)
{
  return eg_record_gives (self, EG_FIELD_PRODUCTION) && eg_record_gives (self, EG_FIELD_DEMAND) &&
         !eg_record_gives_amount (self, EG_FIELD_PRODUCTION) &&
         !eg_record_gives_amount (self, EG_FIELD_DEMAND) &&
         !eg_record_gives_amount (self, EG_FIELD_RATING);
}

/* A substation or a battery may supply power, draw it or pass it on: its amounts say which. */
static EgKind
settle_doubtful_kind (const EgRecord *self, const char *phrase)
{
  gboolean gives = eg_record_gives_amount (self, EG_FIELD_PRODUCTION) ||
                   eg_record_gives_amount (self, EG_FIELD_RATING);

  if (!gives && eg_record_gives_amount (self, EG_FIELD_DEMAND))
    return eg_record_gives_amount (self, EG_FIELD_CAPACITY) ? EG_KIND_SWITCH : EG_KIND_SINK;
  return gives_only_zeros (self) && g_ascii_strcasecmp (phrase, "substation") == 0 ? EG_KIND_SWITCH
                                                                                   : EG_KIND_SOURCE;
}

static gboolean
read_stated_kind (EgRecord *self, EgNode *node)
{
  const EgValue *value = &self->values[EG_FIELD_KIND];
  gboolean is_guess = FALSE;

  eg_input_point_at (self->input, value->line, value->origin);
  node->kind = self->has_bus_types ? eg_bus_type_to_kind (value->text) : EG_KIND_UNKNOWN;
  if (node->kind == EG_KIND_UNKNOWN)
    node->kind = eg_phrase_to_kind (value->text, &is_guess);
  if (node->kind == EG_KIND_UNKNOWN)
    node->kind = eg_technology_get_kind (eg_word_to_technology (value->text, EG_KIND_UNKNOWN));
  if (node->kind == EG_KIND_UNKNOWN)
    return eg_input_fail (self->input, value->line,
                          _ ("node “%s”: the kind must be source, switch or sink, not “%s”"),
                          node->id, value->text);
  if (!is_guess)
    return TRUE;

  gboolean is_doubtful = eg_word_to_kind (value->text) == EG_KIND_SOURCE;
  if (is_doubtful)
    node->kind = settle_doubtful_kind (self, value->text);
  eg_note_add_node ((is_doubtful ? eg_input_warn_once : eg_input_note_once) (
                        self->input, value->line, _ ("the kind “%s” was read as “%s”"), value->text,
                        eg_kind_to_name (node->kind)),
                    node->id);
  return TRUE;
}

gboolean
eg_record_read_kind (EgRecord *self, guint index, EgKind fallback)
{
  EgNode *node = eg_network_node (self->input->network, index);

  if (eg_record_has (self, EG_FIELD_KIND))
    return read_stated_kind (self, node);
  node->kind = find_kind_by_rating (self, eg_record_gives);

  /* A production of 0 may only fill a cell, so it makes no source. */
  if (node->kind == EG_KIND_UNKNOWN ||
      (node->kind == EG_KIND_SOURCE && eg_word_is_zero (self->values[EG_FIELD_PRODUCTION].text)))
    node->kind = find_kind_by_rating (self, eg_record_gives_amount);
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
  if (node->kind == EG_KIND_UNKNOWN && gives_only_zeros (self))
    {
      node->kind = EG_KIND_SWITCH;
      self->took_kind_from_rating = TRUE;
    }
  return TRUE;
}

gboolean
eg_record_read_amount (EgRecord *self, guint node, EgField field, const EgValue *value)
{
  const char *unit = self->input->network->unit;
  int exponent;

  eg_input_point_at (self->input, value->line, value->origin);
  if (value->name != NULL && value->unit != NULL && !eg_word_is_absent (value->text) &&
      !eg_word_is_unlimited (value->text) && !eg_unit_convert (value->unit, unit, &exponent))
    return eg_input_fail (
        self->input, value->line,
        _ ("%s cannot be converted to “%s”, the unit of this network; convert the "
           "numbers under “%s”"),
        value->unit, unit, value->name);
  return eg_input_set_amount (self->input, value->line, node, field, value->text,
                              value->unit != NULL ? value->unit : unit, self->sign);
}

/* yEd gives a new numeric key the default 0, which does not say that a source is out. */
static gboolean
drop_default_zero (EgRecord *self, EgField field)
{
  EgValue *value = &self->values[field];

  if (!value->is_default || !eg_word_is_zero (value->text))
    return FALSE;
  value->text = NULL;
  return TRUE;
}

static void
warn_of_leftover (EgRecord *self, const EgNode *node, EgField field)
{
  const EgValue *value = &self->values[field];

  if (self->n_leftovers < MOST_LEFTOVERS_NAMED)
    self->leftovers =
        eg_input_warn (self->input, value->line,
                       _ ("node “%s”: its %s of %s was left out, since a node has only one rating; "
                          "draw it as a node of its own"),
                       node->id, eg_fields[field].name, value->text);
  else if (self->n_leftovers == MOST_LEFTOVERS_NAMED)
    self->leftovers = eg_input_warn (self->input, value->line,
                                     _ ("further nodes have a second rating that was left out"));
  self->n_leftovers++;
  eg_note_add_node (self->leftovers, node->id);
  self->input->reading->imported = TRUE;
}

/* Beside a capacity, "generation" and "Pg" are what a source gives at present. */
static gboolean
is_set_point (const EgValue *value)
{
  return value->name != NULL && (g_ascii_strncasecmp (value->name, "gen", 3) == 0 ||
                                 g_ascii_strncasecmp (value->name, "pg", 2) == 0);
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
  if (node->kind == EG_KIND_SOURCE && eg_record_gives_amount (self, EG_FIELD_CAPACITY) &&
      (!eg_record_has (self, own) || is_set_point (&self->values[own])))
    {
      self->values[own].text = NULL;
      own = EG_FIELD_CAPACITY;
      self->took_production_from_capacity = TRUE;
    }

  for (EgField other = EG_FIELD_PRODUCTION; other <= EG_FIELD_RATING; other++)
    if (other != own && eg_record_gives_amount (self, other))
      warn_of_leftover (self, node, other);

  if (!eg_record_read_amount (self, index, EG_FIELD_RATING, &self->values[own]))
    return FALSE;
  if (had_default && node->rating == NULL)
    eg_note_add_node (
        eg_input_note_once (self->input, node->line,
                            _ ("the default of 0 was not taken as a source’s production")),
        node->id);
  if (eg_node_is_out (node))
    {
      if (self->out == NULL)
        self->out = g_array_new (FALSE, FALSE, sizeof (guint));
      g_array_append_val (self->out, index);
    }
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
    eg_note_add_node (
        eg_input_warn (
            self->input, value->line,
            /* Translators: a node's id, one of its fields, and what is wrong with that. */
            _ ("node “%s”, %s: %s; such values are kept, but not used"), node->id,
            eg_fields[field].name, cause),
        node->id);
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
    return eg_record_read_amount (self, item.index, field, value);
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
  if (phrase == NULL || self->has_bus_types || g_strcmp0 (phrase, eg_kind_to_name (kind)) == 0)
    return NULL;
  return eg_technology_to_name (eg_phrase_to_technology (phrase, kind));
}

gboolean
eg_record_read_node (EgRecord *self, guint index)
{
  EgNode *node = eg_network_node (self->input->network, index);
  EgValue *values = self->values;

  if (g_strcmp0 (values[EG_FIELD_LABEL].text, "") == 0)
    values[EG_FIELD_LABEL].text = NULL;
  if (g_strcmp0 (values[EG_FIELD_PROFILE].text, "") == 0)
    values[EG_FIELD_PROFILE].text = NULL;
  values[EG_FIELD_TECHNOLOGY].text = name_technology (self, node->kind);
  for (EgField field = EG_FIRST_CONTROL; field <= EG_LAST_CONTROL; field++)
    if (eg_record_has (self, field) && !read_control (self, field, node))
      return FALSE;
  return read_rating (self, index) && eg_record_read_fields (self, eg_node_item (index)) &&
         eg_input_set_position (self->input, values[EG_FIELD_X].line, index,
                                values[EG_FIELD_X].text, values[EG_FIELD_Y].text,
                                self->coordinate_sign);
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
  if (self->out == NULL || self->is_strict)
    return;

  const EgNetwork *network = self->input->network;
  const EgNode *first = eg_network_node (network, g_array_index (self->out, guint, 0));
  EgNote *note = eg_input_warn (
      self->input, first->line,
      g_dngettext (GETTEXT_PACKAGE, "%u source has a production of 0, so it is out: “%s”",
                   "%u sources have a production of 0, so they are out; the first is “%s”",
                   self->out->len),
      self->out->len, eg_node_get_name (first));
  for (guint i = 0; i < self->out->len; i++)
    eg_note_add_node (note, eg_network_node (network, g_array_index (self->out, guint, i))->id);
}
