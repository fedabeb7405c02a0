#include "eg-properties.h"

#include "eg-amount.h"
#include "eg-edit.h"
#include "eg-error.h"
#include "eg-group.h"
#include "eg-limits.h"
#include "eg-vocabulary.h"

#include <glib/gi18n-lib.h>
#include <locale.h>
#include <string.h>

/* For a node that a technology turns into a kind that needs a rating. */
#define SPARE_PRODUCTION 100
#define SPARE_DEMAND 10

/* Adding a line takes linear time. This bounds the new lines times the nodes. */
#define MOST_LINE_WORK 5000000

static gboolean
uses_decimal_comma (void)
{
  return g_str_equal (localeconv ()->decimal_point, ",");
}

static gboolean
refuse (GError **error, const char *message)
{
  g_set_error_literal (error, EG_ERROR, EG_ERROR_INVALID, message);
  return FALSE;
}

static char *
tidy_name (const char *text, GError **error)
{
  g_autofree char *name = g_strstrip (g_strdup (text));

  for (char *at = name; *at != '\0'; at++)
    if (g_ascii_iscntrl (*at) && *at != '\n')
      *at = ' ';
  if (g_utf8_strlen (name, -1) <= EG_MAX_NAME_LENGTH)
    return g_steal_pointer (&name);
  g_set_error (error, EG_ERROR, EG_ERROR_LIMIT, _ ("the limit is %d characters"),
               EG_MAX_NAME_LENGTH);
  return NULL;
}

static gboolean
rename_node (EgNode *node, const char *text, GError **error)
{
  g_autofree char *name = tidy_name (text, error);

  if (name != NULL && !g_str_equal (text, eg_node_get_name (node)))
    eg_text_set (&node->label, *name != '\0' && !g_str_equal (name, node->id) ? name : NULL);
  return name != NULL;
}

/* What the new kind does not have goes, and a new source does not start out with a production of 0.
 */
static void
change_kind (EgNode *node, EgKind kind)
{
  EgKind before = node->kind;

  if (kind != node->kind && eg_node_get_technology (node) != EG_TECHNOLOGY_NONE)
    eg_text_set (&node->technology, NULL);
  node->kind = kind;
  EG_FOR_EACH_FIELD (field, EG_DOMAIN_NODE)
    if (!eg_field_applies (field, node))
      eg_field_unset (field, node);
  if (kind != before && eg_node_is_out (node))
    eg_node_set_rating (node, NULL);
}

static void
change_technology (EgNode *node, EgTechnology technology)
{
  EgKind kind = eg_technology_get_kind (technology);

  if (technology != EG_TECHNOLOGY_NONE && technology == eg_node_get_technology (node))
    return;
  eg_node_drop_usual_properties (node);
  if (technology != EG_TECHNOLOGY_NONE && kind != node->kind)
    {
      change_kind (node, kind);
      if (node->rating == NULL && kind != EG_KIND_SWITCH)
        node->rating = eg_quantity_new (kind == EG_KIND_SOURCE ? SPARE_PRODUCTION : SPARE_DEMAND);
    }
  eg_text_set (&node->technology, eg_technology_to_name (technology));
  eg_node_add_usual_properties (node);
}

char *
eg_properties_format_quantity (const EgQuantity *quantity)
{
  char *text = quantity != NULL ? eg_quantity_to_string (quantity) : g_strdup ("");

  return uses_decimal_comma () ? g_strdelimit (text, ".", ',') : text;
}

/* "1,200" and "1.200" are read only with the locale's own decimal sign; the other is refused. */
EgQuantity *
eg_properties_parse_quantity (const char *text, const char *unit, GError **error)
{
  gboolean is_ambiguous = FALSE;

  eg_amount_get_decimal_sign (text, &is_ambiguous);
  if (!is_ambiguous || !uses_decimal_comma ())
    return eg_amount_parse (text, unit, EG_DECIMAL_UNKNOWN, error);
  if (strchr (text, ',') != NULL)
    return eg_amount_parse (text, unit, EG_DECIMAL_COMMA, error);
  g_set_error (error, EG_ERROR, EG_ERROR_INVALID,
               _ ("“%s” could be read in two ways; leave out the point, or write a comma"), text);
  return NULL;
}

static gboolean
type_amount (EgField field, EgNode *node, const char *unit, const char *typed, GError **error)
{
  g_autofree char *text = g_strstrip (g_strdup (typed));
  g_autoptr (EgQuantity) amount = NULL;
  gboolean is_rating = field == EG_FIELD_RATING;
  gboolean is_unlimited =
      is_rating && (eg_word_is_unlimited (text) || g_str_equal (text, _ ("unlimited")));

  if (is_rating && node->kind != EG_KIND_SWITCH &&
      (is_unlimited || (*text == '\0' && node->rating != NULL)))
    return refuse (error, _ ("a number is needed; only a switch can be unlimited"));
  if (*text != '\0' && !is_unlimited)
    {
      g_autofree char *own_unit = eg_field_get_unit (field, unit);

      amount = eg_properties_parse_quantity (text, own_unit, error);
      if (amount == NULL || (is_rating && !eg_kind_check_rating (node->kind, amount, error)))
        return FALSE;
      if (mpq_sgn (amount->value) < 0)
        return refuse (error, _ ("it cannot be negative"));
    }
  eg_field_set_quantity (field, node, amount);
  return TRUE;
}

static gboolean
type_text (EgField field, gpointer record, const char *text, GError **error)
{
  g_autofree char *tidy = tidy_name (text, error);
  const char *empty = field == EG_FIELD_UNIT    ? EG_DEFAULT_UNIT
                      : field == EG_FIELD_TITLE ? ""
                                                : NULL;

  if (tidy == NULL)
    return FALSE;
  if (*tidy == '\0' && field == EG_FIELD_NOTE_TEXT)
    return refuse (error, _ ("a note needs some text; delete the note if it should go"));
  eg_text_set (eg_field_locate (field, record), *tidy != '\0' ? tidy : empty);
  return TRUE;
}

/* Where an amount of power such as "9 kW" begins at the end of @text, or NULL if there is none. It
 * is one word and its unit, so that "House 12 100 kW" keeps its number. */
static const char *
find_trailing_power (const char *text, const char *network_unit)
{
  const char *unit = text + strlen (text);
  int exponent;

  while (unit > text && g_ascii_isalpha (unit[-1]))
    unit--;
  if (!eg_unit_is_power (unit) || !eg_unit_convert (unit, network_unit, &exponent))
    return NULL;

  const char *start = unit;
  while (start > text && g_unichar_isspace (g_utf8_get_char (g_utf8_prev_char (start))))
    start = g_utf8_prev_char (start);
  if (start == text || !g_ascii_isdigit (start[-1]))
    return NULL;

  /* No number begins as "000" does, so that is a group of thousands. */
  while (start > text &&
         (!g_ascii_isspace (start[-1]) || (start[0] == '0' && g_ascii_isdigit (start[1]) &&
                                           start - text > 1 && g_ascii_isdigit (start[-2]))))
    start--;
  return g_regex_match_simple ("^[-+−]?[\\d.,][\\d.,'’\\h]*([eE][-+]?\\d+)?\\h*[a-zA-Z]+$", start,
                               0, 0)
             ? start
             : NULL;
}

/* Renames @node. Sets @rating to the amount that a changed name ends in, or to NULL. */
static gboolean
split_name (EgNode *node, const char *unit, const char *typed, char **rating, GError **error)
{
  g_autofree char *text = g_strstrip (g_strdup (typed));
  g_autofree char *present = g_strstrip (g_strdup (eg_node_get_name (node)));
  const char *amount = g_str_equal (text, present) ? NULL : find_trailing_power (text, unit);

  *rating = g_strdup (amount);
  if (amount == NULL)
    return rename_node (node, typed, error);
  text[amount - text] = '\0';
  return *text == '\0' || rename_node (node, text, error);
}

static gboolean
type_name (EgNode *node, const char *unit, const char *typed, GError **error)
{
  g_autofree char *rating = NULL;

  return split_name (node, unit, typed, &rating, error) &&
         (rating == NULL || type_amount (EG_FIELD_RATING, node, unit, rating, error));
}

/* @word may be NULL. */
static gboolean
is_word (const char *text, const char *word)
{
  g_autofree char *folded_text = g_utf8_casefold (text, -1);
  g_autofree char *folded_word = word != NULL ? g_utf8_casefold (word, -1) : NULL;

  return g_strcmp0 (folded_text, folded_word) == 0;
}

static gboolean
type_technology (EgNode *node, const char *text, GError **error)
{
  if (g_strcmp0 (text, node->technology) == 0)
    return TRUE;
  for (EgTechnology each = 0; each < EG_N_TECHNOLOGIES; each++)
    if (is_word (text, eg_technology_to_name (each)) ||
        is_word (text, eg_technology_get_title (each)))
      {
        change_technology (node, each);
        return TRUE;
      }
  for (EgTechnology each = 1; each < EG_N_TECHNOLOGIES && g_utf8_strlen (text, -1) >= 3; each++)
    {
      g_autofree char *title = g_utf8_casefold (eg_technology_get_title (each), -1);
      g_autofree char *start = g_utf8_casefold (text, -1);

      /* As a spreadsheet completes a word, but never into another kind. */
      if (eg_technology_get_kind (each) == node->kind && g_str_has_prefix (title, start))
        {
          change_technology (node, each);
          return TRUE;
        }
    }
  return type_text (EG_FIELD_TECHNOLOGY, node, text, error);
}

static gboolean
type_kind (EgNode *node, const char *text, GError **error)
{
  EgKind kind = eg_word_to_kind (text);

  for (EgKind each = EG_KIND_SOURCE; each <= EG_KIND_SINK; each++)
    if (is_word (text, eg_kind_get_title (each)))
      kind = each;
  if (kind == EG_KIND_UNKNOWN)
    return refuse (error, _ ("a kind is source, switch or sink"));
  change_kind (node, kind);
  return TRUE;
}

static gboolean
type_flag (EgField field, gpointer record, const char *text, GError **error)
{
  gboolean is_set = is_word (text, _ ("yes"));

  if (!is_set && *text != '\0' && !is_word (text, _ ("no")) && !eg_word_to_flag (text, &is_set))
    return refuse (error, _ ("it is either yes or no"));
  if (is_set && !eg_field_applies (field, record))
    return refuse (error, _ ("a node of this kind does not have it"));
  eg_field_set_choice (field, record, is_set);
  return TRUE;
}

gboolean
eg_properties_write (EgDocument *draft,
                     EgField field,
                     gpointer record,
                     const char *text,
                     GError **error)
{
  g_autofree char *word = g_strstrip (g_strdup (text));

  if (field == EG_FIELD_LABEL)
    return rename_node (record, text, error);
  if (field == EG_FIELD_KIND)
    return type_kind (record, word, error);
  if (field == EG_FIELD_TECHNOLOGY)
    return type_technology (record, word, error);
  if (eg_fields[field].store == EG_STORE_FLAG)
    return type_flag (field, record, word, error);
  if (eg_fields[field].store == EG_STORE_QUANTITY)
    return type_amount (field, record, draft->network->unit, text, error);
  g_return_val_if_fail (eg_fields[field].store == EG_STORE_TEXT, FALSE);
  return type_text (field, record, text, error);
}

/* Those of @targets that have @field. The caller owns the array, and @document the records. */
static GPtrArray *
list_records (const EgDocument *document, const EgSelection *targets, EgField field)
{
  EgDomain domain = eg_field_get_domain (field);
  GPtrArray *records = g_ptr_array_new ();

  if (domain == EG_DOMAIN_GRAPH)
    g_ptr_array_add (records, (gpointer) document);
  for (guint i = 0; domain != EG_DOMAIN_GRAPH && i < eg_selection_count (targets, domain); i++)
    {
      gpointer record = eg_document_get_record (
          document, (EgItem){ domain, eg_selection_get_index (targets, domain, i) });

      if (eg_field_applies (field, record))
        g_ptr_array_add (records, record);
    }
  return records;
}

static void
commit (EgEditor *editor, EgDocument *document, const char *title)
{
  eg_editor_commit (editor, document, g_dpgettext2 (GETTEXT_PACKAGE, "edit", title), NULL);
}

gboolean
eg_properties_set_text (EgEditor *editor,
                        const EgSelection *targets,
                        EgField field,
                        const char *text,
                        GError **error)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  g_autoptr (GPtrArray) records = list_records (document, targets, field);

  for (guint i = 0; i < records->len; i++)
    if (field == EG_FIELD_LABEL
            ? !type_name (records->pdata[i], document->network->unit, text, error)
            : !eg_properties_write (document, field, records->pdata[i], text, error))
      return FALSE;
  commit (editor, document, eg_fields[field].edit_title);
  return TRUE;
}

/* Switchable and fixed exclude each other. One switch is enough to open a line, so it is fixed, or
 * no longer switchable, at both ends. */
static void
settle_switches (EgDocument *document, const EgSelection *targets, EgField field, gboolean is_set)
{
  g_autoptr (EgSelection) whole = eg_group_whole_links (document, targets);

  for (guint i = 0; i < eg_selection_count (whole, EG_DOMAIN_LINK); i++)
    {
      EgLink *link =
          eg_network_link (document->network, eg_selection_get_index (whole, EG_DOMAIN_LINK, i));

      if (field == EG_FIELD_FIXED || is_set)
        link->fixed = field == EG_FIELD_FIXED && is_set;
      if (field == EG_FIELD_FIXED ? is_set : !is_set)
        link->switchable = FALSE;
    }
}

void
eg_properties_set_choice (EgEditor *editor, const EgSelection *targets, EgField field, guint choice)
{
  const EgFieldSpec *spec = &eg_fields[field];
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  g_autoptr (GPtrArray) records = list_records (document, targets, field);

  g_return_if_fail (choice < (spec->store == EG_STORE_FLAG ? 2 : spec->n_choices));

  for (guint i = 0; i < records->len; i++)
    if (field == EG_FIELD_KIND)
      change_kind (records->pdata[i], choice);
    else
      eg_field_set_choice (field, records->pdata[i], choice);
  if (field == EG_FIELD_SWITCHABLE || field == EG_FIELD_FIXED)
    settle_switches (document, targets, field, choice != 0);
  commit (editor, document,
          choice == 0 && spec->unset_title != NULL ? spec->unset_title : spec->edit_title);
}

void
eg_properties_set_technology (EgEditor *editor, const EgSelection *targets, EgTechnology technology)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  g_autoptr (GPtrArray) nodes = list_records (document, targets, EG_FIELD_TECHNOLOGY);

  for (guint i = 0; i < nodes->len; i++)
    change_technology (nodes->pdata[i], technology);
  commit (editor, document, eg_fields[EG_FIELD_TECHNOLOGY].edit_title);
}

void
eg_properties_set_number (EgEditor *editor,
                          const EgSelection *targets,
                          EgField field,
                          double number)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  g_autoptr (GPtrArray) records = list_records (document, targets, field);

  for (guint i = 0; i < records->len; i++)
    *(double *) eg_field_locate (field, records->pdata[i]) = number;
  eg_editor_amend (editor, document,
                   g_dpgettext2 (GETTEXT_PACKAGE, "edit", eg_fields[field].edit_title));
}

gboolean
eg_properties_set_capacity (EgEditor *editor,
                            const EgSelection *targets,
                            const char *text,
                            GError **error)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  EgNetwork *network = document->network;
  g_autofree EgSpan *spans = eg_spans_new (network);
  guint n_added = 0, most_added = MAX (1, MOST_LINE_WORK / (network->nodes->len + 1));
  EgNode line = { .kind = EG_KIND_SWITCH };

  if (!type_amount (EG_FIELD_RATING, &line, network->unit, text, error))
    return FALSE;

  g_autoptr (EgQuantity) capacity = line.rating;
  for (guint i = 0; i < eg_selection_count (targets, EG_DOMAIN_LINK); i++)
    n_added += capacity != NULL &&
               spans[eg_selection_get_index (targets, EG_DOMAIN_LINK, i)].line == EG_NONE;
  if (n_added > most_added)
    {
      g_set_error (error, EG_ERROR, EG_ERROR_LIMIT,
                   _ ("too many links at once: the limit is %u in a network of this size"),
                   most_added);
      return FALSE;
    }
  for (guint i = 0; i < eg_selection_count (targets, EG_DOMAIN_LINK); i++)
    {
      guint link = eg_selection_get_index (targets, EG_DOMAIN_LINK, i);

      if (spans[link].line != EG_NONE)
        eg_node_set_rating (eg_network_node (network, spans[link].line), capacity);
      else if (capacity != NULL)
        eg_edit_set_link_capacity (network, link, capacity);
    }
  eg_editor_commit (editor, document, C_ ("edit", "Set Capacity"), NULL);
  return TRUE;
}

EgCommonValue
eg_properties_find_capacity (const EgNetwork *network, const EgSelection *targets)
{
  static const EgNode unlimited = { .kind = EG_KIND_SWITCH };
  guint n_links = eg_selection_count (targets, EG_DOMAIN_LINK);
  g_autofree EgSpan *spans = n_links > 0 ? eg_spans_new (network) : NULL;
  EgCommonValue value = { NULL, TRUE };

  for (guint i = 0; i < n_links && value.is_same; i++)
    {
      guint index = spans[eg_selection_get_index (targets, EG_DOMAIN_LINK, i)].line;
      const EgNode *line = index != EG_NONE ? eg_network_node (network, index) : &unlimited;

      if (i == 0)
        value.first = line;
      value.is_same = eg_field_equal (EG_FIELD_RATING, value.first, line);
    }
  return value;
}

char *
eg_properties_get_text (EgField field, gconstpointer record)
{
  const EgFieldSpec *spec = &eg_fields[field];

  if (field == EG_FIELD_LABEL)
    return g_strdup (eg_node_get_name (record));
  if (field == EG_FIELD_TECHNOLOGY && eg_node_get_technology (record) != EG_TECHNOLOGY_NONE)
    return g_strdup (eg_technology_get_title (eg_node_get_technology (record)));
  if (spec->store == EG_STORE_FLAG)
    return g_strdup (eg_field_get_choice (field, record) ? _ ("yes") : _ ("no"));
  if (spec->store == EG_STORE_CHOICE)
    return g_strdup (spec->get_choice_title (eg_field_get_choice (field, record)));

  gconstpointer value = *(gpointer *) eg_field_locate (field, record);
  if (spec->store == EG_STORE_QUANTITY)
    return eg_properties_format_quantity (value);
  return g_strdup (value != NULL ? value : "");
}

const char *
eg_properties_get_placeholder (EgField field, gconstpointer record)
{
  if (field == EG_FIELD_RATING && ((const EgNode *) record)->kind == EG_KIND_SWITCH)
    return _ ("unlimited");
  if ((field == EG_FIELD_EXPORT || field == EG_FIELD_STORAGE) && eg_field_applies (field, record))
    return C_ ("amount", "none");
  return field == EG_FIELD_TITLE ? _ ("Untitled") : "";
}

gboolean
eg_properties_is_checked (EgField field, gconstpointer record)
{
  return field == EG_FIELD_SWITCHABLE ? eg_link_is_switchable (record)
                                      : eg_field_get_choice (field, record) != 0;
}

static gboolean
look_alike (EgField field, gconstpointer a, gconstpointer b)
{
  if (field == EG_FIELD_LABEL)
    return g_str_equal (eg_node_get_name (a), eg_node_get_name (b));
  if (eg_fields[field].store == EG_STORE_FLAG)
    return eg_properties_is_checked (field, a) == eg_properties_is_checked (field, b);
  return eg_field_equal (field, a, b);
}

EgCommonValue
eg_properties_find_common (const EgDocument *document, const EgSelection *targets, EgField field)
{
  g_autoptr (GPtrArray) records = list_records (document, targets, field);
  EgCommonValue value = { records->len > 0 ? records->pdata[0] : NULL, TRUE };

  for (guint i = 1; i < records->len && value.is_same; i++)
    value.is_same = look_alike (field, value.first, records->pdata[i]);
  return value;
}
