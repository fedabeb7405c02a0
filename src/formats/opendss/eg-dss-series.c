#include "eg-dss-series.h"

#include "eg-stamp.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define MOST_PLACES 9
#define LARGEST_VALUE 9.99e14

typedef struct
{
  char *heading;
  const EgDssShape *shape;
  double scale, most;
  GArray *nodes;
  gsize is_amount;
} Column;

struct EgDssSeries
{
  EgDssModel *model;
  GHashTable *shapes; /* by their objects */
  GPtrArray *columns;
  GHashTable *by_heading;
  guint64 n_values; /* that have been read */
  EgDssMode mode;
  gboolean has_others; /* shapes of another mode */
};

static void
column_free (gpointer data)
{
  Column *column = data;

  g_free (column->heading);
  g_array_unref (column->nodes);
  g_free (column);
}

static const EgDssObject *
choose (const EgDssObject *object, EgDssMode mode)
{
  if (object->is_fixed || object->is_disabled)
    return NULL;
  return object->shapes[mode] != NULL ? object->shapes[mode] : object->shapes[EG_DSS_DAILY];
}

/* The script's own mode, unless nothing has a shape in it. */
static void
choose_mode (EgDssSeries *self)
{
  g_autoptr (GPtrArray) objects = eg_dss_model_list (self->model, EG_DSS_LOAD, EG_DSS_SOLAR);
  gboolean is_used[EG_DSS_N_MODES] = { FALSE };

  for (guint i = 0; i < objects->len; i++)
    for (EgDssMode mode = 0; mode < EG_DSS_N_MODES; mode++)
      is_used[mode] |= choose (objects->pdata[i], mode) != NULL;
  self->mode = is_used[self->model->mode] ? self->model->mode
               : is_used[EG_DSS_YEARLY]   ? EG_DSS_YEARLY
                                          : EG_DSS_DUTY;
  for (guint i = 0; i < objects->len; i++)
    for (EgDssMode mode = 0; mode < EG_DSS_N_MODES; mode++)
      self->has_others |=
          choose (objects->pdata[i], mode) != NULL &&
          choose (objects->pdata[i], mode) != choose (objects->pdata[i], self->mode);
}

EgDssSeries *
eg_dss_series_new (EgDssModel *model)
{
  EgDssSeries *self = g_new (EgDssSeries, 1);

  *self = (EgDssSeries){
    .model = model,
    .shapes = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) eg_dss_shape_free),
    .columns = g_ptr_array_new_with_free_func (column_free),
    .by_heading = g_hash_table_new (g_str_hash, g_str_equal),
  };
  choose_mode (self);
  return self;
}

void
eg_dss_series_free (EgDssSeries *self)
{
  g_hash_table_unref (self->by_heading);
  g_ptr_array_unref (self->columns);
  g_hash_table_unref (self->shapes);
  g_free (self);
}

const EgDssObject *
eg_dss_series_choose (const EgDssSeries *self, const EgDssObject *object)
{
  return choose (object, self->mode);
}

gboolean
eg_dss_series_read (EgDssSeries *self, const EgDssObject *shape, double *peak)
{
  EgDssShape *numbers = g_hash_table_lookup (self->shapes, shape);

  if (numbers == NULL)
    {
      numbers = eg_dss_shape_read (self->model, shape);
      if (numbers == NULL)
        return FALSE;
      if (numbers->values->len == 0)
        numbers->peak = NAN;
      g_hash_table_insert (self->shapes, (gpointer) shape, numbers);

      /* No series could hold them, so only the peak is of use. */
      self->n_values += numbers->values->len;
      if (self->n_values > EG_MOST_PROFILE_CELLS)
        {
          g_clear_pointer (&numbers->values, g_array_unref);
          g_clear_pointer (&numbers->hours, g_array_unref);
        }
    }
  *peak = numbers->peak;
  return TRUE;
}

void
eg_dss_series_follow (EgDssSeries *self,
                      guint node,
                      const EgDssObject *shape,
                      double scale,
                      double most)
{
  const EgDssShape *numbers = g_hash_table_lookup (self->shapes, shape);

  if (numbers->step == 0)
    return;

  /* With its class, the heading cannot be taken for a technology or a node's name. */
  gboolean is_shared = scale == 1 && fabs (numbers->peak) <= most;
  g_autofree char *heading =
      is_shared ? eg_dss_object_get_id (shape)
                : g_strdup (eg_network_node (self->model->master->network, node)->id);
  Column *column = g_hash_table_lookup (self->by_heading, heading);

  if (column == NULL)
    {
      column = g_new (Column, 1);
      *column = (Column){ g_steal_pointer (&heading),
                          numbers,
                          scale,
                          most,
                          g_array_new (FALSE, FALSE, sizeof (guint)),
                          shape->source->is_actual != FALSE };
      g_ptr_array_add (self->columns, column);
      g_hash_table_insert (self->by_heading, column->heading, column);
    }
  g_array_append_val (column->nodes, node);
}

/* The fewest that keep @values as they were written, as far as they fit. */
static guint
count_places (const double *values, guint count)
{
  double highest = 0, unit = 1;
  guint places = 0;

  for (guint i = 0; i < count; i++)
    highest = fmax (highest, values[i]);
  for (guint i = 0; i < count; i++)
    while (places < MOST_PLACES && highest * unit * 10 < LARGEST_VALUE &&
           fabs (values[i] * unit - round (values[i] * unit)) > values[i] * unit * 1e-14)
      {
        unit *= 10;
        places++;
      }
  return places;
}

/* Returns how many values were negative. */
static guint
add_column (EgProfiles *series, const Column *column)
{
  EgProfile *profile = eg_profiles_add_column (series, column->heading, column->is_amount != 0);
  g_autofree double *values = g_new (double, series->n_rows);
  guint n_negative = 0;

  for (guint row = 0; row < series->n_rows; row++)
    {
      double value = column->scale *
                     eg_dss_shape_sample (column->shape, (gint64) row * series->step, series->step);

      n_negative += value < 0;
      values[row] = fmin (fmax (value, 0), fmin (column->most, LARGEST_VALUE));
    }
  profile->places = count_places (values, series->n_rows);

  double unit = pow (10, profile->places);
  for (guint row = 0; row < series->n_rows; row++)
    profile->cells[row] = llround (values[row] * unit);
  return n_negative;
}

/* NULL if it would be past a limit. */
static EgProfiles *
make_axis (const EgDssSeries *self)
{
  gint64 step = 0, duration = 0, start = 0;

  for (guint i = 0; i < self->columns->len; i++)
    {
      const Column *column = self->columns->pdata[i];

      step = eg_dss_common_step (step, column->shape->step);
      duration = MAX (duration, column->shape->duration);
    }
  if (step <= 0 || step > EG_YEAR || self->n_values > EG_MOST_PROFILE_CELLS ||
      self->columns->len > EG_MOST_PROFILES || duration / step > EG_MOST_STEPS ||
      duration / step * self->columns->len > EG_MOST_PROFILE_CELLS)
    return NULL;
  eg_time_from_date (EG_USUAL_YEAR - (duration == EG_YEAR + EG_DAY ? 1 : 0), 1, 1, &start);
  return eg_profiles_new_series (start, (guint) step, (guint) (duration / step));
}

void
eg_dss_series_finish (EgDssSeries *self)
{
  static const char *const modes[] = { "yearly", "daily", "duty" };
  EgInput *input = self->model->master;
  guint n_negative = 0;

  if (self->columns->len == 0)
    return;

  EgProfiles *series = make_axis (self);
  if (series == NULL)
    {
      eg_input_warn (input, 0,
                     _ ("the load shapes are past the limit of %d steps, %d profiles or %d values, "
                        "and were left out"),
                     EG_MOST_STEPS, EG_MOST_PROFILES, EG_MOST_PROFILE_CELLS);
      return;
    }
  for (guint i = 0; i < self->columns->len; i++)
    {
      const Column *column = self->columns->pdata[i];

      n_negative += add_column (series, column);
      for (guint k = 0; k < column->nodes->len; k++)
        eg_text_set (
            &eg_network_node (input->network, g_array_index (column->nodes, guint, k))->profile,
            column->heading);
    }
  input->reading->document->series = series;
  eg_input_note (
      input, 0, _ ("the load shapes became a series from 1 January, in which shorter ones repeat"));
  if (self->has_others)
    eg_input_warn (input, 0, _ ("only the “%s” load shapes were read; “Set mode=” chooses others"),
                   modes[self->mode]);
  if (n_negative > 0)
    eg_input_warn (input, 0,
                   g_dngettext (GETTEXT_PACKAGE, "%u negative value was read as 0",
                                "%u negative values were read as 0", n_negative),
                   n_negative);
}
