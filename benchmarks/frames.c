/* How long the main thread works for each frame while a large network is panned, dragged and
 * selected in the real window. Usage: frames [NODES] */
#include "eg-application.h"
#include "eg-families.h"
#include "eg-job.h"
#include "eg-window-private.h"

#include <stdlib.h>
#include <time.h>

#define N_FRAMES 120

typedef struct
{
  EgWindow *window;
  EgCanvas *canvas;
  EgGesture *gesture;
  EgPoint node; /* where one in the middle of the view is, on the screen */
} Scene;

static double
get_busy_milliseconds (void)
{
  struct timespec time;

  (void) clock_gettime (CLOCK_THREAD_CPUTIME_ID, &time);
  return (double) time.tv_sec * 1e3 + (double) time.tv_nsec / 1e6;
}

static void
draw_frame (const Scene *scene)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock (GTK_WIDGET (scene->canvas));

  gtk_widget_queue_draw (GTK_WIDGET (scene->canvas));
  for (gint64 frame = gdk_frame_clock_get_frame_counter (clock);
       gdk_frame_clock_get_frame_counter (clock) == frame;)
    g_main_context_iteration (NULL, TRUE);
}

static EgGesture *
press (const Scene *scene, EgPoint on_screen)
{
  EgPointer pointer = eg_canvas_make_pointer (scene->canvas, on_screen, 0);

  return eg_gesture_begin (EG_TOOL_SELECT, scene->window->editor,
                           eg_canvas_get_diagram (scene->canvas), &pointer);
}

static void
pan (Scene *scene, int frame)
{
  EgCamera camera = eg_canvas_get_camera (scene->canvas);

  camera.origin.x += (frame < N_FRAMES / 2 ? 5 : -5) / camera.zoom;
  eg_canvas_set_camera (scene->canvas, camera);
}

static void
drag (Scene *scene, int frame)
{
  EgPointer pointer = eg_canvas_make_pointer (
      scene->canvas, (EgPoint){ scene->node.x + 2 * frame, scene->node.y + frame }, GDK_ALT_MASK);

  if (scene->gesture == NULL)
    scene->gesture = press (scene, scene->node);
  eg_gesture_update (scene->gesture, &pointer);
  eg_canvas_follow_gesture (scene->canvas, scene->gesture);
}

static void
click (Scene *scene, int frame)
{
  g_autoptr (EgGesture) gesture = press (scene, frame % 2 == 0 ? scene->node : (EgPoint){ 3, 3 });

  eg_gesture_finish (gesture);
}

static int
compare_times (const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static void
measure (Scene *scene, void (*step) (Scene *scene, int frame))
{
  double times[N_FRAMES];

  eg_jobs_wait ();
  for (int frame = 0; frame < N_FRAMES; frame++)
    {
      double start = get_busy_milliseconds ();

      step (scene, frame);
      draw_frame (scene);
      times[frame] = get_busy_milliseconds () - start;
    }
  eg_canvas_follow_gesture (scene->canvas, NULL);
  g_clear_pointer (&scene->gesture, eg_gesture_free);
  qsort (times, N_FRAMES, sizeof times[0], compare_times);
  g_print (" %.1f (%.1f) |", times[N_FRAMES / 2], times[N_FRAMES * 95 / 100]);
}

int
main (int argc, char **argv)
{
  g_autoptr (EgApplication) application = eg_application_new ();
  g_autoptr (EgNetwork) network = eg_family_planted (
      EG_FAMILY_FEEDER, argc > 1 ? (guint) g_ascii_strtoull (argv[1], NULL, 10) : 10000, 1);
  const double zooms[] = { 1, 0.5, 0.2, 0 };

  g_application_register (G_APPLICATION (application), NULL, NULL);

  EgWindow *window = eg_window_new (GTK_APPLICATION (application));
  Scene scene = { .window = window, .canvas = eg_canvas_editor_get_canvas (window->canvas_editor) };
  eg_layout_arrange (network);

  g_autoptr (EgDocument) document = eg_document_new_for_network (network);
  eg_editor_reset (window->editor, document);
  eg_window_show_editor (window);
  gtk_window_present (GTK_WINDOW (window));
  eg_jobs_wait ();
  draw_frame (&scene);

  g_print ("%u nodes; milliseconds a frame: median (95th percentile)\n\n| zoom | pan | drag | "
           "select |\n| --- | --- | --- | --- |\n",
           network->nodes->len);
  for (guint i = 0; i < G_N_ELEMENTS (zooms); i++)
    {
      EgPoint node = eg_network_locate (network, network->nodes->len / 2);

      if (zooms[i] > 0)
        eg_canvas_set_camera (scene.canvas, eg_camera_aim (node, (EgPoint){ 450, 350 }, zooms[i]));
      else
        eg_canvas_fit (scene.canvas);
      scene.node = eg_camera_to_screen (eg_canvas_get_camera (scene.canvas), node);
      g_print ("| %.0f %% |", eg_canvas_get_camera (scene.canvas).zoom * 100);
      measure (&scene, pan);
      measure (&scene, drag);
      measure (&scene, click);
      g_print ("\n");
    }
  return 0;
}
