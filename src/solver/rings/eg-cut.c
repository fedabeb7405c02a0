/* A maximum flow by shortest augmenting paths. Each round fills a whole breadth-first forest at
 * once, by one pass from its leaves and one from its roots, so a grid that is nearly a tree takes
 * few rounds of linear time. */
#include "eg-cut.h"

#include <math.h>

#define NO_ARC G_MAXUINT
#define NEGLIGIBLE 1e-13 /* of all that there is to send */

/* The rounds end after this many visits, with the cut that they have come to. */
#define MOST_VISITS 20000000

/* Arcs come in pairs, each the other's way back. */
typedef struct
{
  guint head;
  guint next; /* from the same tail */
  double capacity;
  double room;
} Arc;

typedef struct
{
  guint first_arc;
  guint entry;   /* the arc by which this round reached it */
  double wanted; /* by it and by all that was reached through it */
  double given;
} Vertex;

struct EgCutGraph
{
  GArray *arcs;
  Vertex *vertices;
  guint *queue;
  guint8 *is_reached;
  guint n_vertices;
  guint n_reached;
};

static Arc *
get_arc (const EgCutGraph *self, guint index)
{
  return &g_array_index (self->arcs, Arc, index);
}

EgCutGraph *
eg_cut_graph_new (guint n_vertices)
{
  EgCutGraph *self = g_new (EgCutGraph, 1);

  *self = (EgCutGraph){ .arcs = g_array_new (FALSE, FALSE, sizeof (Arc)),
                        .vertices = g_new0 (Vertex, n_vertices + 1),
                        .queue = g_new0 (guint, n_vertices + 1),
                        .is_reached = g_new0 (guint8, n_vertices + 1),
                        .n_vertices = n_vertices };
  for (guint i = 0; i < n_vertices; i++)
    self->vertices[i].first_arc = NO_ARC;
  return self;
}

void
eg_cut_graph_free (EgCutGraph *self)
{
  g_array_unref (self->arcs);
  g_free (self->vertices);
  g_free (self->queue);
  g_free (self->is_reached);
  g_free (self);
}

void
eg_cut_graph_add_arc (EgCutGraph *self, guint tail, guint head, double capacity)
{
  const Arc pair[] = { { head, self->vertices[tail].first_arc, capacity, 0 },
                       { tail, self->vertices[head].first_arc, 0, 0 } };

  if (tail == head)
    return;
  self->vertices[tail].first_arc = self->arcs->len;
  self->vertices[head].first_arc = self->arcs->len + 1;
  g_array_append_vals (self->arcs, pair, 2);
}

static void
reach (EgCutGraph *self, guint vertex, guint entry, double surplus)
{
  self->is_reached[vertex] = TRUE;
  self->queue[self->n_reached++] = vertex;
  self->vertices[vertex].entry = entry;
  self->vertices[vertex].wanted = MAX (0, -surplus);
}

/* Returns whether it reached a demand. */
static gboolean
grow_forest (EgCutGraph *self, const double *surplus, double negligible)
{
  gboolean has_demand = FALSE;

  self->n_reached = 0;
  memset (self->is_reached, 0, self->n_vertices);
  for (guint i = 0; i < self->n_vertices; i++)
    if (surplus[i] > negligible)
      reach (self, i, NO_ARC, surplus[i]);
  for (guint at = 0; at < self->n_reached; at++)
    {
      has_demand |= surplus[self->queue[at]] < -negligible;
      for (guint i = self->vertices[self->queue[at]].first_arc; i != NO_ARC;
           i = get_arc (self, i)->next)
        {
          const Arc *arc = get_arc (self, i);

          if (!self->is_reached[arc->head] && (arc->room > negligible || isinf (arc->room)))
            reach (self, arc->head, i, surplus[arc->head]);
        }
    }
  return has_demand;
}

static Vertex *
get_parent (const EgCutGraph *self, const Vertex *vertex)
{
  return &self->vertices[get_arc (self, vertex->entry ^ 1)->head];
}

static void
fill_forest (EgCutGraph *self, double *surplus)
{
  for (guint at = self->n_reached; at-- > 0;)
    {
      Vertex *vertex = &self->vertices[self->queue[at]];

      if (vertex->entry == NO_ARC)
        break;
      vertex->wanted = MIN (vertex->wanted, get_arc (self, vertex->entry)->room);
      get_parent (self, vertex)->wanted += vertex->wanted;
    }
  for (guint at = 0; at < self->n_reached; at++)
    {
      Vertex *vertex = &self->vertices[self->queue[at]];
      double *own = &surplus[self->queue[at]];

      if (vertex->entry == NO_ARC)
        {
          vertex->given = MIN (vertex->wanted, *own);
          *own -= vertex->given;
          continue;
        }
      vertex->given = MIN (vertex->wanted, get_parent (self, vertex)->given);
      get_parent (self, vertex)->given -= vertex->given;
      get_arc (self, vertex->entry)->room -= vertex->given;
      get_arc (self, vertex->entry ^ 1)->room += vertex->given;

      double kept = CLAMP (-*own, 0, vertex->given);
      *own += kept;
      vertex->given -= kept;
    }
}

const guint8 *
eg_cut_graph_cut (EgCutGraph *self, double *surplus)
{
  guint rounds_left = MOST_VISITS / (self->n_vertices + self->arcs->len + 1) + 4;
  double negligible = 0;

  for (guint i = 0; i < self->arcs->len; i++)
    get_arc (self, i)->room = get_arc (self, i)->capacity;
  for (guint i = 0; i < self->n_vertices; i++)
    negligible += NEGLIGIBLE * MAX (0, -surplus[i]);
  while (grow_forest (self, surplus, negligible) && rounds_left-- > 0)
    fill_forest (self, surplus);
  return self->is_reached;
}
