/* Two points on the site plan, and the distance between them on the ground. */
#pragma once

#include "eg-pick.h"

typedef enum
{
  EG_RULER_AWAY,
  EG_RULER_READY,   /* for its first point */
  EG_RULER_STARTED, /* its second point follows the pointer */
  EG_RULER_LAID,
} EgRulerState;

typedef struct
{
  EgRulerState state;
  EgSegment line;
} EgRuler;

/* It is laid by two clicks, or by one drag. */
void eg_ruler_press (EgRuler *self, const EgPointer *pointer);
void eg_ruler_move (EgRuler *self, const EgPointer *pointer);
void eg_ruler_release (EgRuler *self, const EgPointer *pointer);

/* For the keyboard: from the left edge of @plan to the right. */
void eg_ruler_lay_across (EgRuler *self, const EgSitePlan *plan);

void eg_ruler_draw (const EgRuler *self, EgScene *scene, const EgView *view);

/* Reads "250", "250 m", "1.2 km", "800 ft" or "2 mi". */
gboolean eg_ruler_parse_distance (const char *text, double *metres, GError **error);
