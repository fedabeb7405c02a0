/* Drawing on the canvas of the real window. */
#include "eg-window-driver.h"

#include <gdk-pixbuf/gdk-pixbuf.h>

static void
test_draw_and_reopen (void)
{
  g_autofree char *path = eg_test_path ("drawn.graphml");
  GSubprocess *app = eg_drive_launch (NULL, "^Equigrid");

  eg_drive ("key ctrl+n\n");
  eg_drive_focus ("^Untitled");
  eg_drive (
      "key 2 mousemove 205 292 click 1 sleep 0.5 mousemove 605 292 click 1 key 4 mousemove 405 "
      "292 click 1 key 5\n");
  eg_drive_drag (205, 292, 405, 292);
  eg_drive_drag (605, 292, 405, 292);
  eg_drive (
      "key 1 mousemove 405 292 click 1 key F2 sleep 0.7\ntype Mill\nkey Tab\ntype 0.04MW\nkey "
      "Return sleep 0.5\n");
  eg_drive ("key Delete ctrl+z ctrl+Return ctrl+s\n");
  eg_drive_choose_file ("^Save As", path);
  eg_drive_focus ("^drawn.graphml");
  eg_drive_await_network ("ctrl+s", path,
                          "^Source 1=100 ^Source 2=100 #Mill=40 Source 1>Mill Source 2>Mill");
  eg_drive_quit (app);

  /* By keyboard alone: find a node, go to its link and reverse it, then add a sink to it. */
  app = eg_drive_launch (path, "^drawn.graphml");
  eg_drive ("key ctrl+f sleep 0.3\ntype 2\nkey Return Next ctrl+r\n");
  eg_drive_await_network ("ctrl+s", path,
                          "^Source 1=100 ^Source 2=100 #Mill=40 Source 1>Mill Source 2<Mill");
  eg_drive ("key ctrl+Return ctrl+f sleep 0.3\ntype 2\nkey Return shift+Return\n");
  eg_drive_await_network (
      "ctrl+s", path,
      "^Source 1=100 ^Source 2=100 #Mill=40 #Sink 1=40 Source 1>Mill Source 2>Mill "
      "Source 2>Sink 1");
  eg_drive_quit (app);
}

/* A new document, saved as @path. Its point 0, 0 stays at the canvas's corner, 5, 52 on the screen.
 */
static GSubprocess *
begin_drawing (const char *path)
{
  GSubprocess *app = eg_drive_launch (NULL, "^Equigrid");
  g_autofree char *name = g_path_get_basename (path);

  eg_drive ("key ctrl+n\n");
  eg_drive_focus ("^Untitled");
  eg_drive ("key ctrl+s\n");
  eg_drive_choose_file ("^Save As", path);
  eg_drive_focus (name);
  return app;
}

static void
test_nothing_changes_by_accident (void)
{
  g_autofree char *path = eg_test_path ("hinted.graphml");
  GSubprocess *app = begin_drawing (path);

  /* As the empty canvas says. */
  eg_drive ("mousemove 38 119 click 1 mousemove 205 292 click 1 sleep 0.5\n");
  eg_drive_drag (205, 292, 405, 292);
  eg_drive_drag (405, 292, 605, 292);
  eg_drive_await_network ("ctrl+s", path,
                          "^Source 1=100 oSwitch 1 #Sink 1=10 Source 1>Switch 1 Switch 1>Sink 1");

  /* Letters name a node, even if Enter comes twice, and do nothing to a link. */
  eg_drive ("type 'lorn 2 4kW'\nkey Return Return Return 1 Next\ntype lorn\n");
  eg_drive_await_network ("ctrl+s", path,
                          "^Source 1=100 oSwitch 1 #lorn 2=4 Source 1>Switch 1 Switch 1>lorn 2");

  /* The name lies where the handle on that side would. Saving applies what is typed. */
  eg_drive ("mousemove 640 286 sleep 0.5 click --repeat 2 --delay 60 1 sleep 0.3\ntype Clinic\n");
  eg_drive_await_network ("ctrl+s", path,
                          "^Source 1=100 oSwitch 1 #Clinic=4 Source 1>Switch 1 Switch 1>Clinic");

  /* Escape gives up what is typed, and a refused rating keeps the form open. */
  eg_drive ("key Return\ntype Oops\nkey Escape Return x Return ctrl+a 7 Return\n");
  eg_drive_await_network ("ctrl+s", path,
                          "^Source 1=100 oSwitch 1 #Clinic=7 Source 1>Switch 1 Switch 1>Clinic");

  /* Digits that begin a name or a rating are typed, and leave the tool as it was. */
  eg_drive ("type '3 Oaks'\nkey Return\ntype '25 kW'\nkey Return\nmousemove 400 600 click 1\n");
  eg_drive_await_network ("ctrl+s", path,
                          "^Source 1=100 oSwitch 1 #3 Oaks=25 Source 1>Switch 1 Switch 1>3 Oaks");
  eg_drive_quit (app);
}

#define CLICK(place) "mousemove " place " click 1 sleep 0.5"
#define DRAG(from, to)                                                                             \
  "mousemove " from " sleep 0.1 mousedown 1 mousemove " to " sleep 0.1 mouseup 1 sleep 0.5"
#define SOURCE_TOOL "38 119"
#define SWITCH_TOOL "38 153"

/* Which way its links point is the solver's business. */
static void
assert_village (const char *path)
{
  g_autofree char *text = NULL;

  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));

  g_autoptr (EgReading) reading = eg_test_read (text);
  eg_assert_text (
      g_strdelimit (eg_test_describe (reading->network), "<>", '-'),
      "^Grid=100 oA=200 oB=120 oC=100 oD=80 ^Roof=60 ^Barn=30 ^Lane=30 #Hall=8 #Pump=9 #Homes=28 "
      "#Bakery=16 #School=12 #Dairy=22 "
      "Grid-A A-B B-C C-D D-Roof C-Barn B-Lane A-Hall A-Pump A-Homes D-Bakery D-School D-Dairy");
}

static void
test_village_in_few_actions (void)
{
  static const char *const actions[] = {
    "key 2",
    CLICK ("125 412"),
    "type 'Grid 100 kW'",
    DRAG ("125 412", "285 412"),
    "type 'A 200 kW'",
    CLICK (SWITCH_TOOL),
    DRAG ("285 412", "445 412"),
    "type 'B 120 kW'",
    DRAG ("445 412", "605 412"),
    "type 'C 100 kW'",
    DRAG ("605 412", "765 412"),
    "type 'D 80 kW'",
    CLICK (SOURCE_TOOL),
    DRAG ("765 412", "765 212"),
    "type 'Roof 60 kW'",
    DRAG ("605 412", "605 212"),
    "type 'Barn 30 kW'",
    DRAG ("445 412", "445 212"),
    "type 'Lane 30 kW'",
    CLICK ("285 412"),
    "key shift+Return",
    "type 'Hall 8 kW'",
    "key shift+Return",
    "type 'Pump 9 kW'",
    "key shift+Return",
    "type 'Homes 28 kW'",
    "key Return",
    CLICK ("765 412"),
    "key Insert",
    "type 'Bakery 16 kW'",
    "key Insert",
    "type 'School 12 kW'",
    "key Insert",
    "type 'Dairy 22 kW'",
    "key Return",
  };
  g_autofree char *path = eg_test_path ("village.graphml");
  GSubprocess *app = begin_drawing (path);

  G_STATIC_ASSERT (G_N_ELEMENTS (actions) == 35);
  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    eg_drive ("%s\n", actions[i]);
  eg_drive_await_text ("ctrl+s", path, ">Dairy<.*>22<");
  assert_village (path);
  eg_drive_quit (app);
}

static char *
write_picture (void)
{
  g_autoptr (GdkPixbuf) pixels = gdk_pixbuf_new (GDK_COLORSPACE_RGB, FALSE, 8, 80, 40);
  char *path = eg_test_path ("site.png");

  gdk_pixbuf_fill (pixels, 0x80c080ff);
  g_assert_true (gdk_pixbuf_save (pixels, path, "png", NULL, NULL));
  return path;
}

static void
test_site (void)
{
  g_autofree char *path = eg_test_path ("site.graphml");
  g_autofree char *picture = write_picture ();
  GSubprocess *app = begin_drawing (path);

  /* One drag from the shelf, and then the keyboard alone. */
  eg_drive ("key ctrl+i sleep 0.5\n");
  eg_drive_drag (160, 110, 605, 412);
  eg_drive (
      "key Insert\ntype 'Mill 4 kW'\nkey Return alt+Down Next ctrl+b ctrl+z Return 5 Return\n");
  eg_drive_await_text (
      "ctrl+s", path, ">Solar array<.*>solar<.*>Mill<.*\"label_offset\">.*\"capacity\">5<.*>line<");
  eg_drive (
      "key Escape ctrl+a ctrl+i Down Down Down Down Down Right Return\ntype North\nkey Return\n");
  eg_drive ("key ctrl+i Down Down Down Down Down Return\ntype 'Dug in 1987'\nkey Return\n");
  eg_drive_await_text ("ctrl+s", path, "Dug in 1987.*North");

  eg_drive ("key ctrl+i Down Down Down Down Down Right Right Return\n");
  eg_drive_choose_file ("^Choose a Site Plan", picture);
  eg_drive_focus ("^[^s]+ site.graphml");
  eg_drive ("key shift+F10 sleep 0.7 key e sleep 0.5 key Return\ntype '0.3 km'\nkey Return\n");
  eg_drive_await_text ("ctrl+s", path, "metres&quot;: 300\\b");
  eg_drive_quit (app);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/drawing/draw-and-reopen", test_draw_and_reopen);
  g_test_add_func ("/drawing/nothing-changes-by-accident", test_nothing_changes_by_accident);
  g_test_add_func ("/drawing/village-in-few-actions", test_village_in_few_actions);
  g_test_add_func ("/drawing/site", test_site);
  return g_test_run ();
}
