#include "eg-path.h"

/* How far along the tangent a quarter circle's control points lie, in radii. */
#define QUARTER_CIRCLE 0.5523

/* Returns where the step ends. */
static EgPoint
add_step (EgPath *self, EgStep step)
{
  for (guint i = 0; i < step.n_points; i++)
    self->bounds = eg_box_join (self->bounds, eg_box_around (step.points[i], 0, 0));
  g_array_append_val (self->steps, step);
  return step.points[MAX (step.n_points, 1) - 1];
}

static void
add_circle (EgPath *self, EgPoint centre, double radius)
{
  EgPoint from = { 1, 0 };

  add_step (self, (EgStep){ EG_STEP_MOVE, 1, { eg_point_step (centre, from, radius) } });
  for (guint i = 0; i < 4; i++)
    {
      EgPoint to = eg_point_normal (from);
      EgPoint start = eg_point_step (centre, from, radius),
              end = eg_point_step (centre, to, radius);

      add_step (self, (EgStep){ EG_STEP_CURVE,
                                3,
                                { eg_point_step (start, to, radius * QUARTER_CIRCLE),
                                  eg_point_step (end, from, radius * QUARTER_CIRCLE), end } });
      from = to;
    }
  add_step (self, (EgStep){ .kind = EG_STEP_CLOSE });
}

static void
read_numbers (const char **text, double *numbers, guint most)
{
  for (guint i = 0; i < most && !g_ascii_isalpha (**text); i++)
    {
      char *end;

      numbers[i] = g_ascii_strtod (*text, &end);
      for (*text = end; **text == ' ';)
        ++*text;
    }
}

EgPath *
eg_path_new (const char *commands)
{
  EgPath *self = g_atomic_rc_box_new (EgPath);
  EgPoint at = { 0, 0 };

  *self = (EgPath){ g_array_new (FALSE, FALSE, sizeof (EgStep)), EG_BOX_EMPTY };
  while (*commands != '\0')
    {
      char command = *commands++;
      double n[6] = { 0 };

      read_numbers (&commands, n, G_N_ELEMENTS (n));
      switch (command)
        {
        case 'M':
          at = add_step (self, (EgStep){ EG_STEP_MOVE, 1, { { n[0], n[1] } } });
          break;
        case 'L':
          at = add_step (self, (EgStep){ EG_STEP_LINE, 1, { { n[0], n[1] } } });
          break;
        case 'H':
          at = add_step (self, (EgStep){ EG_STEP_LINE, 1, { { n[0], at.y } } });
          break;
        case 'V':
          at = add_step (self, (EgStep){ EG_STEP_LINE, 1, { { at.x, n[0] } } });
          break;
        case 'C':
          at = add_step (
              self,
              (EgStep){ EG_STEP_CURVE, 3, { { n[0], n[1] }, { n[2], n[3] }, { n[4], n[5] } } });
          break;
        case 'O':
          add_circle (self, (EgPoint){ n[0], n[1] }, n[2]);
          break;
        case 'Z':
          add_step (self, (EgStep){ .kind = EG_STEP_CLOSE });
          break;
        default:
          g_assert_not_reached ();
        }
    }
  return self;
}

EgPath *
eg_path_new_through (const GArray *points, gboolean is_closed)
{
  EgPath *self = eg_path_new ("");

  for (guint i = 0; i < points->len; i++)
    add_step (self, (EgStep){ i == 0 ? EG_STEP_MOVE : EG_STEP_LINE,
                              1,
                              { g_array_index (points, EgPoint, i) } });
  if (is_closed)
    add_step (self, (EgStep){ .kind = EG_STEP_CLOSE });
  return self;
}

EgPath *
eg_path_ref (EgPath *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
path_clear (gpointer data)
{
  g_array_unref (((EgPath *) data)->steps);
}

void
eg_path_free (EgPath *self)
{
  g_atomic_rc_box_release_full (self, path_clear);
}

EgStep
eg_path_place_step (const EgPath *self, guint index, double scale, EgPoint shift)
{
  EgStep step = g_array_index (self->steps, EgStep, index);

  for (guint i = 0; i < step.n_points; i++)
    step.points[i] = eg_point_step (shift, step.points[i], scale);
  return step;
}
