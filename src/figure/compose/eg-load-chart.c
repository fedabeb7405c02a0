#include "eg-load-chart.h"

#include "eg-item-text.h"
#include "eg-number-format.h"

#include <glib/gi18n-lib.h>

#define ROW_HEIGHT 22.0
#define BAR_HEIGHT 13.0
#define TEXT_SIZE 12.5
#define VALUE_WIDTH 62.0
#define MOST_IDLE_BARS 3

typedef struct
{
  EgScene *scene;
  const EgNetwork *network;
  const EgFlow *flow;
  double left, full; /* where bars start, and the length of 100 % */
  double right;
  double y;
} Chart;

static void
add_bar (Chart *self, guint node)
{
  const EgFont font = EG_FONT (TEXT_SIZE, FALSE);
  gboolean is_over = self->flow->breach[node] == EG_BREACH_OVERLOAD;
  g_autofree char *name = eg_text_shorten (eg_node_get_name (eg_network_node (self->network, node)),
                                           font, self->left - 10);
  EgBox track = { self->left, self->y + 1, self->left + self->full, self->y + 1 + BAR_HEIGHT };
  EG_RATIONAL (load);

  eg_flow_get_load (self->flow, self->network, node, load);
  g_autofree char *percent =
      eg_node_is_out (eg_network_node (self->network, node)) ||
              mpq_sgn (eg_flow_get_carried (self->flow, self->network, node)) < 0
          ? g_strdup (eg_item_text_get_role (self->network, self->flow, node))
          : eg_format_percent (load);
  eg_scene_add_text (self->scene, (EgPoint){ 0, self->y }, EG_ALIGN_LEFT, name, font, EG_INK_TEXT);
  if (is_over)
    track.right = self->left + self->full * eg_rational_estimate (load);
  eg_scene_add_gauge (self->scene, track, eg_rational_estimate (load), is_over);
  eg_scene_add_text (self->scene, (EgPoint){ self->right, self->y }, EG_ALIGN_RIGHT, percent,
                     EG_FONT (TEXT_SIZE, TRUE), is_over ? EG_INK_FAULT : EG_INK_TEXT);
  self->y += ROW_HEIGHT;
}

static void
add_gap (Chart *self, guint n_skipped)
{
  g_autofree char *text = g_strdup_printf (
      g_dngettext (GETTEXT_PACKAGE, "%u more source", "%u more sources", n_skipped), n_skipped);

  eg_scene_add_text (self->scene, (EgPoint){ self->left, self->y }, EG_ALIGN_LEFT, text,
                     EG_FONT (TEXT_SIZE, FALSE), EG_INK_SOFT_TEXT);
  self->y += ROW_HEIGHT;
}

static void
add_limit (Chart *self)
{
  double x = self->left + self->full;
  EG_RATIONAL (one);

  mpq_set_ui (one, 1, 1);
  g_autofree char *full = eg_format_percent (one);
  eg_scene_add_line (self->scene, (EgSegment){ { x, -3 }, { x, self->y - 4 } },
                     (EgPen){ .stroke = EG_INK_LINE, .width = 1, .dash = EG_DASH_DASHES });
  eg_scene_add_text (self->scene, (EgPoint){ x, self->y - 2 }, EG_ALIGN_CENTRE, full,
                     EG_FONT (10.5, FALSE), EG_INK_SOFT_TEXT);
}

EgScene *
eg_load_chart_build (const EgNetwork *network, const EgFlow *flow, double width, guint most_bars)
{
  g_autoptr (GArray) sources = eg_flow_rank (flow, network, EG_KIND_SOURCE);
  guint n_skipped = sources->len > most_bars ? sources->len - most_bars + 1 : 0;
  guint first_skipped = most_bars * 3 / 4;
  Chart self = { .scene = eg_scene_new (), .network = network, .flow = flow, .right = width };

  /* A row of empty bars says no more than their number. */
  guint n_busy = 0;
  while (n_busy < sources->len &&
         mpq_sgn (eg_flow_get_carried (flow, network, g_array_index (sources, guint, n_busy))) != 0)
    n_busy++;
  if (n_busy < most_bars && sources->len > n_busy + MOST_IDLE_BARS + 1)
    {
      first_skipped = n_busy + 1;
      n_skipped = sources->len - first_skipped - 1;
    }
  for (guint i = 0; i < MIN (sources->len, 1000); i++)
    self.left = fmax (self.left, eg_text_measure (eg_node_get_name (eg_network_node (
                                                      network, g_array_index (sources, guint, i))),
                                                  EG_FONT (TEXT_SIZE, FALSE)));
  self.left = fmin (self.left + 16, width * 0.42);
  self.full = (width - VALUE_WIDTH - self.left) / fmax (1, eg_rational_estimate (flow->max_load));
  for (guint i = 0; i < sources->len; i++)
    if (n_skipped > 0 && i == first_skipped)
      {
        add_gap (&self, n_skipped);
        i += n_skipped - 1;
      }
    else
      add_bar (&self, g_array_index (sources, guint, i));
  if (sources->len > 0)
    add_limit (&self);
  return self.scene;
}
