/* The slides of a presentation: the bare network, the user's own configuration if that is the one
 * shown, each objective's, and the studies that have been run.
 *
 * They are made in the background, in order, and those that show one configuration become one. The
 * signal "changed" follows each.
 */
#pragma once

#include "eg-studies.h"

#define EG_TYPE_SLIDE_DECK (eg_slide_deck_get_type ())
G_DECLARE_FINAL_TYPE (EgSlideDeck, eg_slide_deck, EG, SLIDE_DECK, GObject)

/* The first slide is ready at once. */
EgSlideDeck *eg_slide_deck_new (EgStudies *studies);

guint eg_slide_deck_count_ready (EgSlideDeck *self);
guint eg_slide_deck_count_all (EgSlideDeck *self);
const EgSlide *eg_slide_deck_get_slide (EgSlideDeck *self, guint index);
