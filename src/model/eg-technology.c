#include "eg-technology.h"

#include <glib/gi18n-lib.h>

static const struct
{
  const char *name;
  EgKind kind;
  const char *title;
} technologies[EG_N_TECHNOLOGIES] = {
  [EG_TECHNOLOGY_NONE] = { NULL, EG_KIND_UNKNOWN, NC_ ("technology", "None") },
  [EG_TECHNOLOGY_GRID] = { "grid", EG_KIND_SOURCE, NC_ ("technology", "Grid connection") },
  [EG_TECHNOLOGY_SOLAR] = { "solar", EG_KIND_SOURCE, NC_ ("technology", "Solar array") },
  [EG_TECHNOLOGY_WIND] = { "wind", EG_KIND_SOURCE, NC_ ("technology", "Wind turbine") },
  [EG_TECHNOLOGY_HYDRO] = { "hydro", EG_KIND_SOURCE, NC_ ("technology", "Hydro plant") },
  [EG_TECHNOLOGY_DIESEL] = { "diesel", EG_KIND_SOURCE, NC_ ("technology", "Diesel generator") },
  [EG_TECHNOLOGY_GAS] = { "gas", EG_KIND_SOURCE, NC_ ("technology", "Gas generator") },
  [EG_TECHNOLOGY_BATTERY] = { "battery", EG_KIND_SOURCE, NC_ ("technology", "Battery") },
  [EG_TECHNOLOGY_BUS] = { "bus", EG_KIND_SWITCH, NC_ ("technology", "Bus") },
  [EG_TECHNOLOGY_BREAKER] = { "breaker", EG_KIND_SWITCH, NC_ ("technology", "Breaker") },
  [EG_TECHNOLOGY_LINE] = { "line", EG_KIND_SWITCH, NC_ ("technology", "Line") },
  [EG_TECHNOLOGY_TRANSFORMER] = { "transformer", EG_KIND_SWITCH,
                                  NC_ ("technology", "Transformer") },
  [EG_TECHNOLOGY_HOME] = { "home", EG_KIND_SINK, NC_ ("technology", "Home") },
  [EG_TECHNOLOGY_SHOP] = { "shop", EG_KIND_SINK, NC_ ("technology", "Shop") },
  [EG_TECHNOLOGY_FACTORY] = { "factory", EG_KIND_SINK, NC_ ("technology", "Factory") },
  [EG_TECHNOLOGY_FARM] = { "farm", EG_KIND_SINK, NC_ ("technology", "Farm") },
  [EG_TECHNOLOGY_SCHOOL] = { "school", EG_KIND_SINK, NC_ ("technology", "School") },
  [EG_TECHNOLOGY_CLINIC] = { "clinic", EG_KIND_SINK, NC_ ("technology", "Clinic") },
  [EG_TECHNOLOGY_PUMP] = { "pump", EG_KIND_SINK, NC_ ("technology", "Pump") },
  [EG_TECHNOLOGY_CHARGER] = { "charger", EG_KIND_SINK, NC_ ("technology", "Vehicle charger") },
};

const char *
eg_technology_to_name (EgTechnology technology)
{
  return technologies[technology].name;
}

EgTechnology
eg_technology_from_name (const char *name)
{
  for (EgTechnology technology = 1; name != NULL && technology < EG_N_TECHNOLOGIES; technology++)
    if (g_str_equal (name, technologies[technology].name))
      return technology;
  return EG_TECHNOLOGY_NONE;
}

const char *
eg_technology_get_title (EgTechnology technology)
{
  return g_dpgettext2 (GETTEXT_PACKAGE, "technology", technologies[technology].title);
}

char *
eg_technology_count (EgTechnology technology, EgKind kind, guint count)
{
  switch (technology)
    {
    case EG_TECHNOLOGY_GRID:
      return g_strdup_printf (
          g_dngettext (GETTEXT_PACKAGE, "%u grid connection", "%u grid connections", count), count);
    case EG_TECHNOLOGY_SOLAR:
      return g_strdup_printf (
          g_dngettext (GETTEXT_PACKAGE, "%u solar array", "%u solar arrays", count), count);
    case EG_TECHNOLOGY_WIND:
      return g_strdup_printf (
          g_dngettext (GETTEXT_PACKAGE, "%u wind turbine", "%u wind turbines", count), count);
    case EG_TECHNOLOGY_HYDRO:
      return g_strdup_printf (
          g_dngettext (GETTEXT_PACKAGE, "%u hydro plant", "%u hydro plants", count), count);
    case EG_TECHNOLOGY_DIESEL:
      return g_strdup_printf (
          g_dngettext (GETTEXT_PACKAGE, "%u diesel generator", "%u diesel generators", count),
          count);
    case EG_TECHNOLOGY_GAS:
      return g_strdup_printf (
          g_dngettext (GETTEXT_PACKAGE, "%u gas generator", "%u gas generators", count), count);
    case EG_TECHNOLOGY_BATTERY:
      return g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%u battery", "%u batteries", count),
                              count);
    case EG_TECHNOLOGY_HOME:
      return g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%u home", "%u homes", count), count);
    case EG_TECHNOLOGY_SHOP:
      return g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%u shop", "%u shops", count), count);
    case EG_TECHNOLOGY_FACTORY:
      return g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%u factory", "%u factories", count),
                              count);
    case EG_TECHNOLOGY_FARM:
      return g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%u farm", "%u farms", count), count);
    case EG_TECHNOLOGY_SCHOOL:
      return g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%u school", "%u schools", count),
                              count);
    case EG_TECHNOLOGY_CLINIC:
      return g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%u clinic", "%u clinics", count),
                              count);
    case EG_TECHNOLOGY_PUMP:
      return g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%u pump", "%u pumps", count), count);
    case EG_TECHNOLOGY_CHARGER:
      return g_strdup_printf (
          g_dngettext (GETTEXT_PACKAGE, "%u vehicle charger", "%u vehicle chargers", count), count);
    default:
      return g_strdup_printf (
          kind == EG_KIND_SOURCE
              ? g_dngettext (GETTEXT_PACKAGE, "%u source", "%u sources", count)
              : g_dngettext (GETTEXT_PACKAGE, "%u consumer", "%u consumers", count),
          count);
    }
}

EgKind
eg_technology_get_kind (EgTechnology technology)
{
  return technologies[technology].kind;
}

EgTechnology
eg_node_get_technology (const EgNode *self)
{
  EgTechnology technology = eg_technology_from_name (self->technology);

  return technologies[technology].kind == self->kind ? technology : EG_TECHNOLOGY_NONE;
}

static gboolean
runs_first (EgTechnology technology)
{
  return technology == EG_TECHNOLOGY_SOLAR || technology == EG_TECHNOLOGY_WIND;
}

gboolean
eg_node_add_usual_properties (EgNode *self)
{
  EgTechnology technology = eg_node_get_technology (self);

  if (runs_first (technology) && !self->first)
    self->first = TRUE;
  else if (technology == EG_TECHNOLOGY_CLINIC && !self->critical)
    self->critical = TRUE;
  else if (technology == EG_TECHNOLOGY_BATTERY && self->storage == NULL && self->rating != NULL)
    {
      self->storage = eg_quantity_new (EG_USUAL_BATTERY_HOURS);
      mpq_mul (self->storage->value, self->storage->value, self->rating->value);
    }
  else
    return FALSE;
  return TRUE;
}

void
eg_node_drop_usual_properties (EgNode *self)
{
  EgTechnology technology = eg_node_get_technology (self);

  self->first &= !runs_first (technology);
  self->critical &= technology != EG_TECHNOLOGY_CLINIC;
  if (technology == EG_TECHNOLOGY_BATTERY)
    g_clear_pointer (&self->storage, eg_quantity_unref);
}
