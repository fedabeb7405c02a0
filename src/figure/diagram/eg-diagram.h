/* What there is to draw, at any zoom: a placed network, its flow, and what to point out in it.
 * Once it is shared, for instance with another thread, it is not changed.
 */
#pragma once

#include "eg-document.h"
#include "eg-layout.h"
#include "eg-link-colours.h"
#include "eg-link-stubs.h"
#include "eg-problem.h"

typedef enum
{
  EG_TONE_PLAIN,
  EG_TONE_HIDDEN,
  EG_TONE_FADED,
  EG_TONE_CHANGED,
  EG_TONE_GOOD,
  EG_TONE_WARNING,
  EG_TONE_FAULT,
} EgTone;

#define EG_N_TONES (EG_TONE_FAULT + 1)

/* How one node or link is pointed out. */
typedef struct
{
  const char *words; /* or NULL */
  EgTone tone;
} EgMark;

typedef struct EgDiagram EgDiagram;

struct EgDiagram
{
  EgDocument *document;
  EgNetwork *network; /* the document's */
  EgFlow *flow;       /* or NULL */
  EgMark *node_marks;
  EgMark *link_marks;
  GStringChunk *strings;
  const char *tone_titles[EG_N_TONES]; /* what each means, if the legend should say */
  gboolean is_outage_map;              /* its tones and words tell what each loss would cost */
  const char *worst_loss;              /* the words on that, for the legend; or NULL */
  const char *caveat;                  /* that no figure of it goes without, or NULL */
  EgSpan *spans;                       /* by link */
  guint8 *is_in_span;                  /* by node: a line, which has no glyph */
  guint *stems; /* by node: the span's link of a source or sink that has no other; or EG_NONE */
  guint8 *is_landmark;       /* by node */
  guint tightest;            /* the switch that the verdict names as the limit, or EG_NONE */
  EgLinkColours *colours;    /* or NULL */
  GHashTable *stubs;         /* a span's link to the EgPoint directions of its two ends */
  const char **area_demands; /* by area, in words; NULL where it is not shown */
  EgBox node_bounds;
  EgBox bounds; /* with bends, notes, areas and the site plan */
  EgBox part;   /* where the kept nodes are, if others are hidden; otherwise empty */
  double spacing;
  EgDiagram *original; /* whose arrays it borrows, or NULL */
};

/* @flow and @problems may be NULL. Takes linear time, and a little more for each open link. */
EgDiagram *eg_diagram_new (EgDocument *document, EgFlow *flow, const GPtrArray *problems);
EgDiagram *eg_diagram_copy (const EgDiagram *self);

/* The same picture of @document, in which things have only moved. It is quick enough for each frame
 * of a drag. */
EgDiagram *eg_diagram_new_moved (EgDiagram *original, EgDocument *document);

/* The same picture with its links coloured, if @colouring asks for that and there is a flow. */
EgDiagram *eg_diagram_new_coloured (const EgDiagram *original, EgColouring colouring);

EgDiagram *eg_diagram_ref (EgDiagram *self);
void eg_diagram_unref (EgDiagram *self);

/* A mark with a copy of @words, which may be NULL. */
EgMark eg_diagram_make_mark (EgDiagram *self, EgTone tone, const char *words);

/* Picks out the links that point another way than in @other, or that only one of them opens.
 * Returns how many there are. */
guint eg_diagram_mark_changes (EgDiagram *self, const EgConfiguration *other);

/* Hides all but the @kept nodes and the links between them, with the notes and areas among them. */
void eg_diagram_keep_only (EgDiagram *self, const guint8 *kept);

/* As the flow has it, if there is one. */
gboolean eg_diagram_is_open (const EgDiagram *self, guint link);

/* These three take the parts of a span together. */
gboolean eg_diagram_is_span_open (const EgDiagram *self, const EgSpan *span);
EgMark eg_diagram_get_span_mark (const EgDiagram *self, const EgSpan *span);

static inline gboolean
eg_diagram_is_span_tightest (const EgDiagram *self, const EgSpan *span)
{
  return span->line != EG_NONE && span->line == self->tightest;
}

static inline guint
eg_diagram_get_stem_end (const EgDiagram *self, guint leaf)
{
  const EgSpan *stem = &self->spans[self->stems[leaf]];

  return stem->from == leaf ? stem->to : stem->from;
}

typedef struct
{
  mpq_srcptr amount;     /* NULL if it is open, or there is no flow */
  EgDirection direction; /* none if power does not pass through it */
} EgSpanFlow;

EgSpanFlow eg_diagram_get_span_flow (const EgDiagram *self, const EgSpan *span);

/* The directions of the stubs at the two ends of @link's span, or NULL if it is drawn whole. */
const EgPoint *eg_diagram_get_stubs (const EgDiagram *self, guint link);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgDiagram, eg_diagram_unref)
