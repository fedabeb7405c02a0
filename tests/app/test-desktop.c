/* What differs between desktops: themes, scales, window managers and sandboxes. */
#include "eg-backdrop.h"
#include "eg-families.h"
#include "eg-node-table-private.h"
#include "eg-pixels.h"
#include "eg-portal.h"
#include "eg-presentation.h"
#include "eg-settings.h"
#include "eg-widgets.h"
#include "eg-window-probe.h"

#include <math.h>
#include <sys/xattr.h>

static void
note_css_error (GString *errors, GtkCssSection *section, const GError *error)
{
  g_autofree char *place = gtk_css_section_to_string (section);

  g_string_append_printf (errors, "%s: %s\n", place, error->message);
}

static void
test_style_sheet_parses (void)
{
  g_autoptr (GtkCssProvider) provider = gtk_css_provider_new ();
  g_autoptr (GString) errors = g_string_new (NULL);

  g_signal_connect_swapped (provider, "parsing-error", G_CALLBACK (note_css_error), errors);
  gtk_css_provider_load_from_resource (provider, EG_RESOURCE_PATH "/style.css");
  g_assert_cmpstr (errors->str, ==, "");
}

static void
assert_folder (const char *path, const char *expected)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GFile) folder = eg_portal_get_folder (file);

  g_assert_cmpstr (g_file_peek_path (folder), ==, expected);
}

static void
test_folder_of_a_portal_file (void)
{
  static const char host_path[] = "/home/zoë/grids/a.graphml";
  g_autofree char *folder = g_build_filename (g_get_user_runtime_dir (), "doc", "1f2e", NULL);
  g_autofree char *path = g_build_filename (folder, "a.graphml", NULL);
  g_autofree char *uri = g_filename_to_uri (path, NULL, NULL);

  g_assert_cmpint (g_mkdir_with_parents (folder, 0700), ==, 0);
  g_assert_true (g_file_set_contents (path, "", 0, NULL));
  assert_folder (path, folder);

  /* Some portals count the closing zero. */
  for (gsize size = strlen (host_path); size <= sizeof host_path; size++)
    {
      if (setxattr (path, "user.document-portal.host-path", host_path, size, 0) != 0)
        {
          g_test_skip ("this file system has no extended attributes");
          return;
        }
      assert_folder (path, "/home/zoë/grids");
    }

  g_settings_set_strv (eg_settings_get (), "recent-files", (const char *[]){ uri, NULL });
  EgWindow *window = eg_probe_open_empty ();
  eg_probe_draw_frames (GTK_WIDGET (window), 2);
  g_assert_true (eg_probe_shows (window, "/grids"));
  g_assert_false (eg_probe_shows (window, "1f2e"));
  eg_probe_close (window);
  g_settings_reset (eg_settings_get (), "recent-files");
}

static void
test_backdrop_meets_the_pixels (void)
{
  static const double scales[] = { 1, 1.25, 4.0 / 3, 1.5, 1.75, 2 };
  g_autoptr (EgNetwork) network = eg_test_network (EG_TEST_FIGURE);
  g_autoptr (EgDiagram) diagram = eg_test_diagram (network, NULL);
  EgPoint origin = { 13, 47 };

  for (guint i = 0; i < G_N_ELEMENTS (scales); i++)
    {
      EgBackdrop backdrop = {
        .diagram = diagram, .area = { -7, -7, 294, 195 }, .scale = scales[i], .has_grid = TRUE
      };
      g_autoptr (GArray) labels = NULL;

      backdrop.view = eg_view_for_screen (diagram, (EgCamera){ .zoom = 1 }, backdrop.area, 9);

      g_autoptr (GdkTexture) image =
          eg_texture_from_surface (eg_backdrop_paint (&backdrop, &labels));
      EgBox box = eg_pixels_snap (eg_backdrop_get_extent (&backdrop), origin, scales[i]);
      g_assert_cmpfloat_with_epsilon (gdk_texture_get_width (image), 301 * scales[i] + 0.5, 0.501);
      g_assert_cmpfloat_with_epsilon (eg_box_width (box) * scales[i], gdk_texture_get_width (image),
                                      1e-6);
      g_assert_cmpfloat_with_epsilon (eg_box_height (box) * scales[i],
                                      gdk_texture_get_height (image), 1e-6);
      g_assert_cmpfloat_with_epsilon (remainder ((origin.x + box.left) * scales[i], 1), 0, 1e-6);
      g_assert_cmpfloat_with_epsilon (remainder ((origin.y + box.top) * scales[i], 1), 0, 1e-6);
      g_assert_cmpfloat_with_epsilon (box.left, backdrop.area.left, 0.501 / scales[i]);
    }
}

static GtkWindow *
present (EgWindow *window)
{
  eg_probe_act (window, "present");
  eg_probe_settle ();
  g_assert_true (EG_IS_PRESENTATION (eg_probe_find_dialog (window)));
  return eg_probe_find_dialog (window);
}

static void
test_presentation_is_no_dialog (void)
{
  EgWindow *window = eg_probe_open (eg_test_network (EG_TEST_FIGURE));
  GtkWindow *first = present (window), *second;

  g_assert_false (gtk_window_get_modal (first));
  g_assert_null (gtk_window_get_transient_for (first));
  g_object_add_weak_pointer (G_OBJECT (first), (gpointer *) &first);
  second = present (window);
  g_object_add_weak_pointer (G_OBJECT (second), (gpointer *) &second);
  g_assert_null (first);
  eg_probe_discard (window);
  g_assert_null (second);
}

static void
assert_cursor_is_in_view (EgNodeTable *table)
{
  eg_probe_draw_frames (GTK_WIDGET (table), 4);

  g_autoptr (GPtrArray) widgets = eg_probe_list_shown (table);
  graphene_rect_t place = GRAPHENE_RECT_INIT (0, 0, 0, 0);
  for (guint i = 0; i < widgets->len; i++)
    if (gtk_widget_has_css_class (widgets->pdata[i], "cursor"))
      g_assert_true (gtk_widget_compute_bounds (widgets->pdata[i], GTK_WIDGET (table), &place));
  g_assert_cmpfloat (place.size.width, >, 0);
  g_assert_true (
      eg_box_encloses (eg_box_grow (eg_widget_get_box (GTK_WIDGET (table)), 1),
                       (EgBox){ place.origin.x, place.origin.y, place.origin.x + place.size.width,
                                place.origin.y + place.size.height }));
}

static void
test_table_scrolls_to_its_cursor (void)
{
  g_settings_set (eg_settings_get (), "window-size", "(ii)", 500, 700);

  EgWindow *window = eg_probe_open (eg_family_planted (EG_FAMILY_FEEDER, 600, 1));
  eg_editor_select_item (eg_probe_get_editor (window), eg_node_item (500));
  eg_probe_act (window, "table");
  eg_probe_draw_frames (GTK_WIDGET (window), 2);

  EgNodeTable *table = eg_probe_find (window, EG_TYPE_NODE_TABLE);
  assert_cursor_is_in_view (table);
  for (int column = 0; column < (int) table->sheet->n_columns; column++)
    {
      eg_node_table_move_cursor (table, column % 2 == 0 ? column : 590, column, 0);
      assert_cursor_is_in_view (table);
    }
  g_assert_cmpfloat (
      gtk_adjustment_get_value (gtk_scrollable_get_hadjustment (GTK_SCROLLABLE (table->view))), >,
      0);
  eg_node_table_move_cursor (table, 0, 0, 0);
  assert_cursor_is_in_view (table);
  eg_probe_act (window, "table");
  eg_probe_discard (window);
  g_settings_reset (eg_settings_get (), "window-size");
}

int
main (int argc, char **argv)
{
  eg_probe_init (&argc, &argv);
  g_test_add_func ("/desktop/style-sheet-parses", test_style_sheet_parses);
  g_test_add_func ("/desktop/folder-of-a-portal-file", test_folder_of_a_portal_file);
  g_test_add_func ("/desktop/backdrop-meets-the-pixels", test_backdrop_meets_the_pixels);
  g_test_add_func ("/desktop/presentation-is-no-dialog", test_presentation_is_no_dialog);
  g_test_add_func ("/desktop/table-scrolls-to-its-cursor", test_table_scrolls_to_its_cursor);
  return g_test_run ();
}
