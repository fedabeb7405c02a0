#include "eg-field-grid.h"

#include "eg-entry.h"
#include "eg-kind-picker.h"
#include "eg-note-field.h"
#include "eg-properties.h"
#include "eg-technology-picker.h"
#include "eg-tint-list.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

#define N_COLUMNS 3
#define LAST_RANK 3

typedef struct
{
  EgFieldGrid *grid;
  EgField field;
  GtkWidget *control;      /* NULL if the field has no row */
  GtkWidget *title, *unit; /* beside an entry, or NULL */
  GtkWidget *summary;      /* under the choice of sharing, or a rating */
} Row;

struct _EgFieldGrid
{
  GtkGrid parent_instance;

  EgEditor *editor;
  EgDomain domain;
  GtkSizeGroup *titles; /* kept alive by its labels */
  Row rows[EG_N_FIELDS];
  int n_rows;
  EgSelection *targets; /* lags the selection until what was typed is applied */
  gboolean is_filling;
};

G_DEFINE_FINAL_TYPE (EgFieldGrid, eg_field_grid, GTK_TYPE_GRID)

static gboolean
on_typed (Row *row, const char *text, GError **error)
{
  if (row->field == EG_FIELD_CAPACITY)
    return eg_properties_set_capacity (row->grid->editor, row->grid->targets, text, error);
  return eg_properties_set_text (row->grid->editor, row->grid->targets, row->field, text, error);
}

static guint
get_chosen (const Row *row)
{
  if (EG_IS_KIND_PICKER (row->control))
    return eg_kind_picker_get_kind (EG_KIND_PICKER (row->control));
  if (GTK_IS_DROP_DOWN (row->control))
    return gtk_drop_down_get_selected (GTK_DROP_DOWN (row->control));
  return gtk_check_button_get_active (GTK_CHECK_BUTTON (row->control));
}

static void
on_chosen (Row *row)
{
  gboolean is_several =
      GTK_IS_DROP_DOWN (row->control) && get_chosen (row) >= eg_fields[row->field].n_choices;

  if (!row->grid->is_filling && !is_several)
    eg_properties_set_choice (row->grid->editor, row->grid->targets, row->field, get_chosen (row));
}

static void
on_slid (Row *row)
{
  if (!row->grid->is_filling)
    eg_properties_set_number (row->grid->editor, row->grid->targets, row->field,
                              gtk_range_get_value (GTK_RANGE (row->control)));
}

static GtkWidget *
attach_label (EgFieldGrid *self, const char *text, int column)
{
  GtkWidget *label =
      g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "valign", GTK_ALIGN_START, NULL);

  gtk_widget_add_css_class (label, "field-title");
  if (column == 0)
    gtk_size_group_add_widget (self->titles, label);
  gtk_grid_attach (GTK_GRID (self), label, column, self->n_rows, 1, 1);
  return label;
}

void
eg_field_grid_add_row (EgFieldGrid *self, const char *title, GtkWidget *widget)
{
  g_object_bind_property (widget, "visible", attach_label (self, title, 0), "visible",
                          G_BINDING_SYNC_CREATE);
  gtk_grid_attach (GTK_GRID (self), widget, 1, self->n_rows++, N_COLUMNS - 1, 1);
}

static void
add_entry (EgFieldGrid *self, Row *row)
{
  row->control = g_object_new (EG_TYPE_ENTRY, "hexpand", TRUE, NULL);
  row->title = attach_label (self, "", 0);
  if (eg_field_is_amount (row->field))
    {
      row->unit = attach_label (self, "", N_COLUMNS - 1);
      g_object_set (row->unit, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 6, NULL);
    }
  gtk_grid_attach (GTK_GRID (self), row->control, 1, self->n_rows++, row->unit != NULL ? 1 : 2, 1);
  g_signal_connect_swapped (row->control, "apply", G_CALLBACK (on_typed), row);
  if (row->field != EG_FIELD_RATING && row->field != EG_FIELD_CAPACITY)
    return;
  row->summary = eg_label_new ("", "caption", TRUE);
  gtk_widget_add_css_class (row->summary, "accent");
  gtk_widget_set_visible (row->summary, FALSE);
  gtk_grid_attach (GTK_GRID (self), row->summary, 1, self->n_rows++, N_COLUMNS - 1, 1);
}

void
eg_field_grid_annotate_rating (EgFieldGrid *self, char *text)
{
  EgField field = self->domain == EG_DOMAIN_LINK ? EG_FIELD_CAPACITY : EG_FIELD_RATING;

  eg_label_take_text (GTK_LABEL (self->rows[field].summary), text);
}

static void
add_wide (EgFieldGrid *self, Row *row, GtkWidget *control, const char *signal)
{
  row->control = control;
  gtk_grid_attach (GTK_GRID (self), control, 0, self->n_rows++, N_COLUMNS, 1);
  g_signal_connect_swapped (control, signal, G_CALLBACK (on_chosen), row);
}

static void
add_titled (EgFieldGrid *self, Row *row, GtkWidget *control)
{
  row->control = control;
  gtk_widget_set_hexpand (control, TRUE);
  eg_widget_set_accessible_label (control, _ (eg_fields[row->field].title));
  eg_field_grid_add_row (self, _ (eg_fields[row->field].title), control);
}

static void
add_drop_down (EgFieldGrid *self, Row *row)
{
  GtkStringList *titles = gtk_string_list_new (NULL);

  for (guint choice = 0; choice < eg_fields[row->field].n_choices; choice++)
    gtk_string_list_append (titles, eg_fields[row->field].get_choice_title (choice));
  add_titled (self, row, gtk_drop_down_new (G_LIST_MODEL (titles), NULL));
  gtk_widget_add_css_class (row->control, "field-choice");
  if (row->field == EG_FIELD_AREA_TINT)
    {
      g_autoptr (GtkListItemFactory) swatches = eg_tint_list_new_factory ();

      gtk_drop_down_set_factory (GTK_DROP_DOWN (row->control), swatches);
    }
  if (row->field == EG_FIELD_SHARING)
    {
      row->summary = eg_label_new ("", "aside", TRUE);
      gtk_grid_attach (GTK_GRID (self), row->summary, 0, self->n_rows++, N_COLUMNS, 1);
    }
  g_signal_connect_swapped (row->control, "notify::selected", G_CALLBACK (on_chosen), row);
}

static void
add_slider (EgFieldGrid *self, Row *row)
{
  const EgFieldSpec *spec = &eg_fields[row->field];

  add_titled (self, row,
              gtk_scale_new_with_range (GTK_ORIENTATION_HORIZONTAL, spec->least, spec->most,
                                        (spec->most - spec->least) / 20));
  gtk_range_set_round_digits (GTK_RANGE (row->control), 2);
  g_signal_connect_swapped (row->control, "value-changed", G_CALLBACK (on_slid), row);
}

static void
on_technology_picked (EgFieldGrid *self, guint technology)
{
  eg_properties_set_technology (self->editor, self->targets, technology);
}

static void
add_technology (EgFieldGrid *self, Row *row)
{
  GtkWidget *picker = g_object_new (EG_TYPE_TECHNOLOGY_PICKER, NULL),
            *label = eg_technology_label_new ();

  g_object_set (gtk_widget_get_last_child (label), "max-width-chars", 1, "hexpand", TRUE, NULL);
  add_titled (self, row,
              g_object_new (GTK_TYPE_MENU_BUTTON, "popover", picker, "always-show-arrow", TRUE,
                            "child", label, NULL));
  gtk_widget_add_css_class (row->control, "field-choice");

  /* A menu button centres its child and its arrow, where a drop-down spreads them. */
  gtk_widget_set_halign (gtk_widget_get_parent (label), GTK_ALIGN_FILL);
  g_signal_connect_swapped (picker, "picked", G_CALLBACK (on_technology_picked), self);
}

static void
add_control (EgFieldGrid *self, Row *row)
{
  const EgFieldSpec *spec = &eg_fields[row->field];

  if (row->field == EG_FIELD_KIND)
    add_wide (self, row, g_object_new (EG_TYPE_KIND_PICKER, NULL), "picked");
  else if (row->field == EG_FIELD_TECHNOLOGY)
    add_technology (self, row);
  else if (row->field == EG_FIELD_NOTE_TEXT)
    {
      row->control = eg_note_field_new (self->editor);
      gtk_grid_attach (GTK_GRID (self), row->control, 0, self->n_rows++, N_COLUMNS, 1);
    }
  else if (spec->store == EG_STORE_FLAG)
    add_wide (self, row, gtk_check_button_new_with_label (_ (spec->title)), "toggled");
  else if (spec->store == EG_STORE_CHOICE)
    add_drop_down (self, row);
  else if (spec->store == EG_STORE_NUMBER)
    add_slider (self, row);
  else
    add_entry (self, row);
}

static guint
rank_field (EgField field)
{
  if (eg_fields[field].store == EG_STORE_FLAG)
    return LAST_RANK;
  return field == EG_FIELD_KIND
             ? 2
             : field == EG_FIELD_TECHNOLOGY || eg_fields[field].store == EG_STORE_CHOICE;
}

EgFieldGrid *
eg_field_grid_new (EgEditor *editor, EgDomain domain, GtkSizeGroup *titles)
{
  EgFieldGrid *self =
      g_object_new (EG_TYPE_FIELD_GRID, "row-spacing", 6, "column-spacing", 8, NULL);

  self->editor = editor;
  self->domain = domain;
  self->titles = titles;
  if (domain == EG_DOMAIN_LINK)
    {
      self->rows[EG_FIELD_CAPACITY] = (Row){ .grid = self, .field = EG_FIELD_CAPACITY };
      add_entry (self, &self->rows[EG_FIELD_CAPACITY]);
    }
  for (guint rank = 0; rank <= LAST_RANK; rank++)
    EG_FOR_EACH_FIELD (field, domain)
      {
        Row *row = &self->rows[field];

        if (eg_fields[field].title == NULL || rank_field (field) != rank)
          continue;
        *row = (Row){ .grid = self, .field = field };
        add_control (self, row);
        if (eg_fields[field].hint != NULL)
          gtk_widget_set_tooltip_text (row->control, _ (eg_fields[field].hint));
      }
  return self;
}

static EgKind
find_common_kind (EgFieldGrid *self)
{
  EgCommonValue kind = eg_properties_find_common (eg_editor_get_document (self->editor),
                                                  self->targets, EG_FIELD_KIND);

  return kind.first != NULL && kind.is_same ? ((const EgNode *) kind.first)->kind : EG_KIND_UNKNOWN;
}

static void
fill_entry (EgFieldGrid *self, const Row *row, EgCommonValue value, gboolean keeps_typing)
{
  gboolean has_one = value.first != NULL && value.is_same;
  gboolean is_capacity = row->field == EG_FIELD_CAPACITY;
  EgField field = is_capacity ? EG_FIELD_RATING : row->field;
  g_autofree char *text = has_one ? eg_properties_get_text (field, value.first) : g_strdup ("");
  const char *title =
      field == EG_FIELD_RATING
          ? eg_kind_get_rating_title (is_capacity ? EG_KIND_SWITCH : find_common_kind (self))
          : _ (eg_fields[field].title);

  (keeps_typing ? eg_entry_update : eg_entry_reset) (
      EG_ENTRY (row->control), text,
      has_one ? eg_properties_get_placeholder (field, value.first) : _ ("several"));
  eg_entry_set_label (EG_ENTRY (row->control), title);
  gtk_label_set_text (GTK_LABEL (row->title), title);
  gtk_widget_set_visible (row->title, value.first != NULL);
  if (row->unit == NULL)
    return;

  g_autofree char *unit = eg_field_get_unit (field, eg_editor_get_network (self->editor)->unit);
  gtk_label_set_text (GTK_LABEL (row->unit), unit);
  gtk_widget_set_visible (row->unit, value.first != NULL);
}

static void
fill_technology (GtkMenuButton *button, EgCommonValue value)
{
  EgTechnology technology =
      value.is_same ? eg_node_get_technology (value.first) : EG_TECHNOLOGY_NONE;
  g_autofree char *text = eg_properties_get_text (EG_FIELD_TECHNOLOGY, value.first);
  const char *words = !value.is_same  ? _ ("several")
                      : *text != '\0' ? text
                                      : eg_technology_get_title (technology);

  eg_technology_label_set (gtk_menu_button_get_child (button), technology, words);
  eg_technology_picker_set_present (EG_TECHNOLOGY_PICKER (gtk_menu_button_get_popover (button)),
                                    technology);
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  words, -1);
}

/* While the targets differ, the list has one more entry that says so. */
static void
fill_drop_down (const Row *row, EgCommonValue value)
{
  GtkDropDown *drop_down = GTK_DROP_DOWN (row->control);
  GListModel *titles = gtk_drop_down_get_model (drop_down);
  guint n_choices = eg_fields[row->field].n_choices;
  gboolean says_several = g_list_model_get_n_items (titles) > n_choices;

  if (!value.is_same && !says_several)
    gtk_string_list_append (GTK_STRING_LIST (titles), _ ("several"));
  gtk_drop_down_set_selected (
      drop_down, value.is_same ? eg_field_get_choice (row->field, value.first) : n_choices);
  if (value.is_same && says_several)
    gtk_string_list_remove (GTK_STRING_LIST (titles), n_choices);
}

/* A controller's properties show only under it: storage on a battery, and the others on what is
 * none. */
static gboolean
is_heeded (const EgNetwork *network, EgField field, EgCommonValue value)
{
  const EgNode *node = value.first;

  if (network->sharing != EG_SHARING_CONTROLLED || node == NULL)
    return FALSE;
  if (field == EG_FIELD_STORAGE)
    return !value.is_same || eg_node_is_battery (node) ||
           eg_node_get_technology (node) == EG_TECHNOLOGY_BATTERY ||
           eg_node_get_technology (node) == EG_TECHNOLOGY_NONE;
  return !value.is_same || !eg_node_is_battery (node);
}

static void
fill_row (EgFieldGrid *self, const Row *row, gboolean keeps_typing)
{
  const EgDocument *document = eg_editor_get_document (self->editor);
  EgCommonValue value = row->field == EG_FIELD_CAPACITY
                            ? eg_properties_find_capacity (document->network, self->targets)
                            : eg_properties_find_common (document, self->targets, row->field);

  if (eg_field_needs_controller (row->field) && !is_heeded (document->network, row->field, value))
    value.first = NULL;
  if (row->field == EG_FIELD_PROFILE && !eg_document_has_profiles (document))
    value.first = NULL;
  if (row->field == EG_FIELD_SHARING)
    gtk_label_set_text (GTK_LABEL (row->summary),
                        eg_sharing_get_summary (document->network->sharing));
  if (EG_IS_NOTE_FIELD (row->control))
    {
      eg_note_field_refresh (EG_NOTE_FIELD (row->control));
      return;
    }
  gtk_widget_set_visible (row->control, value.first != NULL);
  if (EG_IS_ENTRY (row->control))
    fill_entry (self, row, value, keeps_typing);
  else if (EG_IS_KIND_PICKER (row->control))
    eg_kind_picker_set_kind (EG_KIND_PICKER (row->control), find_common_kind (self));
  else if (value.first != NULL && row->field == EG_FIELD_TECHNOLOGY)
    fill_technology (GTK_MENU_BUTTON (row->control), value);
  else if (value.first != NULL && GTK_IS_DROP_DOWN (row->control))
    fill_drop_down (row, value);
  else if (value.first != NULL && GTK_IS_RANGE (row->control))
    gtk_range_set_value (GTK_RANGE (row->control),
                         *(const double *) eg_field_locate (row->field, value.first));
  else if (value.first != NULL)
    g_object_set (row->control, "active",
                  value.is_same && eg_properties_is_checked (row->field, value.first),
                  "inconsistent", !value.is_same, NULL);
}

void
eg_field_grid_refresh (EgFieldGrid *self)
{
  const EgSelection *selection = eg_editor_get_selection (self->editor);
  gboolean keeps_typing = eg_selection_equal (selection, self->targets);

  eg_selection_free (self->targets);
  self->targets = eg_selection_copy (selection);
  self->is_filling = TRUE;
  for (EgField field = 0; field < EG_N_FIELDS; field++)
    if (self->rows[field].control != NULL)
      fill_row (self, &self->rows[field], keeps_typing);
  self->is_filling = FALSE;
}

void
eg_field_grid_apply (EgFieldGrid *self)
{
  for (GtkWidget *child = gtk_widget_get_first_child (GTK_WIDGET (self)); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    if (EG_IS_ENTRY (child))
      eg_entry_apply (EG_ENTRY (child));
}

static void
eg_field_grid_finalize (GObject *object)
{
  eg_selection_free (EG_FIELD_GRID (object)->targets);
  G_OBJECT_CLASS (eg_field_grid_parent_class)->finalize (object);
}

static void
eg_field_grid_class_init (EgFieldGridClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = eg_field_grid_finalize;
}

static void
eg_field_grid_init (EgFieldGrid *self)
{
  self->targets = eg_selection_new ();
}
