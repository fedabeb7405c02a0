/* What there is to draw, at any zoom: a placed network, its flow, and what to point out in it.
 * Once it is shared, for instance with another thread, it is not changed.
 */
#pragma once

#include "eg-document.h"
#include "eg-layout.h"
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

typedef struct
{
  EgDocument *document;
  EgNetwork *network; /* the document's */
  EgFlow *flow;       /* or NULL */
  EgMark *node_marks;
  EgMark *link_marks;
  GStringChunk *strings;
  const char *tone_titles[EG_N_TONES]; /* what each means, if the legend should say */
  GHashTable *stubs; /* a link's index to the EgPoint directions of its two ends */
  EgBox bounds;
  double spacing;
} EgDiagram;

/* @flow and @problems may be NULL. Takes linear time, and a little more for each open link. */
EgDiagram *eg_diagram_new (EgDocument *document, EgFlow *flow, const GPtrArray *problems);
EgDiagram *eg_diagram_copy (const EgDiagram *self);
EgDiagram *eg_diagram_ref (EgDiagram *self);
void eg_diagram_unref (EgDiagram *self);

/* A mark with a copy of @words, which may be NULL. */
EgMark eg_diagram_make_mark (EgDiagram *self, EgTone tone, const char *words);

/* Picks out the links that point another way than in @other, or that only one of them opens.
 * Returns how many there are. */
guint eg_diagram_mark_changes (EgDiagram *self, const EgConfiguration *other);

/* Hides all but the @kept nodes and the links between them. */
void eg_diagram_keep_only (EgDiagram *self, const guint8 *kept);

/* As the flow has it, if there is one. */
gboolean eg_diagram_is_open (const EgDiagram *self, guint link);

/* The directions of the link stubs at the link's first and second node, or NULL if it is drawn
 * whole. */
const EgPoint *eg_diagram_get_stubs (const EgDiagram *self, guint link);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgDiagram, eg_diagram_unref)
