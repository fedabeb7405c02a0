#include "eg-properties.h"

#include "eg-amount.h"
#include "eg-error.h"
#include "eg-limits.h"
#include "eg-vocabulary.h"

#include <glib/gi18n-lib.h>
#include <locale.h>
#include <string.h>

static gboolean
uses_decimal_comma (void)
{
  return g_str_equal (localeconv ()->decimal_point, ",");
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

/* What the new kind does not have goes, and so does a rating that it cannot have. */
static void
change_kind (EgNode *node, EgKind kind)
{
  node->kind = kind;
  EG_FOR_EACH_FIELD (field, EG_DOMAIN_NODE)
    if (!eg_field_applies (field, node))
      eg_field_unset (field, node);
  if (node->rating != NULL && !eg_kind_check_rating (kind, node->rating, NULL))
    eg_node_set_rating (node, NULL);
}

char *
eg_properties_format_quantity (const EgQuantity *quantity)
{
  char *text = quantity != NULL ? eg_quantity_to_string (quantity) : g_strdup ("");

  return uses_decimal_comma () ? g_strdelimit (text, ".", ',') : text;
}

/* "1,200" and "1.200" are read only with the locale's own decimal sign; the other is refused. */
static EgQuantity *
parse_typed (const char *text, const char *unit, GError **error)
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
    {
      g_set_error_literal (error, EG_ERROR, EG_ERROR_INVALID,
                           _ ("a number is needed; only a switch can be unlimited"));
      return FALSE;
    }
  if (*text != '\0' && !is_unlimited)
    {
      amount = parse_typed (text, unit, error);
      if (amount == NULL || (is_rating && !eg_kind_check_rating (node->kind, amount, error)))
        return FALSE;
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

  if (tidy != NULL)
    eg_text_set (eg_field_locate (field, record), *tidy != '\0' ? tidy : empty);
  return tidy != NULL;
}

static gboolean
type_field (EgDocument *document, EgField field, gpointer record, const char *text, GError **error)
{
  if (field == EG_FIELD_LABEL)
    return rename_node (record, text, error);
  if (eg_fields[field].store == EG_STORE_QUANTITY)
    return type_amount (field, record, document->network->unit, text, error);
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
    if (!type_field (document, field, records->pdata[i], text, error))
      return FALSE;
  commit (editor, document, eg_fields[field].edit_title);
  return TRUE;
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
  commit (editor, document,
          choice == 0 && spec->unset_title != NULL ? spec->unset_title : spec->edit_title);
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
eg_properties_set_node (EgEditor *editor,
                        guint node,
                        const char *name,
                        EgKind kind,
                        const char *rating,
                        GError **error)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  EgNetwork *network = document->network;
  EgNode *edited = eg_network_node (network, node);

  change_kind (edited, kind);
  if (!rename_node (edited, name, error) ||
      !type_amount (EG_FIELD_RATING, edited, network->unit, rating, error))
    return FALSE;
  eg_editor_commit (editor, document, C_ ("edit", "Edit Node"), NULL);
  return TRUE;
}

char *
eg_properties_get_text (EgField field, gconstpointer record)
{
  gconstpointer value = *(gpointer *) eg_field_locate (field, record);

  if (field == EG_FIELD_LABEL)
    return g_strdup (eg_node_get_name (record));
  if (eg_fields[field].store == EG_STORE_QUANTITY)
    return eg_properties_format_quantity (value);
  return g_strdup (value != NULL ? value : "");
}

const char *
eg_properties_get_placeholder (EgField field, gconstpointer record)
{
  if (field == EG_FIELD_RATING && ((const EgNode *) record)->kind == EG_KIND_SWITCH)
    return _ ("unlimited");
  return field == EG_FIELD_TITLE ? _ ("Untitled") : "";
}

EgCommonValue
eg_properties_find_common (const EgDocument *document, const EgSelection *targets, EgField field)
{
  g_autoptr (GPtrArray) records = list_records (document, targets, field);
  EgCommonValue value = { records->len > 0 ? records->pdata[0] : NULL, TRUE };

  for (guint i = 1; i < records->len && value.is_same; i++)
    value.is_same =
        field == EG_FIELD_LABEL
            ? g_str_equal (eg_node_get_name (value.first), eg_node_get_name (records->pdata[i]))
            : eg_field_equal (field, value.first, records->pdata[i]);
  return value;
}
