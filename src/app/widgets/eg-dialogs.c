#include "eg-dialogs.h"

#include "eg-config.h"
#include "eg-portal.h"

#include <glib/gi18n.h>

/* By name only: KDE 5's portal drops all names from a filter that has a MIME type. */
static void
add_filter (GListStore *filters, const char *name, const char *suffixes)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();
  g_auto (GStrv) each = g_strsplit (suffixes, " ", -1);

  gtk_file_filter_set_name (filter, name);
  for (GStrv suffix = each; *suffix != NULL; suffix++)
    gtk_file_filter_add_suffix (filter, *suffix);
  if (*each == NULL)
    gtk_file_filter_add_pattern (filter, "*");
  g_list_store_append (filters, filter);
}

static void
choose_among (GtkWindow *parent,
              EgChoice choice,
              const char *sort,
              const char *suffixes,
              EgChosenFunc chosen)
{
  g_autoptr (GListStore) filters = g_list_store_new (GTK_TYPE_FILE_FILTER);

  add_filter (filters, sort, suffixes);
  add_filter (filters, _ ("All files"), "");
  choice.filters = G_LIST_MODEL (filters);
  eg_dialog_kit_choose (parent, &choice, chosen);
}

void
eg_dialogs_choose_to_open (GtkWindow *parent,
                           const char *title,
                           gboolean several,
                           EgChosenFunc chosen)
{
  choose_among (parent,
                (EgChoice){ .title = title, .kind = several ? EG_CHOOSE_FILES : EG_CHOOSE_FILE },
                _ ("Networks"), "graphml xml csv tsv txt m json dss xlsx xlsm ods zip", chosen);
}

void
eg_dialogs_choose_folder (GtkWindow *parent, const char *title, EgChosenFunc chosen)
{
  eg_dialog_kit_choose (parent, &(EgChoice){ .title = title, .kind = EG_CHOOSE_FOLDER }, chosen);
}

void
eg_dialogs_choose_picture (GtkWindow *parent, const char *title, EgChosenFunc chosen)
{
  choose_among (parent, (EgChoice){ .title = title }, _ ("Pictures (PNG, JPEG)"), "png jpg jpeg",
                chosen);
}

void
eg_dialogs_choose_table (GtkWindow *parent, const char *title, EgChosenFunc chosen)
{
  choose_among (parent, (EgChoice){ .title = title }, _ ("Tables (CSV, text, workbooks)"),
                "csv tsv txt dmd xlsx xlsm ods", chosen);
}

void
eg_dialogs_choose_to_save (GtkWindow *parent,
                           const char *title,
                           const char *name,
                           GFile *beside,
                           EgChosenFunc chosen)
{
  g_autoptr (GFile) folder = beside != NULL ? eg_portal_get_folder (beside) : NULL;
  EgChoice choice = { .title = title, .folder = folder, .name = name, .kind = EG_CHOOSE_TO_SAVE };

  eg_dialog_kit_choose (parent, &choice, chosen);
}

void
eg_dialogs_ask_to_save (GtkWindow *parent, const char *name, EgAnsweredFunc answered)
{
  g_autofree char *body =
      g_strdup_printf (_ ("“%s” has changes that will be lost if they are not saved."), name);
  EgQuestion question = {
    _ ("Save Changes?"), body, { "discard", _ ("_Discard") }, { "save", _ ("_Save") }
  };

  eg_dialog_kit_ask (parent, &question, answered);
}

void
eg_dialogs_ask_to_overwrite (GtkWindow *parent, const char *name, EgAnsweredFunc answered)
{
  g_autofree char *body = g_strdup_printf (_ ("Something else has changed “%s” since it was "
                                              "opened. Saving over it would lose those changes."),
                                           name);
  EgQuestion question = {
    _ ("File Has Changed"), body, { "overwrite", _ ("_Overwrite") }, { "save-as", _ ("Save _As…") }
  };

  eg_dialog_kit_ask (parent, &question, answered);
}

void
eg_dialogs_show_about (GtkWindow *parent)
{
  g_object_set (
      eg_dialog_kit_show_about (parent), "application-name", "Equigrid", "application-icon",
      EG_APP_ID, "version", EG_VERSION, "developer-name", _ ("The Equigrid project"),
      "license-type", GTK_LICENSE_MIT_X11, "comments",
      _ ("Draw a microgrid, and find the configuration that balances its sources.\n\nThe model and "
         "the algorithms are from “Configuring an heterogeneous smartgrid network” by Barth, "
         "Mautor, Watel and Weisser. Flows follow its equal split or a controller’s sharing, not "
         "an AC power flow."),
      /* Translators: say who or what made this translation. */
      "translator-credits", _ ("translator-credits"), NULL);
}
