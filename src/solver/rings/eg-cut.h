/* Finds the narrowest cut between supplies and demands in a graph, in doubles.
 *
 * It only proposes: any cut gives a true bound once it is measured exactly, and rounding can at
 * worst make that bound a little weaker. */
#pragma once

#include <glib.h>

typedef struct EgCutGraph EgCutGraph;

EgCutGraph *eg_cut_graph_new (guint n_vertices);
void eg_cut_graph_free (EgCutGraph *self);

/* One way only. @capacity may be infinite. */
void eg_cut_graph_add_arc (EgCutGraph *self, guint tail, guint head, double capacity);

/* Sends as much as it can from the vertices with a @surplus above 0 to those with one below, and
 * uses @surplus up. Returns, by vertex, whether what is left could still get there; no infinite arc
 * leaves those vertices. The flags are the graph's, until the next call. */
const guint8 *eg_cut_graph_cut (EgCutGraph *self, double *surplus);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgCutGraph, eg_cut_graph_free)
