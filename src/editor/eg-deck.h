/* The slides of a presentation: the bare network, the user's own configuration if that is the one
 * shown, each objective's, and the studies that have been run.
 *
 * They are made in the background, in order. The signal "changed" follows each.
 */
#pragma once

#include "eg-studies.h"

#define EG_TYPE_DECK (eg_deck_get_type ())
G_DECLARE_FINAL_TYPE (EgDeck, eg_deck, EG, DECK, GObject)

/* The first slide is ready at once. */
EgDeck *eg_deck_new (EgStudies *studies);

guint eg_deck_count_ready (EgDeck *self);
guint eg_deck_count_all (EgDeck *self);
const EgSlide *eg_deck_get_slide (EgDeck *self, guint index);
