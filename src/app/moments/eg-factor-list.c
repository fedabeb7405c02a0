#include "eg-factor-list.h"

#include "eg-entry.h"
#include "eg-profile-commands.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

#define MOST_LINES 100
#define MOST_OFFERS 30

typedef struct
{
  EgFactorList *list;
  char *heading;
  GtkWidget *title, *entry, *unit, *remove;
} Line;

struct _EgFactorList
{
  GtkBox parent_instance;

  GtkGrid *grid;
  GtkWidget *aside;
  GPtrArray *lines; /* spare ones are only hidden, as an entry may be in the middle of applying */

  EgEditor *editor;
  guint scenario;
};

G_DEFINE_FINAL_TYPE (EgFactorList, eg_factor_list, GTK_TYPE_BOX)

static void
line_free (gpointer data)
{
  g_autofree Line *line = data;

  g_free (line->heading);
}

static gboolean
on_typed (Line *line, const char *text, GError **error)
{
  g_autofree char *heading = g_strdup (line->heading);

  return heading == NULL ||
         eg_command_set_factor (line->list->editor, line->list->scenario, heading, text, error);
}

static void
on_remove (Line *line)
{
  gtk_widget_activate_action (line->remove, "win.focus-canvas", NULL);
  on_typed (line, "", NULL);
}

static void
add_line (EgFactorList *self)
{
  Line *line = g_new0 (Line, 1);
  int top = (int) self->lines->len;

  line->list = self;
  line->title = eg_label_new ("", "field-title", FALSE);
  line->entry = g_object_new (EG_TYPE_ENTRY, "hexpand", FALSE, "width-request", 96, NULL);
  line->unit = eg_label_new ("", "field-title", FALSE);
  line->remove =
      g_object_new (GTK_TYPE_BUTTON, "icon-name", "list-remove-symbolic", "has-frame", FALSE,
                    "valign", GTK_ALIGN_START, "tooltip-text", _ ("Remove the Factor"), NULL);
  g_object_set (line->title, "hexpand", TRUE, "valign", GTK_ALIGN_START, NULL);
  g_object_set (line->unit, "max-width-chars", 6, "valign", GTK_ALIGN_START, NULL);
  eg_widget_set_accessible_label (line->remove, _ ("Remove the Factor"));
  gtk_grid_attach (self->grid, line->title, 0, top, 1, 1);
  gtk_grid_attach (self->grid, line->entry, 1, top, 1, 1);
  gtk_grid_attach (self->grid, line->unit, 2, top, 1, 1);
  gtk_grid_attach (self->grid, line->remove, 3, top, 1, 1);
  g_signal_connect_swapped (line->entry, "apply", G_CALLBACK (on_typed), line);
  g_signal_connect_swapped (line->remove, "clicked", G_CALLBACK (on_remove), line);
  g_ptr_array_add (self->lines, line);
}

/* Takes @heading, which is NULL for a spare line. */
static void
assign_line (Line *line, char *heading)
{
  g_free (line->heading);
  line->heading = heading;
  gtk_widget_set_visible (line->title, heading != NULL);
  gtk_widget_set_visible (line->entry, heading != NULL);
  gtk_widget_set_visible (line->unit, heading != NULL);
  gtk_widget_set_visible (line->remove, heading != NULL);
}

static void
fill_line (Line *line, const EgProfile *column, const char *title, gboolean is_same_scenario)
{
  g_autofree char *text = eg_factor_get_text (column, line->list->scenario);
  gboolean keeps_typing = is_same_scenario && g_strcmp0 (line->heading, column->heading) == 0;

  assign_line (line, g_strdup (column->heading));
  (keeps_typing ? eg_entry_update : eg_entry_reset) (EG_ENTRY (line->entry), text, "");
  eg_entry_set_label (EG_ENTRY (line->entry), title);
  gtk_label_set_text (GTK_LABEL (line->title), title);
  gtk_label_set_text (GTK_LABEL (line->unit),
                      column->is_amount ? eg_editor_get_network (line->list->editor)->unit : "%");
}

void
eg_factor_list_show (EgFactorList *self,
                     EgEditor *editor,
                     guint scenario,
                     const EgHeadings *headings)
{
  const EgProfiles *scenarios = eg_editor_get_document (editor)->scenarios;
  gboolean is_same_scenario = scenario == self->scenario;
  guint count = 0;

  self->editor = editor;
  self->scenario = scenario;
  for (guint i = 0; scenario != EG_NONE && i < scenarios->columns->len; i++)
    {
      const EgProfile *column = eg_profiles_column (scenarios, i);

      if (column->cells[scenario] == EG_PROFILE_UNSET || count++ >= MOST_LINES)
        continue;
      if (count > self->lines->len)
        add_line (self);

      const char *title = eg_headings_get_title (headings, column->heading);
      fill_line (self->lines->pdata[count - 1], column, title != NULL ? title : column->heading,
                 is_same_scenario);
    }
  for (guint i = count; i < self->lines->len; i++)
    assign_line (self->lines->pdata[i], NULL);
  eg_label_take_text (
      GTK_LABEL (self->aside),
      count > MOST_LINES
          ? g_strdup_printf (_ ("Only the first %d factors are listed."), MOST_LINES)
          : g_strdup (_ ("Percentages are of the ratings as drawn, which do not change.")));
}

/* NULL if there is none. */
static Line *
find_line (EgFactorList *self, const char *heading, gboolean is_id)
{
  for (guint i = 0; i < self->lines->len; i++)
    {
      Line *line = self->lines->pdata[i];

      if (line->heading != NULL &&
          (is_id ? g_strcmp0 : g_ascii_strcasecmp) (line->heading, heading) == 0)
        return line;
    }
  return NULL;
}

static void
offer (GMenu *menu, const char *heading, const char *title)
{
  /* A menu would take one underscore for a mnemonic. */
  g_autoptr (GString) label = g_string_new (title);
  g_string_replace (label, "_", "__", 0);

  g_autoptr (GMenuItem) item = g_menu_item_new (label->str, NULL);
  g_menu_item_set_action_and_target (item, "factors.add", "s", heading);
  g_menu_append_item (menu, item);
}

static void
make_menu (GtkMenuButton *button, gpointer user_data)
{
  EgFactorList *self = user_data;
  const EgNetwork *network = eg_editor_get_network (self->editor);
  const EgSelection *selection = eg_editor_get_selection (self->editor);
  guint n_selected = eg_selection_count (selection, EG_DOMAIN_NODE);
  g_autoptr (EgHeadings) headings = eg_headings_new (network);
  const GPtrArray *groups = eg_headings_get_groups (headings);
  g_autoptr (GMenu) menu = g_menu_new ();
  g_autoptr (GMenu) nodes = g_menu_new ();

  for (guint i = 0; i < MIN (groups->len, MOST_OFFERS); i++)
    if (find_line (self, groups->pdata[i], FALSE) == NULL)
      offer (menu, groups->pdata[i], eg_headings_get_title (headings, groups->pdata[i]));
  for (guint i = 0; i < MIN (n_selected, MOST_OFFERS); i++)
    {
      const EgNode *node =
          eg_network_node (network, eg_selection_get_index (selection, EG_DOMAIN_NODE, i));

      if (find_line (self, node->id, TRUE) == NULL)
        offer (nodes, node->id, eg_node_get_name (node));
    }
  if (n_selected == 0)
    g_menu_append (nodes, _ ("For one node, select it first"), "factors.none");
  g_menu_prepend_section (menu, n_selected > 0 ? _ ("Selected") : NULL, G_MENU_MODEL (nodes));
  gtk_menu_button_set_menu_model (button, G_MENU_MODEL (menu));
}

static void
activate_add (GtkWidget *widget, const char *action, GVariant *parameter)
{
  EgFactorList *self = EG_FACTOR_LIST (widget);
  g_autofree char *heading = g_variant_dup_string (parameter, NULL);

  if (self->scenario == EG_NONE)
    return;
  eg_command_add_factor (self->editor, self->scenario, heading);

  const Line *line = find_line (self, heading, TRUE);
  if (line != NULL)
    gtk_widget_grab_focus (line->entry);
}

static void
eg_factor_list_finalize (GObject *object)
{
  g_ptr_array_unref (EG_FACTOR_LIST (object)->lines);
  G_OBJECT_CLASS (eg_factor_list_parent_class)->finalize (object);
}

static void
eg_factor_list_class_init (EgFactorListClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = eg_factor_list_finalize;
  gtk_widget_class_install_action (GTK_WIDGET_CLASS (klass), "factors.add", "s", activate_add);
}

static void
eg_factor_list_init (EgFactorList *self)
{
  GtkWidget *add = g_object_new (GTK_TYPE_MENU_BUTTON, "label", _ ("Add a Factor"), "halign",
                                 GTK_ALIGN_START, NULL);

  self->scenario = EG_NONE;
  self->lines = g_ptr_array_new_with_free_func (line_free);
  self->grid = g_object_new (GTK_TYPE_GRID, "row-spacing", 4, "column-spacing", 6, NULL);
  self->aside = eg_label_new ("", "aside", TRUE);
  g_object_set (self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 6, NULL);
  gtk_menu_button_set_create_popup_func (GTK_MENU_BUTTON (add), make_menu, self, NULL);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->grid));
  gtk_box_append (GTK_BOX (self), self->aside);
  gtk_box_append (GTK_BOX (self), add);
}
