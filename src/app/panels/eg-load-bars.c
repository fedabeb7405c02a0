#include "eg-load-bars.h"

#include "eg-item-text.h"
#include "eg-number-format.h"
#include "eg-rows.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

struct _EgLoadBars
{
  AdwBin parent_instance;

  EgIndexList *ranks;       /* owned by the list */
  GtkListItemFactory *rows; /* likewise */
  EgResult *result;
  GArray *sources;
};

G_DEFINE_FINAL_TYPE (EgLoadBars, eg_load_bars, ADW_TYPE_BIN)

enum
{
  NAME,
  USAGE,
  PERCENT,
  N_LABELS
};

static guint node_activated_signal;

static GtkWidget *
make_row (gpointer owner)
{
  static const char *const classes[N_LABELS] = { "name", "aside", "percent" };
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "column-spacing", 8, "row-spacing", 3, NULL);

  for (int column = 0; column < N_LABELS; column++)
    {
      GtkWidget *label = eg_label_new ("", classes[column], FALSE);

      g_object_set (label, "hexpand", column == NAME, "xalign", column == NAME ? 0.0 : 1.0,
                    "valign", GTK_ALIGN_BASELINE, NULL);
      if (column == PERCENT)
        gtk_label_set_ellipsize (GTK_LABEL (label), PANGO_ELLIPSIZE_NONE);
      gtk_grid_attach (grid, label, column, 0, 1, 1);
    }
  gtk_grid_attach (grid, gtk_progress_bar_new (), 0, 1, N_LABELS, 1);
  return GTK_WIDGET (grid);
}

static void
fill_row (gpointer owner, GtkWidget *row, guint rank)
{
  EgLoadBars *self = owner;
  GtkGrid *grid = GTK_GRID (row);
  EG_RATIONAL (load);

  if (rank >= self->sources->len)
    return;

  const EgNetwork *network = self->result->network;
  const EgFlow *flow = self->result->flow;
  guint index = g_array_index (self->sources, guint, rank);
  const EgNode *node = eg_network_node (network, index);
  const char *role = eg_item_text_get_role (network, flow, index);
  mpq_srcptr output = eg_flow_get_carried (flow, network, index);
  eg_flow_get_load (flow, network, index, load);
  eg_label_take_text (GTK_LABEL (gtk_grid_get_child_at (grid, NAME, 0)),
                      role != NULL && (node->standby || mpq_sgn (output) <= 0)
                          ? g_strdup_printf ("%s (%s)", eg_node_get_name (node), role)
                          : g_strdup (eg_node_get_name (node)));
  eg_label_take_text (GTK_LABEL (gtk_grid_get_child_at (grid, USAGE, 0)),
                      eg_format_usage (output, node->rating->value, network->unit));
  eg_label_take_text (GTK_LABEL (gtk_grid_get_child_at (grid, PERCENT, 0)),
                      eg_format_percent (load));
  gtk_progress_bar_set_fraction (GTK_PROGRESS_BAR (gtk_grid_get_child_at (grid, 0, 1)),
                                 fmin (1, eg_rational_estimate (load)));
  eg_widget_set_class (row, "overloaded", flow->breach[index] == EG_BREACH_OVERLOAD);
}

void
eg_load_bars_set_result (EgLoadBars *self, EgResult *result)
{
  g_autoptr (EgResult) old = g_steal_pointer (&self->result);

  self->result = result != NULL && result->flow != NULL ? eg_result_ref (result) : NULL;
  if (old == NULL || self->result == NULL || old->flow != result->flow)
    {
      g_array_unref (self->sources);
      self->sources = self->result != NULL
                          ? eg_flow_rank (result->flow, result->network, EG_KIND_SOURCE)
                          : g_array_new (FALSE, FALSE, sizeof (guint));
    }
  eg_rows_refill (self->rows);
  eg_index_list_set_length (self->ranks, self->sources->len);
}

static void
on_activate (EgLoadBars *self, guint rank)
{
  g_signal_emit (self, node_activated_signal, 0, g_array_index (self->sources, guint, rank));
}

static void
eg_load_bars_finalize (GObject *object)
{
  EgLoadBars *self = EG_LOAD_BARS (object);

  g_clear_pointer (&self->result, eg_result_unref);
  g_array_unref (self->sources);
  G_OBJECT_CLASS (eg_load_bars_parent_class)->finalize (object);
}

static void
eg_load_bars_class_init (EgLoadBarsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = eg_load_bars_finalize;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "loadbars");
  node_activated_signal = g_signal_new ("node-activated", EG_TYPE_LOAD_BARS, G_SIGNAL_RUN_LAST, 0,
                                        NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void
eg_load_bars_init (EgLoadBars *self)
{
  self->sources = g_array_new (FALSE, FALSE, sizeof (guint));
  self->ranks = eg_index_list_new ();
  self->rows = eg_rows_new (make_row, fill_row, self);

  GtkWidget *list = gtk_list_view_new (
      GTK_SELECTION_MODEL (gtk_no_selection_new (G_LIST_MODEL (self->ranks))), self->rows);
  gtk_list_view_set_single_click_activate (GTK_LIST_VIEW (list), TRUE);
  eg_widget_set_accessible_label (list, _ ("Loads of the sources"));
  g_signal_connect_swapped (list, "activate", G_CALLBACK (on_activate), self);
  adw_bin_set_child (ADW_BIN (self),
                     g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", list, "hscrollbar-policy",
                                   GTK_POLICY_NEVER, "overlay-scrolling", FALSE, NULL));
}
