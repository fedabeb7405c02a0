/* What floats over the canvas, and what reaches it from other threads. */
#include "eg-canvas.h"
#include "eg-families.h"
#include "eg-properties.h"
#include "eg-settings.h"
#include "eg-widgets.h"
#include "eg-window-probe.h"

static void
assert_no_label_is_hidden (EgWindow *window)
{
  EgCanvas *canvas = eg_probe_find (window, EG_TYPE_CANVAS);

  eg_probe_settle ();
  eg_probe_draw_frames (GTK_WIDGET (window), 6);

  g_autoptr (GPtrArray) widgets = eg_probe_list_shown (window);
  const GArray *labels = eg_canvas_make_pointer (canvas, (EgPoint){ 0, 0 }, 0).labels;
  g_assert_cmpuint (labels->len, >, 0);
  for (guint i = 0; i < widgets->len; i++)
    {
      GtkWidget *widget = g_ptr_array_index (widgets, i);
      graphene_rect_t place;

      if (!gtk_widget_has_css_class (widget, "afloat") || gtk_widget_get_opacity (widget) == 0 ||
          !gtk_widget_compute_bounds (widget, GTK_WIDGET (canvas), &place))
        continue;

      EgBox box = { place.origin.x, place.origin.y, place.origin.x + place.size.width,
                    place.origin.y + place.size.height };
      for (guint j = 0; j < labels->len; j++)
        if (eg_box_overlaps (eg_camera_box_to_network (eg_canvas_get_camera (canvas), box),
                             g_array_index (labels, EgLabelPlace, j).box))
          g_error ("The %s at %g, %g hides a label in a window %d wide",
                   G_OBJECT_TYPE_NAME (widget), box.left, box.top,
                   gtk_widget_get_width (GTK_WIDGET (window)));
    }
}

static void
test_controls_hide_no_label (void)
{
  static const int sizes[][2] = { { 1240, 780 }, { 1024, 600 }, { 360, 640 }, { 800, 360 } };

  for (guint i = 0; i < G_N_ELEMENTS (sizes); i++)
    {
      g_settings_set (eg_settings_get (), "window-size", "(ii)", sizes[i][0], sizes[i][1]);

      EgWindow *window = eg_probe_open (eg_family_planted (EG_FAMILY_FEEDER, 24, i + 1));
      eg_canvas_fit (eg_probe_find (window, EG_TYPE_CANVAS));
      assert_no_label_is_hidden (window);
      eg_probe_turn_to (window, "outages");
      eg_probe_settle ();
      eg_studies_choose (eg_probe_get_studies (window), 0);
      assert_no_label_is_hidden (window);
      if (sizes[i][0] > 1000)
        eg_probe_act (window, "shelf");
      assert_no_label_is_hidden (window);
      eg_probe_discard (window);
    }
  g_settings_reset (eg_settings_get (), "window-size");
}

static void
test_large_layout_does_not_block (void)
{
  EgWindow *window = eg_probe_open (eg_family_planted (EG_FAMILY_FEEDER, 1000, 1));
  EgEditor *editor = eg_probe_get_editor (window);

  eg_editor_select_item (editor, eg_node_item (0));
  eg_command_move (editor, (EgPoint){ 500, 500 }, EG_NONE);
  eg_probe_act (window, "lay-out");
  g_assert_cmpstr (eg_editor_get_undo_title (editor), ==, "Move");

  /* An edit made meanwhile is not lost. */
  eg_properties_set_text (editor, NULL, EG_FIELD_TITLE, "Meanwhile", NULL);
  eg_probe_settle ();
  g_assert_cmpstr (eg_editor_get_document (editor)->title, ==, "Meanwhile");
  eg_probe_act (window, "lay-out");
  eg_probe_settle ();
  g_assert_cmpstr (eg_editor_get_undo_title (editor), ==, "Lay Out");
  eg_probe_discard (window);
}

static GdkTexture *
make_picture (int width, int height)
{
  g_autoptr (GdkPixbuf) pixels = gdk_pixbuf_new (GDK_COLORSPACE_RGB, FALSE, 8, width, height);

  gdk_pixbuf_fill (pixels, 0x80c080ff);
  return gdk_texture_new_for_pixbuf (pixels);
}

static void
await_plan (EgEditor *editor, double proportion)
{
  const EgSitePlan *plan;

  while ((plan = eg_document_get_plan (eg_editor_get_document (editor))) == NULL ||
         fabs (plan->extent.width / plan->extent.height - proportion) > 1e-6)
    g_main_context_iteration (NULL, TRUE);
}

static void
test_pasted_pictures (void)
{
  EgWindow *window = eg_probe_open (eg_test_network (EG_TEST_FIGURE));
  EgEditor *editor = eg_probe_get_editor (window);
  EgAnswers *answers = eg_studies_get_answers (eg_probe_get_studies (window));
  GdkClipboard *clipboard = gtk_widget_get_clipboard (GTK_WIDGET (window));
  g_autoptr (GdkTexture) wide = make_picture (80, 40);
  g_autoptr (GdkTexture) tall = make_picture (40, 80);
  g_autofree char *path = eg_test_path ("tall.png");
  g_autoptr (GFile) file = g_file_new_for_path (path);

  eg_probe_settle ();

  g_autoptr (EgFlow) flow = eg_flow_ref (eg_answers_get_shown (answers)->flow);
  gdk_clipboard_set_texture (clipboard, wide);
  eg_probe_act (window, "paste");
  await_plan (editor, 2);

  g_assert_true (gdk_texture_save_to_png (tall, path));
  gdk_clipboard_set (clipboard, GDK_TYPE_FILE_LIST, &(GSList){ .data = file });
  eg_probe_act (window, "paste");
  await_plan (editor, 0.5);
  g_assert_false (eg_answers_is_solving (answers));
  g_assert_true (eg_answers_get_shown (answers)->flow == flow);
  gdk_clipboard_set_content (clipboard, NULL);
  eg_probe_discard (window);
}

static void
test_toasts_in_a_row (void)
{
  static const char *const texts[] = { "First", "Second", "Third <b>" };
  EgWindow *window = eg_probe_open (eg_test_network (EG_TEST_FIGURE));

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      eg_widget_toast (eg_probe_find (window, EG_TYPE_CANVAS), texts[i]);
      eg_probe_draw_frames (GTK_WIDGET (window), 2);
      g_assert_true (eg_probe_shows (window, texts[i]));
      g_assert_false (eg_probe_shows (window, texts[(i + 2) % G_N_ELEMENTS (texts)]));
    }
  eg_probe_draw_frames (GTK_WIDGET (window), 40);
  eg_probe_close (window);
}

static void
test_table_keeps_all_in_view (void)
{
  EgWindow *window = eg_probe_open (eg_family_planted (EG_FAMILY_FEEDER, 24, 1));
  EgCanvas *canvas = eg_probe_find (window, EG_TYPE_CANVAS);

  eg_canvas_fit (canvas);
  eg_probe_draw_frames (GTK_WIDGET (window), 2);
  eg_probe_rate (window, 0, "9000");
  eg_probe_act (window, "table");
  eg_probe_settle ();
  eg_probe_draw_frames (GTK_WIDGET (window), 3);
  g_assert_true (eg_box_encloses (eg_canvas_get_visible (canvas),
                                  eg_canvas_get_diagram (canvas)->node_bounds));
  eg_probe_act (window, "table");
  eg_probe_discard (window);
}

int
main (int argc, char **argv)
{
  eg_probe_init (&argc, &argv);
  g_test_add_func ("/canvas/controls-hide-no-label", test_controls_hide_no_label);
  g_test_add_func ("/canvas/large-layout-does-not-block", test_large_layout_does_not_block);
  g_test_add_func ("/canvas/pasted-pictures", test_pasted_pictures);
  g_test_add_func ("/canvas/toasts-in-a-row", test_toasts_in_a_row);
  g_test_add_func ("/canvas/table-keeps-all-in-view", test_table_keeps_all_in_view);
  return g_test_run ();
}
