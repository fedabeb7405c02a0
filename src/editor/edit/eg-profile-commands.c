#include "eg-profile-commands.h"

#include "eg-error.h"
#include "eg-limits.h"
#include "eg-moment.h"
#include "eg-properties.h"
#include "eg-usual-profiles.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static gboolean
refuse (GError **error, const char *message)
{
  g_set_error_literal (error, EG_ERROR, EG_ERROR_INVALID, message);
  return FALSE;
}

static const EgProfiles *
get_scenarios (EgEditor *editor)
{
  return eg_editor_get_document (editor)->scenarios;
}

/* Takes @profiles, which may be NULL. */
static void
replace (EgEditor *editor, gboolean is_series, EgProfiles *profiles, const char *title)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  EgProfiles **place = is_series ? &document->series : &document->scenarios;

  g_clear_pointer (place, eg_profiles_unref);
  *place = profiles;
  eg_editor_commit (editor, document, title, NULL);
}

/* The cells of @old under @names, without the row @dropped and the columns that then say nothing.
 */
static EgProfiles *
copy_under (const EgProfiles *old, const char *const *names, guint dropped)
{
  EgProfiles *copy = eg_profiles_new_scenarios (names);

  for (guint i = 0; old != NULL && i < old->columns->len; i++)
    {
      const EgProfile *from = eg_profiles_column (old, i);
      EgProfile *to = NULL;

      for (guint row = 0; row < old->n_rows; row++)
        {
          if (row == dropped || from->cells[row] == EG_PROFILE_UNSET)
            continue;
          if (to == NULL)
            to = eg_profiles_add_column (copy, from->heading, from->is_amount);
          to->places = from->places;
          to->cells[row - (row > dropped)] = from->cells[row];
        }
    }
  return copy;
}

static EgProfiles *
copy_scenarios (const EgProfiles *old)
{
  return copy_under (old, (const char *const *) old->names, EG_NONE);
}

/* The names are borrowed, and there is room for one more. */
static const char **
list_names (const EgProfiles *scenarios, guint dropped)
{
  guint n_rows = scenarios != NULL ? scenarios->n_rows : 0;
  const char **names = g_new0 (const char *, n_rows + 2);

  for (guint row = 0; row < n_rows; row++)
    if (row != dropped)
      names[row - (row > dropped)] = scenarios->names[row];
  return names;
}

void
eg_command_add_usual_scenarios (EgEditor *editor)
{
  g_return_if_fail (get_scenarios (editor) == NULL);

  replace (editor, FALSE, eg_usual_scenarios_new (eg_editor_get_network (editor)),
           C_ ("edit", "Add Scenarios"));
}

gboolean
eg_command_add_usual_week (EgEditor *editor)
{
  g_return_val_if_fail (eg_editor_get_document (editor)->series == NULL, FALSE);

  EgProfiles *week = eg_usual_week_new (eg_editor_get_network (editor));
  if (week == NULL)
    return FALSE;
  replace (editor, TRUE, week, C_ ("edit", "Add Illustrative Week"));
  return TRUE;
}

void
eg_command_remove_series (EgEditor *editor)
{
  replace (editor, TRUE, NULL, C_ ("edit", "Remove Series"));
}

guint
eg_command_add_scenario (EgEditor *editor)
{
  const EgProfiles *old = get_scenarios (editor);
  guint row = old != NULL ? old->n_rows : 0;
  g_autofree const char **names = list_names (old, EG_NONE);
  g_autofree char *name = NULL;

  if (row >= EG_MOST_SCENARIOS)
    return EG_NONE;
  for (guint number = row + 1; name == NULL || g_strv_contains (names, name); number++)
    {
      g_clear_pointer (&name, g_free);
      name = g_strdup_printf (_ ("Scenario %u"), number);
    }
  names[row] = name;
  replace (editor, FALSE, copy_under (old, names, EG_NONE), C_ ("edit", "Add Scenario"));
  return row;
}

gboolean
eg_command_rename_scenario (EgEditor *editor, guint row, const char *name, GError **error)
{
  const EgProfiles *old = get_scenarios (editor);
  g_autofree char *tidy = g_strstrip (g_strdelimit (g_strdup (name), "\t\r\n", ' '));
  guint namesake = eg_profiles_find_row (old, tidy);

  if (*tidy == '\0')
    return refuse (error, _ ("a scenario needs a name"));
  if (namesake != EG_NONE)
    return namesake == row || refuse (error, _ ("another scenario has that name"));
  if (g_utf8_strlen (tidy, -1) > EG_MAX_NAME_LENGTH)
    {
      g_set_error (error, EG_ERROR, EG_ERROR_LIMIT, _ ("the limit is %d characters"),
                   EG_MAX_NAME_LENGTH);
      return FALSE;
    }

  g_autofree const char **names = list_names (old, EG_NONE);
  names[row] = tidy;
  replace (editor, FALSE, copy_under (old, names, EG_NONE), C_ ("edit", "Rename Scenario"));
  return TRUE;
}

void
eg_command_remove_scenario (EgEditor *editor, guint row)
{
  const EgProfiles *old = get_scenarios (editor);
  g_autofree const char **names = list_names (old, row);

  replace (editor, FALSE, names[0] != NULL ? copy_under (old, names, row) : NULL,
           C_ ("edit", "Remove Scenario"));
}

/* NULL if there is none. */
static EgProfile *
find_column (const EgProfiles *scenarios, const char *heading)
{
  for (guint i = 0; i < scenarios->columns->len; i++)
    if (g_str_equal (eg_profiles_column (scenarios, i)->heading, heading))
      return eg_profiles_column (scenarios, i);
  return NULL;
}

static gboolean
set_cell (EgEditor *editor, guint row, const char *heading, mpq_srcptr value, GError **error)
{
  g_autoptr (EgProfiles) edited = copy_scenarios (get_scenarios (editor));
  EgProfile *column = find_column (edited, heading);

  if (column == NULL && edited->columns->len >= EG_MOST_PROFILES)
    return refuse (error, _ ("there are too many factors"));
  if (column == NULL)
    column = eg_profiles_add_column (edited, heading, FALSE);
  if (!eg_profiles_set (edited, column, row, value))
    return refuse (error, _ ("that has too many digits"));
  replace (editor, FALSE, g_steal_pointer (&edited), C_ ("edit", "Set Factor"));
  return TRUE;
}

static void
remove_factor (EgEditor *editor, guint row, const char *heading)
{
  g_autoptr (EgProfiles) edited = copy_scenarios (get_scenarios (editor));
  EgProfile *column = find_column (edited, heading);

  if (column == NULL)
    return;
  column->cells[row] = EG_PROFILE_UNSET;
  replace (editor, FALSE, copy_scenarios (edited), C_ ("edit", "Remove Factor"));
}

gboolean
eg_command_set_factor (EgEditor *editor,
                       guint row,
                       const char *heading,
                       const char *text,
                       GError **error)
{
  const EgProfile *column = find_column (get_scenarios (editor), heading);
  gboolean is_amount = column != NULL && column->is_amount;
  g_autofree char *number = g_strstrip (g_strdup (text));
  EG_RATIONAL (value);

  if (*number == '\0')
    {
      remove_factor (editor, row, heading);
      return TRUE;
    }
  if (!is_amount && g_str_has_suffix (number, "%"))
    number[strlen (number) - 1] = '\0';

  g_autoptr (EgQuantity) typed = eg_properties_parse_quantity (
      g_strchomp (number), is_amount ? eg_editor_get_network (editor)->unit : "%", error);
  if (typed == NULL)
    return FALSE;
  if (mpq_sgn (typed->value) < 0)
    return refuse (error, _ ("it cannot be negative"));
  mpq_set (value, typed->value);
  eg_rational_shift (value, is_amount ? 0 : -2);
  return set_cell (editor, row, heading, value, error);
}

void
eg_command_add_factor (EgEditor *editor, guint row, const char *heading)
{
  const EgProfile *column = find_column (get_scenarios (editor), heading);
  const EgNetwork *network = eg_editor_get_network (editor);
  EG_RATIONAL (value);

  mpq_set_ui (value, 1, 1);
  if (column != NULL && column->is_amount)
    {
      g_autoptr (EgProfiles) alone = eg_profiles_new_series (0, 1, 1);

      eg_profiles_add_column (alone, heading, TRUE);

      g_autofree guint *columns = eg_moment_bind (alone, 0, network);
      for (guint i = 0; i < network->nodes->len; i++)
        if (columns[i] != EG_NONE && eg_network_node (network, i)->rating != NULL)
          mpq_set (value, eg_network_node (network, i)->rating->value);
    }
  set_cell (editor, row, heading, value, NULL);
}

char *
eg_factor_get_text (const EgProfile *column, guint row)
{
  g_autoptr (EgQuantity) value = eg_quantity_new (0);

  eg_profile_get (column, row, value->value);
  eg_rational_shift (value->value, column->is_amount ? 0 : 2);
  return eg_properties_format_quantity (value);
}
