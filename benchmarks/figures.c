/* How long it takes to lay networks out and to compose them for a width of 160 mm. */
#include "eg-families.h"
#include "eg-figure.h"
#include "eg-layout.h"
#include "eg-picture.h"
#include "eg-test.h"

static void
measure (EgFamily family, guint n_nodes)
{
  g_autoptr (EgNetwork) network = eg_family_planted (family, n_nodes, 1);
  g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_VALID, NULL);
  EgFigureOptions options = { .annotations = EG_ANNOTATE_ALL,
                              .legend = TRUE,
                              .verdict = TRUE,
                              .room = eg_picture_get_room (&(EgPictureOptions){
                                  .format = EG_PICTURE_PDF, .width.millimetres = 160 }) };
  g_autoptr (GTimer) timer = g_timer_new ();

  eg_layout_arrange_for (network, eg_figure_get_drawing_size (options.room));

  double layout = g_timer_elapsed (timer, NULL);
  g_autoptr (EgDiagram) diagram = eg_test_diagram (network, result);
  g_autoptr (EgScene) scene = eg_figure_build (diagram, result, &options);
  g_print (" %.0f + %.0f |", 1000 * layout, 1000 * (g_timer_elapsed (timer, NULL) - layout));
}

int
main (void)
{
  static const char *const names[EG_N_FAMILIES] = { "feeder", "village", "random", "star",
                                                    "chain" };

  g_print ("Milliseconds to lay out + to compose\n\n| family | 100 | 1,000 | 10,000 |\n"
           "| --- | --- | --- | --- |\n");
  for (EgFamily family = 0; family < EG_N_FAMILIES; family++)
    {
      g_print ("| %s |", names[family]);
      for (guint n_nodes = 100; n_nodes <= 10000; n_nodes *= 10)
        measure (family, n_nodes);
      g_print ("\n");
    }
  return 0;
}
