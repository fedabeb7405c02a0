#include "eg-diagram.h"

#include "eg-landmarks.h"
#include "eg-number-format.h"

#include <glib/gi18n-lib.h>

static const char *
describe_problem (const EgProblem *problem, const EgNode *node)
{
  switch (problem->kind)
    {
    case EG_PROBLEM_INCOMPLETE:
      return node->kind == EG_KIND_UNKNOWN ? _ ("needs a kind") : _ ("needs a rating");
    case EG_PROBLEM_NO_SOURCE:
      return problem->nodes->len == 1 ? _ ("not connected") : _ ("no source");
    case EG_PROBLEM_UNFED:
      return _ ("not supplied");
    case EG_PROBLEM_BOTTLENECK:
      return _ ("full");
    default:
      return _ ("overloaded");
    }
}

static EgMark
mark_shed (EgDiagram *self, guint node)
{
  EG_RATIONAL (shed);

  eg_flow_get_shed (self->flow, self->network, node, shed);

  g_autofree char *amount = eg_format_short_amount (shed, self->network->unit);
  g_autofree char *words = g_strdup_printf (_ ("%s shed"), amount);
  return eg_diagram_make_mark (self, EG_TONE_FAULT, words);
}

static void
mark_problem (EgDiagram *self, const EgProblem *problem)
{
  for (guint i = 0; i < problem->links->len; i++)
    {
      EgMark *mark = &self->link_marks[g_array_index (problem->links, guint, i)];

      mark->tone = EG_TONE_FAULT;
      if (i + 1 == problem->links->len)
        mark->words = _ ("closes a loop");
    }
  for (guint i = 0; problem->kind != EG_PROBLEM_LOOP && i < problem->nodes->len; i++)
    {
      guint node = g_array_index (problem->nodes, guint, i);

      if (problem->kind == EG_PROBLEM_SHED)
        self->node_marks[node] = mark_shed (self, node);
      else if (self->node_marks[node].words == NULL)
        self->node_marks[node] =
            (EgMark){ describe_problem (problem, eg_network_node (self->network, node)),
                      EG_TONE_FAULT };
    }
}

static GHashTable *
choose_stubs (const EgDiagram *self)
{
  g_autofree guint8 *is_open = g_new (guint8, self->network->links->len + 1);
  g_autofree EgSpan *spans = g_memdup2 (self->spans, self->network->links->len * sizeof (EgSpan));

  for (guint i = 0; i < self->network->links->len; i++)
    {
      is_open[i] = eg_diagram_is_span_open (self, &self->spans[i]);
      spans[i].link = self->link_marks[i].tone == EG_TONE_HIDDEN ? EG_NONE : spans[i].link;
    }
  return eg_link_stubs_choose (self->network, spans, is_open, self->spacing);
}

static void
find_bounds (EgDiagram *self)
{
  self->bounds = self->node_bounds = eg_layout_get_bounds (self->network);
  for (guint i = 0; i < self->network->links->len; i++)
    if (eg_network_link (self->network, i)->bends != NULL)
      self->bounds = eg_box_join (self->bounds,
                                  eg_document_get_item_bounds (self->document, eg_link_item (i)));
  for (EgItem item = { EG_N_GRAPH_DOMAINS, 0 }; item.domain < EG_N_DOMAINS; item.domain++)
    for (item.index = 0; item.index < eg_document_count (self->document, item.domain); item.index++)
      self->bounds = eg_box_join (self->bounds, eg_document_get_item_bounds (self->document, item));
}

static const char *
describe_demand (EgDiagram *self, const EgArea *area)
{
  EG_RATIONAL (demand);

  eg_area_sum_demand (area, self->network, demand);

  g_autofree char *amount = eg_format_short_amount (demand, self->network->unit);
  /* Translators: under the name of an area, what its consumers need together. */
  g_autofree char *words = g_strdup_printf (_ ("%s of demand"), amount);
  return g_string_chunk_insert (self->strings, words);
}

static guint *
find_stems (const EgDiagram *self)
{
  const EgNetwork *network = self->network;
  g_autofree guint *degrees = g_new0 (guint, network->nodes->len + 1);
  guint *stems = g_new0 (guint, network->nodes->len + 1);

  for (guint i = 0; i < network->links->len; i++)
    if (self->spans[i].link == i)
      {
        degrees[self->spans[i].from]++;
        degrees[self->spans[i].to]++;
        stems[self->spans[i].from] = stems[self->spans[i].to] = i;
      }
  for (guint i = 0; i < network->nodes->len; i++)
    if (degrees[i] != 1 || eg_network_node (network, i)->kind == EG_KIND_SWITCH ||
        eg_diagram_is_span_open (self, &self->spans[stems[i]]) ||
        degrees[self->spans[stems[i]].from] == degrees[self->spans[stems[i]].to])
      stems[i] = EG_NONE;
  return stems;
}

static void
find_shape (EgDiagram *self)
{
  const GArray *areas = self->document->areas;

  self->spans = eg_spans_new (self->network);
  self->is_in_span = g_new0 (guint8, self->network->nodes->len + 1);
  for (guint i = 0; i < self->network->links->len; i++)
    if (self->spans[i].line != EG_NONE)
      self->is_in_span[self->spans[i].line] = TRUE;
  self->stems = find_stems (self);
  self->is_landmark = eg_landmarks_find (self->network, self->flow);
  self->area_demands = g_new0 (const char *, areas->len + 1);
  for (guint i = 0; i < areas->len; i++)
    if (eg_document_area (self->document, i)->shows_demand)
      self->area_demands[i] = describe_demand (self, eg_document_area (self->document, i));
  find_bounds (self);
  self->part = EG_BOX_EMPTY;
  self->spacing = eg_layout_get_spacing (self->network);
}

/* As eg_verdict_get_tightest() chooses. */
static guint
find_tightest (const EgNetwork *network, const EgFlow *flow, const GPtrArray *problems)
{
  guint fullest = flow != NULL ? eg_flow_find_fullest_switch (flow, network) : EG_NONE;
  EG_RATIONAL (load);

  for (guint i = 0; problems != NULL && i < problems->len; i++)
    {
      const EgProblem *problem = g_ptr_array_index (problems, i);

      if (problem->kind == EG_PROBLEM_BOTTLENECK)
        return g_array_index (problem->nodes, guint, 0);
    }
  return fullest != EG_NONE && eg_flow_get_load (flow, network, fullest, load) &&
                 mpq_cmp (load, flow->max_load) > 0
             ? fullest
             : EG_NONE;
}

EgDiagram *
eg_diagram_new (EgDocument *document, EgFlow *flow, const GPtrArray *problems)
{
  EgDiagram *self = g_atomic_rc_box_new0 (EgDiagram);
  EgNetwork *network = document->network;

  self->document = eg_document_ref (document);
  self->network = network;
  self->flow = flow != NULL ? eg_flow_ref (flow) : NULL;
  self->node_marks = g_new0 (EgMark, network->nodes->len + 1);
  self->link_marks = g_new0 (EgMark, network->links->len + 1);
  self->strings = g_string_chunk_new (256);
  find_shape (self);
  self->tightest = find_tightest (network, flow, problems);
  for (guint i = 0; problems != NULL && i < problems->len; i++)
    mark_problem (self, g_ptr_array_index (problems, i));
  for (guint i = 0; flow != NULL && i < network->links->len; i++)
    if (eg_diagram_is_open (self, i) != eg_network_link (network, i)->open)
      self->link_marks[i] = (EgMark){ eg_diagram_is_open (self, i) ? _ ("to open") : _ ("to close"),
                                      EG_TONE_CHANGED };
  self->tone_titles[EG_TONE_CHANGED] = _ ("To be switched");
  self->stubs = choose_stubs (self);
  return self;
}

EgDiagram *
eg_diagram_copy (const EgDiagram *self)
{
  EgDiagram *copy = eg_diagram_new (self->document, self->flow, NULL);

  for (guint i = 0; i < self->network->nodes->len; i++)
    copy->node_marks[i] =
        eg_diagram_make_mark (copy, self->node_marks[i].tone, self->node_marks[i].words);
  for (guint i = 0; i < self->network->links->len; i++)
    copy->link_marks[i] =
        eg_diagram_make_mark (copy, self->link_marks[i].tone, self->link_marks[i].words);
  for (EgTone tone = 0; tone < EG_N_TONES; tone++)
    copy->tone_titles[tone] = self->tone_titles[tone];
  copy->tightest = self->tightest;
  copy->is_outage_map = self->is_outage_map;
  copy->worst_loss = eg_diagram_make_mark (copy, EG_TONE_PLAIN, self->worst_loss).words;
  copy->caveat = eg_diagram_make_mark (copy, EG_TONE_PLAIN, self->caveat).words;
  copy->part = self->part;
  copy->bounds = self->bounds;
  copy->node_bounds = self->node_bounds;
  return copy;
}

EgDiagram *
eg_diagram_new_moved (EgDiagram *original, EgDocument *document)
{
  EgDiagram *self = g_atomic_rc_box_dup (sizeof *self, original);

  self->original = eg_diagram_ref (original);
  self->document = eg_document_ref (document);
  self->network = document->network;
  return self;
}

EgDiagram *
eg_diagram_new_coloured (const EgDiagram *original, EgColouring colouring)
{
  EgDiagram *self = eg_diagram_new_moved ((EgDiagram *) original, original->document);

  self->colours = colouring >= EG_COLOURING_SUPPLY && self->flow != NULL
                      ? eg_link_colours_new (self->network, self->spans, self->flow, colouring)
                      : NULL;
  return self;
}

EgDiagram *
eg_diagram_ref (EgDiagram *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
diagram_clear (gpointer data)
{
  EgDiagram *self = data;

  eg_document_unref (self->document);
  if (self->colours != NULL && (self->original == NULL || self->original->colours != self->colours))
    eg_link_colours_free (self->colours);
  if (self->original != NULL)
    {
      eg_diagram_unref (self->original);
      return;
    }
  g_free (self->spans);
  g_free (self->stems);
  g_free (self->is_landmark);
  g_free (self->is_in_span);
  g_free (self->area_demands);
  g_clear_pointer (&self->flow, eg_flow_unref);
  g_free (self->node_marks);
  g_free (self->link_marks);
  g_string_chunk_free (self->strings);
  g_hash_table_unref (self->stubs);
}

void
eg_diagram_unref (EgDiagram *self)
{
  g_atomic_rc_box_release_full (self, diagram_clear);
}

EgMark
eg_diagram_make_mark (EgDiagram *self, EgTone tone, const char *words)
{
  return (EgMark){ words != NULL ? g_string_chunk_insert_const (self->strings, words) : NULL,
                   tone };
}

guint
eg_diagram_mark_changes (EgDiagram *self, const EgConfiguration *other)
{
  guint n_changes = 0;

  for (guint i = 0; self->flow != NULL && i < other->n_links; i++)
    if (self->flow->configuration->directions[i] != other->directions[i])
      {
        self->link_marks[i].tone = EG_TONE_CHANGED;
        n_changes++;
      }
  if (n_changes > 0)
    self->tone_titles[EG_TONE_CHANGED] = _ ("Differs from the other configuration");
  return n_changes;
}

void
eg_diagram_keep_only (EgDiagram *self, const guint8 *kept)
{
  self->node_bounds = EG_BOX_EMPTY;
  for (guint i = 0; i < self->network->nodes->len; i++)
    if (kept[i])
      self->node_bounds = eg_box_join (self->node_bounds,
                                       eg_box_around (eg_network_locate (self->network, i), 0, 0));
    else if (!self->is_in_span[i])
      self->node_marks[i].tone = EG_TONE_HIDDEN;
  self->bounds = self->node_bounds;
  for (guint i = 0; i < self->network->links->len; i++)
    if (!kept[self->spans[i].from] || !kept[self->spans[i].to])
      self->link_marks[i].tone = EG_TONE_HIDDEN;
    else if (eg_network_link (self->network, i)->bends != NULL)
      self->bounds = eg_box_join (self->bounds,
                                  eg_document_get_item_bounds (self->document, eg_link_item (i)));
  self->part = eg_box_grow (self->node_bounds, EG_LINK_LENGTH);
  g_hash_table_unref (self->stubs);
  self->stubs = choose_stubs (self);
}

gboolean
eg_diagram_is_open (const EgDiagram *self, guint link)
{
  return self->flow != NULL ? self->flow->configuration->directions[link] == EG_DIRECTION_NONE
                            : eg_network_link (self->network, link)->open;
}

gboolean
eg_diagram_is_span_open (const EgDiagram *self, const EgSpan *span)
{
  return eg_diagram_is_open (self, span->link) || eg_diagram_is_open (self, span->rest);
}

static EgMark
join_marks (EgMark a, EgMark b)
{
  EgMark strong = a.tone >= b.tone ? a : b, weak = a.tone >= b.tone ? b : a;

  return (EgMark){ strong.words != NULL ? strong.words : weak.words, strong.tone };
}

EgMark
eg_diagram_get_span_mark (const EgDiagram *self, const EgSpan *span)
{
  EgMark mark = self->link_marks[span->link];

  if (span->line == EG_NONE || mark.tone == EG_TONE_HIDDEN)
    return mark;
  return join_marks (join_marks (mark, self->link_marks[span->rest]), self->node_marks[span->line]);
}

EgSpanFlow
eg_diagram_get_span_flow (const EgDiagram *self, const EgSpan *span)
{
  guint tails[2], heads[2];

  if (self->flow == NULL ||
      !eg_configuration_get_arc (self->flow->configuration, self->network, span->link, &tails[0],
                                 &heads[0]) ||
      !eg_configuration_get_arc (self->flow->configuration, self->network, span->rest, &tails[1],
                                 &heads[1]))
    return (EgSpanFlow){ NULL, EG_DIRECTION_NONE };
  if (tails[0] == span->from && heads[1] == span->to)
    return (EgSpanFlow){ eg_flow_get_link_flow (self->flow, self->network, span->rest),
                         EG_DIRECTION_FORWARD };
  if (tails[1] == span->to && heads[0] == span->from)
    return (EgSpanFlow){ eg_flow_get_link_flow (self->flow, self->network, span->link),
                         EG_DIRECTION_BACKWARD };
  return (EgSpanFlow){ self->flow->total[span->line], EG_DIRECTION_NONE };
}

const EgPoint *
eg_diagram_get_stubs (const EgDiagram *self, guint link)
{
  const EgSpan *span = &self->spans[link];

  return eg_diagram_is_span_open (self, span) && eg_span_is_straight (span, self->network)
             ? g_hash_table_lookup (self->stubs, GUINT_TO_POINTER (span->link))
             : NULL;
}
