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

static void
change_kind (EgNode *node, EgKind kind)
{
  node->kind = kind;
  node->standby = node->standby && kind == EG_KIND_SOURCE;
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
rate_node (EgNode *node, const char *unit, const char *typed, GError **error)
{
  g_autofree char *text = g_strstrip (g_strdup (typed));
  g_autoptr (EgQuantity) rating = NULL;
  gboolean is_unlimited = eg_word_is_unlimited (text) || g_str_equal (text, _ ("unlimited"));

  if (node->kind != EG_KIND_SWITCH && (is_unlimited || (*text == '\0' && node->rating != NULL)))
    {
      g_set_error_literal (error, EG_ERROR, EG_ERROR_INVALID,
                           _ ("a number is needed; only a switch can be unlimited"));
      return FALSE;
    }
  if (*text != '\0' && !is_unlimited)
    {
      rating = parse_typed (text, unit, error);
      if (rating == NULL || !eg_kind_check_rating (node->kind, rating, error))
        return FALSE;
    }
  eg_node_set_rating (node, rating);
  return TRUE;
}

static EgNode *
nth_node (const EgNetwork *network, const GArray *nodes, guint position)
{
  return eg_network_node (network, g_array_index (nodes, guint, position));
}

gboolean
eg_properties_set_name (EgEditor *editor, const GArray *nodes, const char *name, GError **error)
{
  g_autoptr (EgNetwork) network = eg_editor_begin (editor);

  for (guint i = 0; i < nodes->len; i++)
    if (!rename_node (nth_node (network, nodes, i), name, error))
      return FALSE;
  eg_editor_commit (editor, network, C_ ("edit", "Rename"), NULL);
  return TRUE;
}

void
eg_properties_set_kind (EgEditor *editor, const GArray *nodes, EgKind kind)
{
  g_autoptr (EgNetwork) network = eg_editor_begin (editor);

  for (guint i = 0; i < nodes->len; i++)
    change_kind (nth_node (network, nodes, i), kind);
  eg_editor_commit (editor, network, C_ ("edit", "Change Kind"), NULL);
}

gboolean
eg_properties_set_rating (EgEditor *editor, const GArray *nodes, const char *text, GError **error)
{
  g_autoptr (EgNetwork) network = eg_editor_begin (editor);

  for (guint i = 0; i < nodes->len; i++)
    if (!rate_node (nth_node (network, nodes, i), network->unit, text, error))
      return FALSE;
  eg_editor_commit (editor, network, C_ ("edit", "Set Rating"), NULL);
  return TRUE;
}

gboolean
eg_properties_set_node (EgEditor *editor,
                        guint node,
                        const char *name,
                        EgKind kind,
                        const char *rating,
                        GError **error)
{
  g_autoptr (EgNetwork) network = eg_editor_begin (editor);
  EgNode *edited = eg_network_node (network, node);

  change_kind (edited, kind);
  if (!rename_node (edited, name, error) || !rate_node (edited, network->unit, rating, error))
    return FALSE;
  eg_editor_commit (editor, network, C_ ("edit", "Edit Node"), NULL);
  return TRUE;
}

void
eg_properties_set_standby (EgEditor *editor, const GArray *nodes, gboolean standby)
{
  g_autoptr (EgNetwork) network = eg_editor_begin (editor);

  for (guint i = 0; i < nodes->len; i++)
    if (nth_node (network, nodes, i)->kind == EG_KIND_SOURCE)
      nth_node (network, nodes, i)->standby = standby != FALSE;
  eg_editor_commit (editor, network, C_ ("edit", "Set Standby"), NULL);
}

void
eg_properties_set_open (EgEditor *editor, const GArray *links, gboolean open)
{
  g_autoptr (EgNetwork) network = eg_editor_begin (editor);

  for (guint i = 0; i < links->len; i++)
    eg_network_link (network, g_array_index (links, guint, i))->open = open != FALSE;
  eg_editor_commit (editor, network, open ? C_ ("edit", "Open Link") : C_ ("edit", "Close Link"),
                    NULL);
}

void
eg_properties_set_switchable (EgEditor *editor, const GArray *links, gboolean switchable)
{
  g_autoptr (EgNetwork) network = eg_editor_begin (editor);

  for (guint i = 0; i < links->len; i++)
    eg_network_link (network, g_array_index (links, guint, i))->switchable = switchable != FALSE;
  eg_editor_commit (editor, network, C_ ("edit", "Set Switchable"), NULL);
}

static gboolean
commit_text (EgEditor *editor,
             EgNetwork *network,
             char **field,
             const char *text,
             const char *title,
             GError **error)
{
  g_autofree char *tidy = tidy_name (text, error);

  if (tidy == NULL)
    return FALSE;
  eg_text_set (field, tidy);
  eg_editor_commit (editor, network, title, NULL);
  return TRUE;
}

gboolean
eg_properties_set_title (EgEditor *editor, const char *title, GError **error)
{
  g_autoptr (EgNetwork) network = eg_editor_begin (editor);

  return commit_text (editor, network, &network->title, title, C_ ("edit", "Set Title"), error);
}

gboolean
eg_properties_set_unit (EgEditor *editor, const char *unit, GError **error)
{
  g_autoptr (EgNetwork) network = eg_editor_begin (editor);

  return commit_text (editor, network, &network->unit,
                      unit[strspn (unit, " \t")] != '\0' ? unit : EG_DEFAULT_UNIT,
                      C_ ("edit", "Set Unit"), error);
}
