#include "eg-time-chart.h"

#include "eg-number-format.h"
#include "eg-time-axis.h"
#include "eg-time-buckets.h"
#include "eg-time-legend.h"
#include "eg-timeline-text.h"

#include <float.h>
#include <glib/gi18n-lib.h>

#define SCREEN_FONT 11.0
#define GUTTER 4.6 /* in font sizes; ample, so that zooming keeps it */
#define GAP 5.0
#define NARROWEST_BUCKET 1.3
#define NARROWEST_EDGED 2.5
#define NARROWEST_STAIR 6.0
#define STRIP_HEIGHT 3.6
#define NARROWEST_MARK 2.0
#define LOWEST_PLOT 20.0
#define MOST_INTERVALS 6

typedef struct
{
  EgScene *scene;
  const EgTimeline *timeline;
  guint first, n_steps;
  EgFont font;
  GArray *buckets;
  double bucket_width;
  EgBox power, lane; /* the lane is empty with no batteries */
  double least, most;
} Chart;

static const EgTimeBucket *
get_bucket (const Chart *self, guint index)
{
  return &g_array_index (self->buckets, EgTimeBucket, index);
}

static double
locate_step (const Chart *self, guint step)
{
  return self->power.left + eg_box_width (self->power) * (step - self->first) / self->n_steps;
}

static double
locate_power (const Chart *self, double power)
{
  return self->power.bottom -
         eg_box_height (self->power) * (power - self->least) / (self->most - self->least);
}

static double
sum_bands (const double *values, guint n_bands)
{
  double sum = 0;

  for (guint band = 0; band < n_bands; band++)
    sum += values[band];
  return sum;
}

static void
choose_range (Chart *self)
{
  for (guint i = 0; i < self->buckets->len; i++)
    {
      const EgTimeBucket *bucket = get_bucket (self, i);

      self->least = fmin (self->least, -sum_bands (bucket->taken, EG_MOST_BANDS));
      self->most =
          fmax (self->most,
                fmax (bucket->demand, bucket->shed + sum_bands (bucket->supplied, EG_MOST_BANDS)));
    }

  /* Bands are floats, which the largest ratings overflow. */
  self->least = fmax (self->least, -FLT_MAX);
  self->most = self->most > FLT_MIN ? fmin (1.04 * self->most, FLT_MAX) : 1;
}

/* Of the power axis, from the lowest. */
typedef struct
{
  double values[MOST_INTERVALS + 2];
  GPtrArray *names;
} Ticks;

static Ticks
choose_ticks (const Chart *self)
{
  double rough = (self->most - self->least) /
                 CLAMP (eg_box_height (self->power) / (1.7 * self->font.size), 1, MOST_INTERVALS);
  long exponent = (long) floor (log10 (rough));
  double leading = rough / pow (10, (double) exponent);
  long digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
  double interval = (double) digit * pow (10, (double) exponent);
  Ticks ticks = { .names = g_ptr_array_new_with_free_func (g_free) };

  for (long i = (long) ceil (self->least / interval);
       (double) i * interval <= self->most && ticks.names->len < G_N_ELEMENTS (ticks.values); i++)
    {
      EG_RATIONAL (value);

      mpq_set_si (value, labs (i) * digit, 1);
      eg_rational_shift (value, exponent);

      g_autofree char *name =
          i == 0 ? g_strdup ("0") : eg_format_short_amount (value, self->timeline->network->unit);
      ticks.values[ticks.names->len] = (double) i * interval;
      g_ptr_array_add (ticks.names, g_strconcat (i < 0 ? "−" : "", name, NULL));
    }
  return ticks;
}

static void
add_gutter_text (const Chart *self, double middle, const char *text)
{
  g_autofree char *kept = eg_text_shorten (text, self->font, self->power.left - GAP + 0.01);

  eg_scene_add_text (self->scene,
                     (EgPoint){ self->power.left - GAP, middle - 0.62 * self->font.size },
                     EG_ALIGN_RIGHT, kept, self->font, EG_INK_SOFT_TEXT);
}

static void
add_rule (const Chart *self, double y, EgInk ink)
{
  eg_scene_add_line (self->scene, (EgSegment){ { self->power.left, y }, { self->power.right, y } },
                     (EgPen){ .stroke = ink, .width = 0.7 });
}

/* It settles the left edge of the plot, too. */
static void
add_power_axis (Chart *self)
{
  Ticks ticks = choose_ticks (self);
  g_autoptr (GPtrArray) names = ticks.names;
  double gutter = GUTTER * self->font.size;

  if (!eg_box_is_empty (self->lane))
    gutter = fmax (gutter, eg_text_measure (C_ ("energy in batteries", "Stored"), self->font));
  for (guint i = 0; i < names->len; i++)
    gutter = fmax (gutter, eg_text_measure (names->pdata[i], self->font));
  self->power.left = fmin (gutter + GAP, self->power.right / 3);
  for (guint i = 0; i < names->len; i++)
    {
      add_rule (self, locate_power (self, ticks.values[i]), EG_INK_TRACK);
      add_gutter_text (self, locate_power (self, ticks.values[i]), names->pdata[i]);
    }
}

/* A level run needs only its ends. */
static void
add_point (GArray *points, double x, double y)
{
  EgPoint *end = (EgPoint *) (gpointer) points->data;
  guint n = points->len;

  if (n >= 2 && fabs (end[n - 1].y - y) < 0.01 && fabs (end[n - 2].y - y) < 0.01)
    end[n - 1].x = x;
  else
    g_array_append_vals (points, &(EgPoint){ x, y }, 1);
}

/* Through a y for each bucket. A fill goes to @base. */
static void
add_curve (const Chart *self, const double *ys, double base, EgPen pen)
{
  g_autoptr (GArray) points = eg_points_new ();
  guint last = self->buckets->len - 1;
  gboolean has_stairs = self->bucket_width >= NARROWEST_STAIR;

  if (pen.fill != EG_INK_NONE)
    add_point (points, self->power.left, base);
  for (guint i = 0; i <= last; i++)
    {
      double left = locate_step (self, get_bucket (self, i)->first),
             right = locate_step (self, get_bucket (self, i)->end);

      if (has_stairs || i == 0)
        add_point (points, left, ys[i]);
      if (!has_stairs)
        add_point (points, (left + right) / 2, ys[i]);
      if (has_stairs || i == last)
        add_point (points, right, ys[i]);
    }
  if (pen.fill != EG_INK_NONE)
    add_point (points, locate_step (self, get_bucket (self, last)->end), base);
  eg_scene_add_outline (self->scene, points, pen);
}

/* The layer after the last band is what is shed. Each reaches to zero and is then painted over, so
 * that nothing shows through between two. */
static void
add_layer (const Chart *self, guint layer, gboolean is_taken, EgInk ink)
{
  g_autofree double *ys = g_new0 (double, self->buckets->len);
  gboolean shows = FALSE;

  for (guint i = 0; i < self->buckets->len; i++)
    {
      const EgTimeBucket *bucket = get_bucket (self, i);
      const double *values = is_taken ? bucket->taken : bucket->supplied;
      double own = layer < self->timeline->n_bands ? values[layer] : bucket->shed;
      double edge = (is_taken ? -1 : 1) * (sum_bands (values, layer) + own);

      shows |= own > 0;
      ys[i] = locate_power (self, fmin (fmax (edge, self->least), self->most));
    }

  /* An edge tells two greys apart, but would eat up narrow or thin things. */
  gboolean has_edge = self->bucket_width >= NARROWEST_EDGED && ink != EG_INK_FAULT;
  if (shows)
    add_curve (
        self, ys, locate_power (self, 0),
        (EgPen){ .stroke = has_edge ? EG_INK_GROUND : EG_INK_NONE, .fill = ink, .width = 0.55 });
}

static void
add_power (const Chart *self)
{
  g_autofree double *ys = g_new0 (double, self->buckets->len);
  EgInk inks[EG_MOST_BANDS];

  eg_time_legend_choose_inks (self->timeline, inks);
  add_layer (self, self->timeline->n_bands, FALSE, EG_INK_FAULT);
  for (guint band = self->timeline->n_bands; band-- > 0;)
    {
      add_layer (self, band, FALSE, inks[band]);
      add_layer (self, band, TRUE, inks[band]);
    }
  add_rule (self, locate_power (self, 0), EG_INK_LINE);
  for (guint i = 0; i < self->buckets->len; i++)
    ys[i] = locate_power (self, fmin (get_bucket (self, i)->demand, self->most));
  add_curve (self, ys, 0, EG_PEN_DEMAND);
}

static void
add_lane (const Chart *self)
{
  const EgInk ink = EG_INK_FIRST_BAND + EG_N_SHADES * EG_TECHNOLOGY_BATTERY;
  g_autofree double *ys = g_new0 (double, self->buckets->len);
  g_autofree char *storage =
      eg_timeline_text_format_energy (self->timeline, self->timeline->storage);
  double middle = eg_box_centre (self->lane).y, line = 1.15 * self->font.size;
  gboolean has_room = eg_box_height (self->lane) >= 2 * line &&
                      eg_text_measure (storage, self->font) <= self->power.left - GAP;

  for (guint i = 0; i < self->buckets->len; i++)
    ys[i] =
        self->lane.bottom - eg_box_height (self->lane) *
                                fmin (get_bucket (self, i)->stored / self->timeline->storage, 1);
  eg_scene_add_box (
      self->scene, (EgBox){ self->power.left, self->lane.top, self->lane.right, self->lane.bottom },
      0, (EgPen){ .stroke = EG_INK_TRACK, .width = 0.7 });
  add_curve (self, ys, self->lane.bottom, (EgPen){ .fill = ink + 1 });
  add_curve (self, ys, 0, (EgPen){ .stroke = ink, .width = 0.9 });
  add_gutter_text (self, has_room ? self->lane.top + 1.3 * line : middle,
                   C_ ("energy in batteries", "Stored"));
  if (has_room)
    add_gutter_text (self, self->lane.top + 0.3 * line, storage);
}

static gboolean
is_marked (const Chart *self, guint index, EgInk ink)
{
  return index < self->buckets->len && (ink == EG_INK_FAULT ? get_bucket (self, index)->fails
                                                            : get_bucket (self, index)->is_unknown);
}

/* Above the plot, since a mean can make one bad step too thin to see. */
static void
add_marks (const Chart *self, EgInk ink)
{
  for (guint i = 0; i < self->buckets->len; i++)
    if (is_marked (self, i, ink))
      {
        double left = fmin (locate_step (self, get_bucket (self, i)->first),
                            self->power.right - NARROWEST_MARK);

        while (is_marked (self, i + 1, ink))
          i++;
        eg_scene_add_box (
            self->scene,
            (EgBox){ left, self->power.top - STRIP_HEIGHT - 1,
                     fmax (left + NARROWEST_MARK, locate_step (self, get_bucket (self, i)->end)),
                     self->power.top - 1 },
            0, (EgPen){ .fill = ink });
      }
}

/* Shares out the height from @top down. */
static void
divide (Chart *self, double top, EgPoint size)
{
  double bottom =
      fmax (top + LOWEST_PLOT, size.y - EG_TIME_AXIS_GAP - self->font.size * EG_LINE_HEIGHT);
  double lane = CLAMP (0.13 * (bottom - top), 1.3 * self->font.size, 3 * self->font.size);

  self->power = (EgBox){ 0, top, size.x - 1, bottom };
  self->lane = EG_BOX_EMPTY;
  if (self->timeline->storage > 0 && self->buckets->len > 0 && bottom - top > 4 * lane)
    {
      self->lane = (EgBox){ 0, bottom - lane, self->power.right, bottom };
      self->power.bottom = self->lane.top - 0.65 * self->font.size;
    }
}

static EgScene *
draw (Chart *self, EgPoint size, EgBox *plot)
{
  const EgProfiles *series = self->timeline->series;

  size.x = fmax (size.x, 10 * self->font.size);

  double width = size.x - GUTTER * self->font.size - GAP;
  guint length = eg_time_buckets_choose_length (series, self->n_steps, width / NARROWEST_BUCKET);
  g_autoptr (GArray) buckets =
      eg_time_buckets_fill (self->timeline, self->first, self->first + self->n_steps, length);
  gint64 start = series->start + (gint64) self->first * series->step;

  self->scene =
      eg_time_legend_build (self->timeline, length, size.x,
                            1 + (guint) fmax (0, size.y / (18 * self->font.size)), self->font);
  self->buckets = buckets;
  self->bucket_width = width * length / self->n_steps;
  divide (self, self->scene->bounds.bottom + STRIP_HEIGHT + GAP + 1, size);
  choose_range (self);
  add_power_axis (self);
  *plot = self->power;
  plot->bottom = fmax (plot->bottom, self->lane.bottom);
  eg_time_axis_add (self->scene, start, start + (gint64) self->n_steps * series->step, *plot,
                    size.x, self->font);
  if (buckets->len > 0)
    add_power (self);
  if (!eg_box_is_empty (self->lane))
    add_lane (self);
  add_marks (self, EG_INK_IDLE);
  add_marks (self, EG_INK_FAULT);
  self->buckets = NULL;
  return self->scene;
}

EgScene *
eg_time_chart_draw (const EgTimeline *timeline,
                    guint first,
                    guint n_steps,
                    EgPoint size,
                    EgBox *plot)
{
  return draw (&(Chart){ .timeline = timeline,
                         .first = first,
                         .n_steps = MAX (n_steps, 1),
                         .font = EG_FONT (SCREEN_FONT, FALSE) },
               size, plot);
}

EgScene *
eg_time_chart_draw_all (const EgTimeline *timeline, EgPoint size, EgFont font)
{
  EgBox plot;

  return draw (&(Chart){ .timeline = timeline, .n_steps = timeline->series->n_rows, .font = font },
               size, &plot);
}
