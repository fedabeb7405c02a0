#include "eg-quick-edit.h"

#include "eg-entry.h"
#include "eg-properties.h"
#include "eg-ruler.h"
#include "eg-site-commands.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

struct _EgQuickEdit
{
  GtkWidget parent_instance;

  GtkWidget *grid;
  GtkLabel *words_title, *amount_title, *unit;
  EgEntry *words, *amount;

  EgEditor *editor;
  EgItem item;   /* the site plan while a distance is asked for, and none while it is closed */
  double length; /* of that distance in the drawing */
  gboolean is_applying;
  GError *refusal; /* of what was typed last, or NULL */
  gulong focus_handler;
};

G_DEFINE_FINAL_TYPE (EgQuickEdit, eg_quick_edit, GTK_TYPE_WIDGET)

static guint closed_signal;

static EgField
get_words_field (EgDomain domain)
{
  static const EgField fields[EG_N_DOMAINS] = { [EG_DOMAIN_NODE] = EG_FIELD_LABEL,
                                                [EG_DOMAIN_NOTE] = EG_FIELD_NOTE_TEXT,
                                                [EG_DOMAIN_AREA] = EG_FIELD_AREA_NAME };

  return fields[domain];
}

/* A row without a @title is hidden. */
static void
show_row (GtkLabel *label,
          EgEntry *entry,
          const char *title,
          const char *text,
          const char *placeholder)
{
  eg_label_take_text (label, g_strdup (title));
  gtk_widget_set_visible (GTK_WIDGET (entry), *title != '\0');
  eg_entry_set_label (entry, title);
  eg_entry_update (entry, text, placeholder);
}

static void
show_words (EgQuickEdit *self)
{
  EgField field = get_words_field (self->item.domain);
  g_autofree char *text =
      field != EG_FIELD_NONE
          ? eg_properties_get_text (
                field, eg_document_get_record (eg_editor_get_document (self->editor), self->item))
          : g_strdup ("");

  show_row (self->words_title, self->words,
            field != EG_FIELD_NONE ? _ (eg_fields[field].title) : "", text, NULL);
}

static void
show_amount (EgQuickEdit *self)
{
  const EgNetwork *network = eg_editor_get_network (self->editor);
  const EgNode *node = NULL;

  if (self->item.domain == EG_DOMAIN_NODE)
    node = eg_network_node (network, self->item.index);
  else if (self->item.domain == EG_DOMAIN_LINK)
    node = eg_properties_find_capacity (network, eg_editor_get_selection (self->editor)).first;
  eg_label_take_text (self->unit, g_strdup (node != NULL ? network->unit : ""));
  if (node == NULL)
    {
      show_row (self->amount_title, self->amount,
                self->item.domain == EG_DOMAIN_PLAN ? _ ("Distance") : "", "", _ ("such as 250 m"));
      return;
    }

  g_autofree char *text = eg_properties_get_text (EG_FIELD_RATING, node);
  show_row (self->amount_title, self->amount, eg_kind_get_rating_title (node->kind), text,
            eg_properties_get_placeholder (EG_FIELD_RATING, node));
}

static gboolean
set_distance (EgQuickEdit *self, const char *text, GError **error)
{
  double metres;

  if (!eg_ruler_parse_distance (text, &metres, error))
    return FALSE;
  eg_command_scale_plan (self->editor, self->length, metres);
  return TRUE;
}

static gboolean
set_value (EgQuickEdit *self, const EgEntry *entry, const char *text, GError **error)
{
  const EgSelection *selection = eg_editor_get_selection (self->editor);

  if (self->item.domain == EG_DOMAIN_PLAN)
    return set_distance (self, text, error);
  if (self->item.domain == EG_DOMAIN_LINK)
    return eg_properties_set_capacity (self->editor, selection, text, error);
  return eg_properties_set_text (
      self->editor, selection,
      entry == self->words ? get_words_field (self->item.domain) : EG_FIELD_RATING, text, error);
}

static gboolean
on_apply (EgQuickEdit *self, const char *text, GError **error, EgEntry *entry)
{
  if (!eg_item_exists (self->item))
    return TRUE;
  g_clear_error (&self->refusal);
  self->is_applying = TRUE;

  gboolean is_taken = set_value (self, entry, text, &self->refusal);
  self->is_applying = FALSE;
  if (!is_taken)
    {
      g_propagate_error (error, g_error_copy (self->refusal));
      return FALSE;
    }
  show_words (self);
  show_amount (self);
  return TRUE;
}

/* What is typed and not applied by now is dropped. */
static void
close_form (EgQuickEdit *self)
{
  if (!eg_item_exists (self->item))
    return;
  self->item = EG_NO_ITEM;
  g_clear_error (&self->refusal);
  g_signal_emit (self, closed_signal, 0);
  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
}

/* Returns FALSE, with the focus on the entry at fault, if something is refused. */
static gboolean
apply_both (EgQuickEdit *self)
{
  EgEntry *entries[] = { self->words, self->amount };

  for (guint i = 0; i < G_N_ELEMENTS (entries); i++)
    {
      g_clear_error (&self->refusal);
      eg_entry_apply (entries[i]);
      if (self->refusal != NULL)
        {
          gtk_widget_grab_focus (GTK_WIDGET (entries[i]));
          return FALSE;
        }
    }
  return TRUE;
}

static gboolean
on_key_pressed (EgQuickEdit *self, guint key, guint code, GdkModifierType modifiers)
{
  gboolean is_enter = key == GDK_KEY_Return || key == GDK_KEY_KP_Enter;
  gboolean adds =
      self->item.domain == EG_DOMAIN_NODE &&
      (is_enter ? (modifiers & GDK_SHIFT_MASK) != 0
                : key == GDK_KEY_Insert && (modifiers & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) == 0);

  if (key != GDK_KEY_Escape && !is_enter && !adds)
    return GDK_EVENT_PROPAGATE;
  if (key != GDK_KEY_Escape && !apply_both (self))
    return GDK_EVENT_STOP;
  close_form (self);
  if (adds)
    gtk_widget_activate_action (GTK_WIDGET (self), "win.insert", "s", "sink");
  return GDK_EVENT_STOP;
}

/* The entry has applied its text by now. The menu of an entry lies inside it. */
static void
on_focus_moved (EgQuickEdit *self, GParamSpec *property, GtkRoot *root)
{
  GtkWidget *focus = gtk_root_get_focus (root);

  if (!eg_item_exists (self->item) ||
      (focus != NULL && gtk_widget_is_ancestor (focus, GTK_WIDGET (self))))
    return;
  if (self->refusal != NULL)
    {
      g_autofree char *message = g_strdup_printf (_ ("Not changed: %s"), self->refusal->message);

      eg_widget_toast (GTK_WIDGET (self), message);
    }
  close_form (self);
}

static void
on_editor_changed (EgQuickEdit *self)
{
  if (!self->is_applying)
    close_form (self);
}

static void
open_form (EgQuickEdit *self, EgItem item, gboolean for_amount)
{
  close_form (self);
  eg_entry_reset (self->words, "", NULL);
  eg_entry_reset (self->amount, "", NULL);
  self->item = item;
  show_words (self);
  show_amount (self);
  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
  for_amount = gtk_widget_get_visible (GTK_WIDGET (self->amount)) &&
               (for_amount || !gtk_widget_get_visible (GTK_WIDGET (self->words)));
  gtk_widget_grab_focus (GTK_WIDGET (for_amount ? self->amount : self->words));
}

void
eg_quick_edit_set_editor (EgQuickEdit *self, EgEditor *editor)
{
  self->editor = editor;
  g_signal_connect_object (editor, "changed", G_CALLBACK (on_editor_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (editor, "selection-changed", G_CALLBACK (on_editor_changed), self,
                           G_CONNECT_SWAPPED);
}

void
eg_quick_edit_open (EgQuickEdit *self, gboolean for_rating)
{
  open_form (self, eg_selection_get_item (eg_editor_get_selection (self->editor), 0), for_rating);
}

void
eg_quick_edit_ask_distance (EgQuickEdit *self, double length)
{
  self->length = length;
  open_form (self, (EgItem){ EG_DOMAIN_PLAN, 0 }, TRUE);
}

static void
eg_quick_edit_root (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (eg_quick_edit_parent_class)->root (widget);
  EG_QUICK_EDIT (widget)->focus_handler = g_signal_connect_swapped (
      gtk_widget_get_root (widget), "notify::focus-widget", G_CALLBACK (on_focus_moved), widget);
}

static void
eg_quick_edit_unroot (GtkWidget *widget)
{
  EgQuickEdit *self = EG_QUICK_EDIT (widget);

  self->item = EG_NO_ITEM;
  g_signal_handler_disconnect (gtk_widget_get_root (widget), self->focus_handler);
  GTK_WIDGET_CLASS (eg_quick_edit_parent_class)->unroot (widget);
}

static void
eg_quick_edit_dispose (GObject *object)
{
  g_clear_error (&EG_QUICK_EDIT (object)->refusal);
  gtk_widget_dispose_template (GTK_WIDGET (object), EG_TYPE_QUICK_EDIT);
  G_OBJECT_CLASS (eg_quick_edit_parent_class)->dispose (object);
}

static void
eg_quick_edit_class_init (EgQuickEditClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = eg_quick_edit_dispose;
  widget_class->root = eg_quick_edit_root;
  widget_class->unroot = eg_quick_edit_unroot;
  closed_signal = g_signal_new ("closed", EG_TYPE_QUICK_EDIT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 0);
  g_type_ensure (EG_TYPE_ENTRY);
  gtk_widget_class_set_layout_manager_type (widget_class, GTK_TYPE_BIN_LAYOUT);
  gtk_widget_class_set_css_name (widget_class, "quickedit");
  gtk_widget_class_set_template_from_resource (widget_class, EG_RESOURCE_PATH "/quick-edit.ui");
  gtk_widget_class_bind_template_child (widget_class, EgQuickEdit, grid);
  gtk_widget_class_bind_template_child (widget_class, EgQuickEdit, words_title);
  gtk_widget_class_bind_template_child (widget_class, EgQuickEdit, words);
  gtk_widget_class_bind_template_child (widget_class, EgQuickEdit, amount_title);
  gtk_widget_class_bind_template_child (widget_class, EgQuickEdit, amount);
  gtk_widget_class_bind_template_child (widget_class, EgQuickEdit, unit);
  gtk_widget_class_bind_template_callback (widget_class, on_apply);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
}

static void
eg_quick_edit_init (EgQuickEdit *self)
{
  self->item = EG_NO_ITEM;
  gtk_widget_init_template (GTK_WIDGET (self));
}
