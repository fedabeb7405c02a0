/* The words beside a node, a link or an area, or on a note: a few lines, before they have a place.
 */
#pragma once

#include "eg-abridgement.h"
#include "eg-scene.h"
#include "eg-view.h"

typedef struct
{
  GArray *lines;
  double width, height;
  gboolean is_letter;      /* of a stub, which no one takes for the name of a glyph */
  gboolean is_bare_amount; /* a flow, with nothing that tells it from a demand */
} EgCaption;

/* The caller clears each of these with eg_caption_clear(). */
EgCaption eg_caption_for_node (const EgDiagram *diagram,
                               const EgView *view,
                               const EgDrawnNode *drawn,
                               EgDetail detail);
EgCaption eg_caption_for_link (const EgDiagram *diagram,
                               const EgView *view,
                               guint link,
                               gboolean with_amount);
EgCaption
eg_caption_for_stub (const EgDiagram *diagram, const EgView *view, guint link, guint far_node);
EgCaption
eg_caption_for_letter (const EgDiagram *diagram, const EgView *view, guint link, guint letter);
/* The nodes at its ends, and any mark. */
EgCaption eg_caption_for_ends (const EgDiagram *diagram, const EgView *view, guint link);
EgCaption eg_caption_for_area (const EgDiagram *diagram, const EgView *view, guint area);
EgCaption eg_caption_for_note (const EgView *view, const char *text);
void eg_caption_clear (EgCaption *self);

void eg_caption_add_to_scene (const EgCaption *self, EgScene *scene, EgBox box, EgAlign align);

/* The colour of @tone, or @plain if it has none. */
EgInk eg_tone_get_ink (EgTone tone, EgInk plain);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgCaption, eg_caption_clear)
