#include "eg-ruler.h"

#include "eg-error.h"
#include "eg-properties.h"
#include "eg-symbols.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define SHORTEST 10.0 /* in pixels */

void
eg_ruler_press (EgRuler *self, const EgPointer *pointer)
{
  if (self->state == EG_RULER_READY)
    *self = (EgRuler){ EG_RULER_STARTED, { pointer->at, pointer->at } };
}

void
eg_ruler_move (EgRuler *self, const EgPointer *pointer)
{
  if (self->state == EG_RULER_STARTED)
    self->line.to = pointer->at;
}

void
eg_ruler_release (EgRuler *self, const EgPointer *pointer)
{
  eg_ruler_move (self, pointer);
  if (self->state == EG_RULER_STARTED && eg_segment_length (self->line) > SHORTEST * pointer->pixel)
    self->state = EG_RULER_LAID;
}

void
eg_ruler_lay_across (EgRuler *self, const EgSitePlan *plan)
{
  EgBox box = eg_extent_get_box (&plan->extent);
  double middle = eg_box_centre (box).y;

  *self = (EgRuler){ EG_RULER_LAID, { { box.left, middle }, { box.right, middle } } };
}

void
eg_ruler_draw (const EgRuler *self, EgScene *scene, const EgView *view)
{
  EgSegment line = { eg_camera_to_screen (view->camera, self->line.from),
                     eg_camera_to_screen (view->camera, self->line.to) };
  EgPen end = { EG_INK_SELECTION, EG_INK_GROUND, 2, EG_DASH_NONE };

  if (self->state < EG_RULER_STARTED)
    return;
  eg_symbols_add_line (scene, line, (EgPen){ .stroke = EG_INK_GROUND, .width = 5 }, &view->clip);
  eg_symbols_add_line (scene, line, (EgPen){ .stroke = EG_INK_SELECTION, .width = 2 }, &view->clip);
  eg_scene_add_circle (scene, line.from, 4, end);
  eg_scene_add_circle (scene, line.to, 4, end);
}

/* 0 if @unit is none. */
static double
get_metres_in (const char *unit)
{
  static const struct
  {
    const char *name;
    double metres;
  } units[] = { { "", 1 }, { "m", 1 }, { "km", 1000 }, { "ft", 0.3048 }, { "mi", 1609.344 } };

  for (guint i = 0; i < G_N_ELEMENTS (units); i++)
    if (g_ascii_strcasecmp (unit, units[i].name) == 0)
      return units[i].metres;
  return 0;
}

gboolean
eg_ruler_parse_distance (const char *text, double *metres, GError **error)
{
  g_autofree char *number = g_strstrip (g_strdup (text));
  char *unit = number + strlen (number);

  while (unit > number && g_ascii_isalpha (unit[-1]))
    unit--;
  *metres = get_metres_in (unit);
  *unit = '\0';
  if (*metres > 0 && unit > number)
    {
      g_autoptr (EgQuantity) count = eg_properties_parse_quantity (g_strchomp (number), "", error);

      if (count == NULL)
        return FALSE;
      *metres *= mpq_get_d (count->value);
      if (*metres > 0)
        return TRUE;
    }
  g_set_error_literal (error, EG_ERROR, EG_ERROR_INVALID,
                       _ ("a distance is a number above 0, in m, km, ft or mi"));
  return FALSE;
}
