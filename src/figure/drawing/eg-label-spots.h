/* Tries the places where a caption could go. Each function adds it at the first free one, and
 * returns FALSE if there is none. @allowed is the worst that it may lie on. */
#pragma once

#include "eg-caption.h"
#include "eg-draughting.h"

/* Beside @item, on the side that faces away from @pull if it can. */
gboolean eg_label_spots_try_around (EgDraughting *self,
                                    const EgCaption *caption,
                                    EgBox item,
                                    EgPoint pull,
                                    EgClash allowed);

/* The same farther off, with a hair that leads to it. */
gboolean eg_label_spots_try_afar (EgDraughting *self,
                                  const EgCaption *caption,
                                  EgBox item,
                                  EgPoint pull,
                                  EgClash allowed);

/* Beside the link, or else over it. */
gboolean eg_label_spots_try_along (EgDraughting *self,
                                   const EgCaption *caption,
                                   const EgDrawnLink *drawn,
                                   EgClash allowed);

/* At @offset from @anchor, where the user put it, or as near to that as it covers no other. */
gboolean eg_label_spots_try_dragged (EgDraughting *self,
                                     const EgCaption *caption,
                                     EgPoint anchor,
                                     EgBox item,
                                     const GArray *offset);
