#include "eg-repeats.h"

#include "eg-topology.h"

enum
{
  SAID_AMOUNT = 1 << 0,
  SAID_CAPACITY = 1 << 1,
};

struct EgRepeats
{
  const EgDiagram *diagram;
  guint *runs;  /* groups of nodes */
  guint8 *said; /* by the first node of a run */
};

static gboolean
carries (const EgDiagram *diagram, guint node, mpq_srcptr amount)
{
  return amount != NULL && mpq_equal (diagram->flow->total[node], amount);
}

EgRepeats *
eg_repeats_new (const EgDiagram *diagram)
{
  EgRepeats *self = g_new (EgRepeats, 1);
  guint n_nodes = diagram->network->nodes->len;

  *self = (EgRepeats){ diagram, eg_groups_new (n_nodes), g_new0 (guint8, n_nodes + 1) };
  for (guint i = 0; diagram->flow != NULL && i < diagram->network->links->len; i++)
    {
      const EgSpan *span = &diagram->spans[i];
      mpq_srcptr amount = eg_diagram_get_span_flow (diagram, span).amount;

      if (carries (diagram, span->from, amount) && carries (diagram, span->to, amount))
        eg_groups_join (self->runs, span->from, span->to);
    }
  return self;
}

void
eg_repeats_free (EgRepeats *self)
{
  g_free (self->runs);
  g_free (self->said);
  g_free (self);
}

void
eg_repeats_note_node (EgRepeats *self, guint node)
{
  const EgDiagram *diagram = self->diagram;
  const EgNode *noted = eg_network_node (diagram->network, node);

  EG_RATIONAL (said);

  if (diagram->flow == NULL || noted->rating == NULL)
    return;
  mpq_abs (said, noted->kind == EG_KIND_SINK
                     ? noted->rating->value
                     : eg_flow_get_carried (diagram->flow, diagram->network, node));
  if (carries (diagram, node, said))
    self->said[eg_groups_find (self->runs, node)] |= SAID_AMOUNT;
}

/* NULL if the span is a run by itself. */
static guint8 *
find_said (EgRepeats *self, const EgSpan *span)
{
  mpq_srcptr amount = eg_diagram_get_span_flow (self->diagram, span).amount;
  guint end = carries (self->diagram, span->from, amount) ? span->from : span->to;

  return carries (self->diagram, end, amount) ? &self->said[eg_groups_find (self->runs, end)]
                                              : NULL;
}

static gboolean
has_capacity (const EgRepeats *self, const EgSpan *span)
{
  return span->line != EG_NONE &&
         eg_network_node (self->diagram->network, span->line)->rating != NULL;
}

void
eg_repeats_note_span (EgRepeats *self, const EgSpan *span)
{
  guint8 *said = find_said (self, span);

  if (said != NULL)
    *said |= SAID_AMOUNT | (has_capacity (self, span) ? SAID_CAPACITY : 0);
}

gboolean
eg_repeats_has_said (EgRepeats *self, const EgSpan *span)
{
  const guint8 *said = find_said (self, span);

  return said != NULL && (*said & (has_capacity (self, span) ? SAID_CAPACITY : SAID_AMOUNT)) != 0;
}
