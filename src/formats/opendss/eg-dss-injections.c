#include "eg-dss-injections.h"

#include "eg-dss-branches.h"
#include "eg-dss-series.h"
#include "eg-technology-words.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#define LONGEST_TELLING_NAME 40
#define USUAL_MARGIN 1.5 /* of a generator's kVA over its kW */

typedef struct
{
  EgDssModel *model;
  const EgDssZones *zones;
  EgCaseBuilder *builder;
  EgDssSeries *series;
  const EgDssObject *object; /* the present one */
  const char *id;
  gsize has_own_sources;
} Adder;

GPtrArray *
eg_dss_injections_list (const EgDssModel *model, EgCaseBuilder *builder)
{
  GPtrArray *injections = g_ptr_array_new ();

  for (EgDssRole role = EG_DSS_GRID; role <= EG_DSS_STORAGE; role++)
    {
      g_autoptr (GPtrArray) objects = eg_dss_model_list (model, role, role);

      for (guint i = 0; i < objects->len; i++)
        {
          EgDssObject *object = objects->pdata[i];

          if (eg_dss_object_count_closed (object) == 0)
            eg_case_builder_skip (builder);
          else if (object->terminals->bus == NULL)
            eg_dss_warn_unconnected (object);
          else
            g_ptr_array_add (injections, object);
        }
    }
  return injections;
}

static double
get (const Adder *self, EgDssValue value, double fallback)
{
  return eg_dss_object_get (self->object, value, fallback);
}

static double
get_or_assume (const Adder *self, EgDssValue value, double usual, const char *property)
{
  if (isnan (self->object->values[value]))
    eg_note_add_node (
        eg_input_warn_once (EG_DSS_AT (self->object->place),
                            _ ("where “%s.%s” is not stated, OpenDSS’s default of %g was taken"),
                            self->object->type->name, property, usual),
        self->id);
  return get (self, value, usual);
}

/* Only a name can tell: "WindTurb-1" is read as "Wind Turb". */
static const char *
guess_technology (const char *name, EgKind kind)
{
  g_autoptr (GString) words = g_string_new (NULL);

  if (strlen (name) > LONGEST_TELLING_NAME)
    return NULL;
  for (const char *at = name; *at != '\0'; at++)
    {
      if (at > name && g_ascii_isupper (*at) && g_ascii_islower (at[-1]))
        g_string_append_c (words, ' ');
      if (!g_ascii_isdigit (*at))
        g_string_append_c (words, *at);
      else if (at == name || !g_ascii_isdigit (at[-1]))
        g_string_append_c (words, ' ');
    }

  EgTechnology technology = eg_phrase_to_technology (g_strstrip (words->str), kind);
  return eg_technology_to_name (technology != EG_TECHNOLOGY_GRID ? technology : EG_TECHNOLOGY_NONE);
}

/* Programs write such scripts, and a load of 5.32000000000001 would overload a roof of 5.32. */
static double
drop_noise (double power)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  return fabs (power) < 1e-30
             ? 0
             : g_ascii_strtod (g_ascii_formatd (digits, sizeof digits, "%.12g", power), NULL);
}

/* One that is named after its bus shows its class too. */
static gboolean
add (const Adder *self, const char *technology, double power)
{
  const EgDssObject *object = self->object;
  const EgDssBus *namesake = eg_dss_model_find_bus (self->model, object->name);

  if (object->type->role != EG_DSS_GRID && !(fabs (power) < 1e50))
    return eg_input_fail (EG_DSS_AT (object->place),
                          _ ("the power of “%s” is not a number that can be worked out"), self->id);
  return (object->type->role == EG_DSS_LOAD ? eg_case_builder_add_load
                                            : eg_case_builder_add_generator) (
      self->builder, eg_dss_model_get_line (self->model, object), object->terminals->bus->node,
      self->id,
      (namesake != NULL && namesake->node != EG_NONE) || object->type->role == EG_DSS_GRID
          ? NULL
          : object->name,
      technology, drop_noise (power));
}

/* The node that was just added has @power. Where the shape is 1, it would have @base, but never
 * more than @most. */
static gboolean
follow_shape (const Adder *self, double power, double base, double most)
{
  const EgDssObject *shape = eg_dss_series_choose (self->series, self->object);
  double peak = 0;

  if (shape == NULL || eg_case_builder_get_last (self->builder) == NULL)
    return TRUE;
  if (!eg_dss_series_read (self->series, shape, &peak))
    return FALSE;

  guint node = self->model->master->network->nodes->len - 1;
  if (shape->source->is_actual)
    eg_dss_series_follow (self->series, node, shape, power < 0 ? -1 : 1, most);
  else
    eg_dss_series_follow (self->series, node, shape, power != 0 ? base / power : 1,
                          power != 0 ? most / fabs (power) : most);
  return TRUE;
}

/* NAN unless a shape of actual powers has replaced the kW. */
static gboolean
find_actual_peak (const Adder *self, double *peak)
{
  *peak = NAN;
  return self->object->peak_shape == NULL ||
         eg_dss_series_read (self->series, self->object->peak_shape, peak);
}

static double
rate_load (const Adder *self)
{
  double pf = fabs (get (self, EG_DSS_PF, 0.88));

  switch (self->object->demand)
    {
    case EG_DSS_BY_KVA:
      return get (self, EG_DSS_KVA, 0) * pf;
    case EG_DSS_BY_ALLOCATION:
      return get (self, EG_DSS_CONNECTED_KVA, 0) * get (self, EG_DSS_FACTOR, 0.5) * pf;
    case EG_DSS_BY_ENERGY:
      return get (self, EG_DSS_KWH, 0) / (24 * get (self, EG_DSS_DAYS, 30)) *
             get (self, EG_DSS_PEAK_FACTOR, 4);
    case EG_DSS_BY_KW:
    default:
      return get_or_assume (self, EG_DSS_KW, 10, "kW");
    }
}

static gboolean
add_load (const Adder *self)
{
  const EgDssObject *load = self->object;
  double demand = NAN;

  if (!find_actual_peak (self, &demand))
    return FALSE;
  if (isnan (demand))
    demand = rate_load (self);
  if (self->model->load_factor != 1 && !load->is_fixed &&
      (!load->is_exempt || self->model->is_yearly))
    {
      demand *= self->model->load_factor;
      eg_input_note_once (self->model->master, 0,
                          _ ("the loads were multiplied by %g, as the script says"),
                          self->model->load_factor);
    }
  return add (self, guess_technology (load->name, demand < 0 ? EG_KIND_SOURCE : EG_KIND_SINK),
              demand) &&
         follow_shape (self, demand, demand, INFINITY);
}

/* Its kW is only a set point, and the highest one is the best that is known of its size. */
static gboolean
add_generator (const Adder *self)
{
  const EgDssObject *generator = self->object;
  const char *technology = g_str_equal (generator->type->name, "WindGen")
                               ? eg_technology_to_name (EG_TECHNOLOGY_WIND)
                               : guess_technology (generator->name, EG_KIND_SOURCE);
  double set_point = NAN, kva = get (self, EG_DSS_KVA, 0);

  if (!find_actual_peak (self, &set_point))
    return FALSE;
  if (isnan (set_point))
    set_point = kva > 0 ? get (self, EG_DSS_KW, 0) : get_or_assume (self, EG_DSS_KW, 1000, "kW");

  double production =
      set_point < 0 ? set_point : fmax (set_point, get (self, EG_DSS_HIGHEST_KW, 0));
  if (production == 0)
    production = kva;
  if (production != set_point || (production > 0 && kva > USUAL_MARGIN * production))
    eg_note_add_node (
        eg_input_warn_once (self->model->master, 0,
                            _ ("a generator’s kW is only a set point: the highest one that the "
                               "script gives became its production, or else its kVA")),
        self->id);
  return add (self, production > 0 ? technology : NULL, production) &&
         follow_shape (self, production, set_point != 0 ? set_point : production, INFINITY);
}

static gboolean
add_solar (const Adder *self)
{
  double peak = get_or_assume (self, EG_DSS_KW, 500, "Pmpp");
  double sunlit = peak * get (self, EG_DSS_FACTOR, 1);
  double most =
      fmin (peak > 500 ? get_or_assume (self, EG_DSS_KVA, 500, "kVA") : get (self, EG_DSS_KVA, 500),
            peak * get (self, EG_DSS_PERCENT, 100) / 100);
  double production = fmax (fmin (sunlit, most), 0);

  return add (self, eg_technology_to_name (EG_TECHNOLOGY_SOLAR), production) &&
         follow_shape (self, production, sunlit, most);
}

static gboolean
add_battery (const Adder *self)
{
  double rated =
      get_or_assume (self, EG_DSS_KW, 25, "kWrated") * get (self, EG_DSS_PERCENT, 100) / 100;
  double production = fmax (fmin (rated, get (self, EG_DSS_KVA, INFINITY)), 0);

  if (!add (self, eg_technology_to_name (EG_TECHNOLOGY_BATTERY), production))
    return FALSE;
  eg_case_builder_set_amount (self->builder, EG_FIELD_STORAGE,
                              get_or_assume (self, EG_DSS_KWH, 50, "kWhrated"));
  eg_case_builder_set_amount (self->builder, EG_FIELD_EXPORT, production);
  eg_note_add_node (
      eg_input_warn_once (self->model->master, 0,
                          _ ("batteries are sources at their rated power and energy; their state, "
                             "charge, reserve and dispatch were left out")),
      self->id);
  return TRUE;
}

/* It takes power back as readily as it gives it. */
static gboolean
add_grid (const Adder *self)
{
  double rating = eg_dss_zones_rate_grid (self->zones, self->object->terminals->bus);

  if (!add (self, eg_technology_to_name (EG_TECHNOLOGY_GRID), rating))
    return FALSE;
  eg_case_builder_set_amount (self->builder, EG_FIELD_EXPORT, rating);
  if (isfinite (rating))
    eg_note_add_node (
        eg_input_warn_once (
            self->model->master, 0,
            _ ("a grid connection without a maximum took the rating of its transformers")),
        self->id);
  else if (self->has_own_sources)
    eg_note_add_node (eg_input_warn_once (self->model->master, 0,
                                          _ ("a grid connection without a maximum takes nothing "
                                             "back until it is given an export")),
                      self->id);
  return TRUE;
}

gboolean
eg_dss_injections_add (EgDssModel *model,
                       const GPtrArray *injections,
                       const EgDssZones *zones,
                       EgCaseBuilder *builder)
{
  static gboolean (*const adders[]) (const Adder *) = {
    [EG_DSS_GRID] = add_grid,   [EG_DSS_LOAD] = add_load,       [EG_DSS_GENERATOR] = add_generator,
    [EG_DSS_SOLAR] = add_solar, [EG_DSS_STORAGE] = add_battery,
  };
  g_autoptr (EgDssSeries) series = eg_dss_series_new (model);
  Adder self = { .model = model, .zones = zones, .builder = builder, .series = series };

  for (guint i = 0; i < injections->len; i++)
    self.has_own_sources |= ((const EgDssObject *) injections->pdata[i])->type->role > EG_DSS_LOAD;
  for (guint i = 0; i < injections->len; i++)
    {
      g_autofree char *id = eg_dss_object_get_id (injections->pdata[i]);

      self.object = injections->pdata[i];
      self.id = id;
      if (!adders[self.object->type->role](&self))
        return FALSE;
    }
  eg_dss_series_finish (series);
  return TRUE;
}
