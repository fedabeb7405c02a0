#include "eg-input.h"

#include "eg-limits.h"
#include "eg-vocabulary.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#define MOST_NOTES 100

void
eg_input_clear (EgInput *self)
{
  g_clear_pointer (&self->text, g_free);
  g_clear_pointer (&self->amounts, eg_amount_cache_free);
  g_clear_error (&self->error);
}

static char *
locate (const EgInput *self, guint line, const char *message)
{
  const char *name = eg_named_file_get_name (self->file);
  const EgSheetFacts *sheet = eg_named_file_get_sheet (self->file);

  if (sheet == NULL || line == 0 || line != self->cell_line)
    return eg_locate_message (name, line, message);

  g_autofree char *cell = eg_name_cell (line, sheet->first_column + self->cell_column);
  return g_strdup_printf ("%s:%s: %s", name, cell, message);
}

G_GNUC_PRINTF (4, 0)
static void
record_error (EgInput *self, EgError code, guint line, const char *format, va_list arguments)
{
  if (self->error != NULL)
    return;

  g_autofree char *message = g_strdup_vprintf (format, arguments);
  g_autofree char *valid = g_utf8_make_valid (message, -1); /* a quotation may be cut short */
  g_autofree char *located = locate (self, line, valid);
  self->error = g_error_new_literal (EG_ERROR, (int) code, located);
}

gboolean
eg_input_fail (EgInput *self, guint line, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  record_error (self, EG_ERROR_INVALID, line, format, arguments);
  va_end (arguments);
  return FALSE;
}

gboolean
eg_input_fail_with (EgInput *self, EgError code, guint line, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  record_error (self, code, line, format, arguments);
  va_end (arguments);
  return FALSE;
}

typedef enum
{
  NOTE_PLAIN = 0,
  NOTE_WARNING = 1 << 0,
  NOTE_ONCE = 1 << 1,
} NoteFlags;

static EgNote *
find_note (const EgInput *self, const char *message)
{
  const GPtrArray *notes = self->reading->notes;

  for (guint i = 0; i < notes->len; i++)
    if (g_str_equal (((const EgNote *) g_ptr_array_index (notes, i))->message, message))
      return g_ptr_array_index (notes, i);
  return NULL;
}

G_GNUC_PRINTF (4, 0)
static EgNote *
add_note (EgInput *self, guint line, NoteFlags flags, const char *format, va_list arguments)
{
  gboolean is_warning = (flags & NOTE_WARNING) != 0;
  guint n_warnings = eg_reading_count_warnings (self->reading);
  guint n_alike = is_warning ? n_warnings : self->reading->notes->len - n_warnings;

  if (n_alike > MOST_NOTES)
    return NULL;

  g_autofree char *message = g_strdup_vprintf (format, arguments);
  EgNote *earlier = (flags & NOTE_ONCE) != 0 ? find_note (self, message) : NULL;
  if (earlier != NULL)
    return earlier;

  const char *name = eg_named_file_get_name (self->file);
  if (n_alike < MOST_NOTES)
    return is_warning ? eg_reading_add_warning (self->reading, name, line, message)
                      : eg_reading_add_note (self->reading, name, line, message);
  if (is_warning)
    eg_reading_add_warning (self->reading, name, 0,
                            _ ("further notes that could change the answer are not listed"));
  else
    eg_reading_add_note (self->reading, name, 0, _ ("further notes are not listed"));
  return NULL;
}

EgNote *
eg_input_note (EgInput *self, guint line, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  EgNote *note = add_note (self, line, NOTE_PLAIN, format, arguments);
  va_end (arguments);
  return note;
}

EgNote *
eg_input_warn (EgInput *self, guint line, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  EgNote *note = add_note (self, line, NOTE_WARNING, format, arguments);
  va_end (arguments);
  return note;
}

EgNote *
eg_input_note_once (EgInput *self, guint line, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  EgNote *note = add_note (self, line, NOTE_ONCE, format, arguments);
  va_end (arguments);
  return note;
}

EgNote *
eg_input_warn_once (EgInput *self, guint line, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  EgNote *note = add_note (self, line, NOTE_WARNING | NOTE_ONCE, format, arguments);
  va_end (arguments);
  return note;
}

gboolean
eg_input_check_name (EgInput *self, guint line, const char *text)
{
  return strlen (text) <= EG_MAX_NAME_LENGTH || g_utf8_strlen (text, -1) <= EG_MAX_NAME_LENGTH ||
         eg_input_fail_with (self, EG_ERROR_LIMIT, line,
                             _ ("a name is past the limit of %d characters"), EG_MAX_NAME_LENGTH);
}

gboolean
eg_input_fail_past_nodes (EgInput *self, guint line)
{
  return eg_input_fail_with (self, EG_ERROR_LIMIT, line,
                             _ ("the network is past the limit of %d nodes"), EG_MAX_NODES);
}

guint
eg_input_add_node (EgInput *self, guint line, const char *id, EgKind kind)
{
  if (self->network->nodes->len == EG_MAX_NODES)
    {
      eg_input_fail_past_nodes (self, line);
      return EG_NONE;
    }
  if (!eg_input_check_name (self, line, id))
    return EG_NONE;

  guint index = eg_network_add_node (self->network, id, kind, NULL);
  eg_network_node (self->network, index)->line = line;
  return index;
}

void
eg_input_lead_through (EgInput *self, guint line, guint from, guint middle, guint to)
{
  const EgNode *first = eg_network_node (self->network, from),
               *last = eg_network_node (self->network, to);
  EgNode *node = eg_network_node (self->network, middle);

  node->placed = first->placed && last->placed;
  node->x = (first->x + last->x) / 2;
  node->y = (first->y + last->y) / 2;
  eg_network_link (self->network, eg_network_add_link (self->network, from, middle))->line = line;
  eg_input_note_once (self, 0,
                      _ ("each branch with a rating has a switch of that capacity in its middle"));
  self->reading->imported = TRUE;
}

static gboolean
is_apparent (const char *text)
{
  gsize length = strlen (text);

  return length >= 2 && g_ascii_strcasecmp (text + length - 2, "VA") == 0;
}

static gboolean
fail_at_node (EgInput *self, guint line, const EgNode *node, const char *field, const GError *cause)
{
  /* Translators: a node's id, one of its fields, and what is wrong with that. */
  return eg_input_fail_with (self, cause->code, line, _ ("node “%s”, %s: %s"), node->id, field,
                             cause->message);
}

gboolean
eg_input_set_amount (EgInput *self,
                     guint line,
                     guint index,
                     EgField field,
                     const char *text,
                     const char *unit,
                     EgDecimalSign sign)
{
  EgNode *node = eg_network_node (self->network, index);
  gboolean is_rating = field == EG_FIELD_RATING;
  g_autoptr (GError) error = NULL;
  int exponent = 0;

  if (eg_word_is_absent (text) || (is_rating && node->kind != EG_KIND_SOURCE &&
                                   node->kind != EG_KIND_SINK && eg_word_is_unlimited (text)))
    return TRUE;

  if (self->amounts == NULL)
    self->amounts = eg_amount_cache_new ();

  g_autoptr (EgQuantity) written = eg_amount_cache_parse (self->amounts, text, unit, sign, &error);
  if (written != NULL && !eg_unit_convert (unit, self->network->unit, &exponent))
    return eg_input_fail (self, line,
                          _ ("%s cannot be converted to “%s”, the unit of this network"), unit,
                          self->network->unit);
  if ((is_apparent (text) || is_apparent (unit)) != is_apparent (self->network->unit))
    eg_input_note_once (
        self, 0, _ ("volt-amperes were counted as watts, since the model has no reactive power"));

  g_autoptr (EgQuantity) amount = written != NULL && exponent != 0
                                      ? eg_quantity_shift (written, exponent, &error)
                                      : g_steal_pointer (&written);
  eg_field_set_quantity (field, node, amount);
  if (amount != NULL && (!is_rating || eg_kind_check_rating (node->kind, amount, &error)))
    return TRUE;
  return fail_at_node (self, line, node,
                       eg_fields[is_rating ? eg_kind_to_field (node->kind) : field].name, error);
}

static gboolean
read_coordinate (const char *text, EgDecimalSign sign, double *coordinate, GError **error)
{
  char *end = NULL;

  *coordinate = g_ascii_strtod (text, &end);
  if (*end != '\0' || sign == EG_DECIMAL_COMMA)
    {
      /* In a coordinate, a lone comma is far more likely a decimal sign. */
      gboolean is_point =
          sign == EG_DECIMAL_POINT || (sign == EG_DECIMAL_UNKNOWN && strchr (text, ',') == NULL);
      g_autoptr (EgQuantity) exact =
          eg_amount_parse (text, "", is_point ? EG_DECIMAL_POINT : EG_DECIMAL_COMMA, error);

      if (exact == NULL)
        return FALSE;
      *coordinate = eg_rational_to_double (exact->value);
    }
  if (fabs (*coordinate) <= EG_MAX_COORDINATE)
    return TRUE;
  g_set_error_literal (error, EG_ERROR, EG_ERROR_LIMIT,
                       _ ("a coordinate must lie between -1e12 and 1e12"));
  return FALSE;
}

gboolean
eg_input_set_position (EgInput *self,
                       guint line,
                       guint index,
                       const char *x,
                       const char *y,
                       EgDecimalSign sign)
{
  EgNode *node = eg_network_node (self->network, index);
  g_autoptr (GError) error = NULL;

  if (eg_word_is_absent (x) || eg_word_is_absent (y))
    return TRUE;
  if (!read_coordinate (x, sign, &node->x, &error))
    return fail_at_node (self, line, node, "x", error);
  if (!read_coordinate (y, sign, &node->y, &error))
    return fail_at_node (self, line, node, "y", error);
  node->placed = TRUE;
  return TRUE;
}

gboolean
eg_input_read_direction (EgInput *self, guint line, const char *text, guint8 *direction)
{
  if (eg_word_is_absent (text))
    *direction = EG_DIRECTION_NONE;
  else if (g_ascii_strcasecmp (text, "forward") == 0)
    *direction = EG_DIRECTION_FORWARD;
  else if (g_ascii_strcasecmp (text, "backward") == 0)
    *direction = EG_DIRECTION_BACKWARD;
  else
    return eg_input_fail (self, line, _ ("direction must be “forward” or “backward”, not “%s”"),
                          text);
  return TRUE;
}
