#include "eg-welcome.h"

#include "eg-narrow-bin.h"
#include "eg-portal.h"
#include "eg-settings.h"
#include "eg-storage.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

#define MOST_RECENT_ROWS 5

struct _EgWelcome
{
  AdwBin parent_instance;

  GtkWidget *recent_group;
  EgNarrowBin *narrow_bin;
  GtkBox *buttons, *lists;
  GtkListBox *recent_list, *example_list;
  GMenu *recent_menu, *example_menu;
};

G_DEFINE_FINAL_TYPE (EgWelcome, eg_welcome, ADW_TYPE_BIN)

static const struct
{
  const char *name;
  const char *title;
  const char *summary;
} examples[] = {
  { "village", N_ ("Village with rooftop solar"), N_ ("Three streets share one transformer") },
  { "controller", N_ ("Village with a controller"),
    N_ ("Solar, a battery, a diesel set and a clinic") },
  { "island", N_ ("Island"), N_ ("Diesel, wind and a battery") },
  { "campus", N_ ("Campus"), N_ ("A ring that runs with one link open") },
  { "paper-figure", N_ ("The paper’s figure"), N_ ("Eight nodes that can be checked by hand") },
  { "overloaded", N_ ("Overloaded hamlet"), N_ ("No configuration keeps every limit") },
};

/* @list may be NULL. */
static void
add_entry (GtkListBox *list, GMenu *menu, const char *title, const char *subtitle, const char *uri)
{
  g_autoptr (GString) label = g_string_new (title);
  g_autoptr (GMenuItem) item = NULL;

  g_string_replace (label, "_", "__", 0);
  item = g_menu_item_new (label->str, NULL);
  g_menu_item_set_action_and_target (item, "win.open-uri", "s", uri);
  g_menu_append_item (menu, item);
  if (list == NULL)
    return;

  g_autofree char *title_markup = g_markup_escape_text (title, -1);
  g_autofree char *subtitle_markup = g_markup_escape_text (subtitle, -1);
  GtkWidget *row =
      g_object_new (ADW_TYPE_ACTION_ROW, "title", title_markup, "subtitle", subtitle_markup,
                    "title-lines", 1, "subtitle-lines", 1, "activatable", TRUE, NULL);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (row), "s", uri);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (row), "win.open-uri");
  gtk_list_box_append (list, row);
}

static void
list_recent_files (EgWelcome *self)
{
  g_auto (GStrv) uris = g_settings_get_strv (eg_settings_get (), "recent-files");

  eg_list_box_clear (self->recent_list);
  g_menu_remove_all (self->recent_menu);
  for (guint i = 0; uris[i] != NULL; i++)
    {
      g_autoptr (GFile) file = g_file_new_for_uri (uris[i]);
      g_autofree char *name = eg_storage_get_display_name (file);
      g_autoptr (GFile) parent = eg_portal_get_folder (file);
      g_autofree char *folder = g_file_get_parse_name (parent != NULL ? parent : file);

      add_entry (i < MOST_RECENT_ROWS ? self->recent_list : NULL, self->recent_menu, name, folder,
                 uris[i]);
    }
  gtk_widget_set_visible (self->recent_group, uris[0] != NULL);
}

GMenuModel *
eg_welcome_get_recent_menu (EgWelcome *self)
{
  return G_MENU_MODEL (self->recent_menu);
}

GMenuModel *
eg_welcome_get_example_menu (EgWelcome *self)
{
  return G_MENU_MODEL (self->example_menu);
}

static void
eg_welcome_finalize (GObject *object)
{
  g_object_unref (EG_WELCOME (object)->recent_menu);
  g_object_unref (EG_WELCOME (object)->example_menu);
  G_OBJECT_CLASS (eg_welcome_parent_class)->finalize (object);
}

static void
eg_welcome_class_init (EgWelcomeClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = eg_welcome_finalize;
  g_type_ensure (EG_TYPE_NARROW_BIN);
  gtk_widget_class_set_template_from_resource (widget_class, EG_RESOURCE_PATH "/welcome.ui");
  gtk_widget_class_bind_template_child (widget_class, EgWelcome, narrow_bin);
  gtk_widget_class_bind_template_child (widget_class, EgWelcome, buttons);
  gtk_widget_class_bind_template_child (widget_class, EgWelcome, lists);
  gtk_widget_class_bind_template_child (widget_class, EgWelcome, recent_group);
  gtk_widget_class_bind_template_child (widget_class, EgWelcome, recent_list);
  gtk_widget_class_bind_template_child (widget_class, EgWelcome, example_list);
}

static void
eg_welcome_init (EgWelcome *self)
{
  self->recent_menu = g_menu_new ();
  self->example_menu = g_menu_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
  eg_narrow_bin_stack (self->narrow_bin, self->buttons);
  eg_narrow_bin_stack (self->narrow_bin, self->lists);
  g_object_bind_property (self->narrow_bin, "narrow", self->lists, "homogeneous",
                          G_BINDING_INVERT_BOOLEAN);
  for (guint i = 0; i < G_N_ELEMENTS (examples); i++)
    {
      g_autofree char *uri = g_strconcat ("resource://" EG_RESOURCE_PATH "/examples/",
                                          examples[i].name, ".graphml", NULL);

      add_entry (self->example_list, self->example_menu, _ (examples[i].title),
                 _ (examples[i].summary), uri);
    }
  g_signal_connect_object (eg_settings_get (), "changed::recent-files",
                           G_CALLBACK (list_recent_files), self, G_CONNECT_SWAPPED);
  list_recent_files (self);
}
