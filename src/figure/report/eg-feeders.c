#include "eg-feeders.h"

#include "eg-field.h"
#include "eg-layout.h"
#include "eg-ties.h"
#include "eg-view.h"

#include <glib/gi18n-lib.h>

#define USUAL_SIZE 80 /* in nodes with glyphs */
#define MOST_FULL_PARTS 16
#define SMALLEST_SHARE 6 /* a part has at least this fraction of the usual size */

typedef struct
{
  const EgTopology *tree;
  guint *sizes;   /* by node, of all beyond it */
  guint *targets; /* by node, the size at which its feeder is cut */
  guint8 *is_head;
  guint usual, least;
} Cutter;

static guint
get_parent (const Cutter *self, guint node)
{
  return self->tree->parent[node].node;
}

/* The station is all from the root up to the first node that has several large branches. Those are
 * the feeders, and each is shared out evenly among the pages that it needs. */
static void
find_feeders (Cutter *self)
{
  const EgTopology *tree = self->tree;
  g_autofree guint *n_large = g_new0 (guint, tree->n_nodes + 1);
  g_autofree guint8 *is_in_station = g_new0 (guint8, tree->n_nodes + 1);

  for (guint node = 0; node < tree->n_nodes; node++)
    if (get_parent (self, node) != EG_NONE && self->sizes[node] >= self->least)
      n_large[get_parent (self, node)]++;
  for (guint i = 0; i < tree->n_nodes; i++)
    {
      guint node = tree->order[i], parent = get_parent (self, node), size = self->sizes[node];
      gboolean leaves_station = parent != EG_NONE && is_in_station[parent] && size >= self->least;

      is_in_station[node] = parent == EG_NONE || (leaves_station && n_large[parent] == 1);
      self->is_head[node] = parent == EG_NONE || (leaves_station && !is_in_station[node] &&
                                                  self->sizes[parent] > self->usual);
      self->targets[node] =
          self->is_head[node] ? (size <= self->usual ? G_MAXUINT : size / (size / self->usual + 1))
                              : self->targets[parent];
    }
}

static void
cut_feeders (Cutter *self, const guint8 *is_in_span)
{
  const EgTopology *tree = self->tree;
  g_autofree guint *uncut = g_new0 (guint, tree->n_nodes + 1);

  for (guint i = tree->n_nodes; i-- > 0;)
    {
      guint node = tree->order[i];

      uncut[node] += !is_in_span[node];
      self->is_head[node] |= uncut[node] >= self->targets[node] && !is_in_span[node];
      if (!self->is_head[node])
        uncut[get_parent (self, node)] += uncut[node];
    }
  g_free (self->sizes);
  self->sizes = g_steal_pointer (&uncut);
}

/* A scrap, such as a station by itself, joins the part above it or else the next one. */
static void
number_parts (const Cutter *self, EgFeeders *feeders)
{
  guint n_in_last = G_MAXUINT;

  for (guint i = 0; i < self->tree->n_nodes; i++)
    {
      guint node = self->tree->order[i], parent = get_parent (self, node);

      if (parent != EG_NONE && (!self->is_head[node] || self->sizes[node] < self->least))
        {
          feeders->parts[node] = feeders->parts[parent];
          continue;
        }
      if (n_in_last >= self->least)
        {
          g_array_append_val (feeders->heads, node);
          n_in_last = 0;
        }
      feeders->parts[node] = feeders->heads->len - 1;
      n_in_last += self->sizes[node];
    }
}

EgFeeders *
eg_feeders_new (const EgDiagram *diagram)
{
  g_autoptr (EgNetwork) operated = eg_network_copy (diagram->network);
  guint n_nodes = operated->nodes->len;

  for (guint i = 0; i < operated->links->len; i++)
    eg_network_link (operated, i)->open = eg_diagram_is_open (diagram, i);

  g_autoptr (EgTopology) tree = eg_ties_root_at_main_sources (operated);
  g_autofree guint *targets = g_new0 (guint, n_nodes + 1);
  g_autofree guint8 *is_head = g_new0 (guint8, n_nodes + 1);
  guint usual = MAX (USUAL_SIZE, n_nodes / MOST_FULL_PARTS);
  Cutter cutter = { tree,  g_new0 (guint, n_nodes + 1), targets, is_head,
                    usual, usual / SMALLEST_SHARE };
  EgFeeders *self = g_new (EgFeeders, 1);

  *self = (EgFeeders){ diagram, g_array_new (FALSE, FALSE, sizeof (guint)),
                       g_new0 (guint, n_nodes + 1) };
  for (guint i = n_nodes; i-- > 0;)
    {
      guint node = tree->order[i];

      cutter.sizes[node] += !diagram->is_in_span[node];
      if (tree->parent[node].node != EG_NONE)
        cutter.sizes[tree->parent[node].node] += cutter.sizes[node];
    }
  find_feeders (&cutter);
  cut_feeders (&cutter, diagram->is_in_span);
  number_parts (&cutter, self);
  g_free (cutter.sizes);
  return self;
}

void
eg_feeders_free (EgFeeders *self)
{
  g_array_unref (self->heads);
  g_free (self->parts);
  g_free (self);
}

guint
eg_feeders_sum_demand (const EgFeeders *self, guint part, mpq_ptr demand)
{
  guint count = 0;

  mpq_set_ui (demand, 0, 1);
  for (guint i = 0; i < self->diagram->network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (self->diagram->network, i);

      if (self->parts[i] == part && node->kind == EG_KIND_SINK && node->rating != NULL)
        {
          mpq_add (demand, demand, node->rating->value);
          count++;
        }
    }
  return count;
}

static guint8 *
list_shown (const EgFeeders *self, guint part)
{
  const EgDiagram *diagram = self->diagram;
  guint8 *is_shown = g_new0 (guint8, diagram->network->nodes->len + 1);

  for (guint i = 0; i < diagram->network->nodes->len; i++)
    is_shown[i] = self->parts[i] == part && !diagram->is_in_span[i];
  for (guint i = 0; i < diagram->network->links->len; i++)
    if (self->parts[diagram->spans[i].from] == part || self->parts[diagram->spans[i].to] == part)
      is_shown[diagram->spans[i].from] = is_shown[diagram->spans[i].to] = TRUE;
  return is_shown;
}

/* The node that feeds the part stands in for its source, so that the layout starts there. */
static EgNetwork *
extract (const EgFeeders *self, guint part, const guint8 *is_shown, guint *indices)
{
  const EgDiagram *diagram = self->diagram;
  EgNetwork *piece = eg_network_copy_properties (diagram->network);
  guint head = g_array_index (self->heads, guint, part);
  g_autoptr (EgQuantity) vast = eg_quantity_parse ("1e15", NULL);

  for (guint i = 0; i < diagram->network->nodes->len; i++)
    if (is_shown[i])
      {
        indices[i] = piece->nodes->len;
        eg_records_append (EG_DOMAIN_NODE, piece->nodes, eg_network_node (diagram->network, i), 1);
        if (self->parts[i] != part)
          eg_network_node (piece, indices[i])->kind = EG_KIND_SINK;
      }
  for (guint i = 0; i < diagram->network->links->len; i++)
    {
      const EgSpan *span = &diagram->spans[i];
      gboolean has_from = self->parts[span->from] == part, has_to = self->parts[span->to] == part;
      guint outer = has_from ? span->to : span->from, inner = has_from ? span->from : span->to;
      gboolean is_open = eg_diagram_is_span_open (diagram, span);

      if (span->link != i || (!has_from && !has_to))
        continue;

      guint link = eg_network_add_link (piece, indices[span->from], indices[span->to]);
      eg_network_link (piece, link)->open = has_from && has_to && is_open;
      if (has_from != has_to && !is_open && self->parts[outer] < part &&
          (inner == head || span->line == head))
        {
          eg_network_node (piece, indices[outer])->kind = EG_KIND_SOURCE;
          eg_node_set_rating (eg_network_node (piece, indices[outer]), vast);
        }
    }
  return piece;
}

static EgDocument *
lay_out (const EgFeeders *self, guint part, const guint8 *is_shown, EgPoint page)
{
  g_autoptr (EgNetwork) moved = eg_network_copy (self->diagram->network);
  g_autofree guint *indices = g_new0 (guint, moved->nodes->len + 1);
  g_autoptr (EgNetwork) piece = extract (self, part, is_shown, indices);
  EgDocument *document = eg_document_copy_with_network (self->diagram->document, moved);

  eg_layout_arrange_for (piece, page);
  eg_layout_forget_places (moved);
  for (guint i = 0; i < moved->nodes->len; i++)
    if (is_shown[i])
      eg_node_set_position (eg_network_node (moved, i), eg_network_locate (piece, indices[i]));
  for (EgDomain domain = EG_N_GRAPH_DOMAINS; domain < EG_N_DOMAINS; domain++)
    g_array_set_size (eg_document_get_records (document, domain), 0);
  return document;
}

EgDiagram *
eg_feeders_draw_part (const EgFeeders *self, guint part, const EgPoint *page)
{
  g_autofree guint8 *is_shown = list_shown (self, part);
  g_autoptr (EgDocument) document = page != NULL ? lay_out (self, part, is_shown, *page)
                                                 : eg_document_ref (self->diagram->document);
  g_autoptr (EgDiagram) moved = eg_diagram_new_moved ((EgDiagram *) self->diagram, document);
  EgDiagram *diagram = eg_diagram_copy (moved);

  for (guint i = 0; i < diagram->network->nodes->len; i++)
    if (is_shown[i] && self->parts[i] != part)
      {
        g_autofree char *words = g_strdup_printf (_ ("in part %u"), self->parts[i] + 1);

        diagram->node_marks[i] = eg_diagram_make_mark (diagram, EG_TONE_PLAIN, words);
      }
  for (guint i = 0; i < diagram->network->links->len; i++)
    if (self->parts[diagram->spans[i].from] != part && self->parts[diagram->spans[i].to] != part)
      diagram->link_marks[i].tone = EG_TONE_HIDDEN;
  eg_diagram_keep_only (diagram, is_shown);
  return diagram;
}

static EgPoint
locate_roughly (const EgDiagram *diagram, EgCamera camera, guint node)
{
  EgPoint point = eg_camera_to_screen (camera, eg_network_locate (diagram->network, node));

  return (EgPoint){ round (point.x), round (point.y) };
}

EgScene *
eg_feeders_draw_key_map (const EgFeeders *self, guint part, double size)
{
  const EgDiagram *diagram = self->diagram;
  EgBox square = { 0, 0, size, size };
  EgCamera camera = eg_camera_fit (diagram->node_bounds, eg_box_grow (square, -6), INFINITY);
  EgScene *scene = eg_scene_new ();

  eg_scene_add_box (scene, square, 4, (EgPen){ .stroke = EG_INK_TRACK, .width = 1 });
  for (int is_picked = 0; is_picked <= 1; is_picked++)
    for (guint i = 0; i < diagram->network->links->len; i++)
      {
        const EgSpan *span = &diagram->spans[i];
        EgSegment line = { locate_roughly (diagram, camera, span->from),
                           locate_roughly (diagram, camera, span->to) };

        if (span->link == i && eg_segment_length (line) > 0 &&
            !eg_diagram_is_span_open (diagram, span) &&
            is_picked == (self->parts[span->from] == part && self->parts[span->to] == part))
          eg_scene_add_line (scene, line,
                             (EgPen){ .stroke = is_picked ? EG_INK_SINK : EG_INK_IDLE,
                                      .width = is_picked ? 1.8 : 0.6 });
      }
  return scene;
}
