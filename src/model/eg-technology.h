/* What a node is, for its picture. A file may give any word; these are the ones that are drawn. */
#pragma once

#include "eg-network.h"

/* Grouped by kind. */
typedef enum
{
  EG_TECHNOLOGY_NONE,
  EG_TECHNOLOGY_GRID,
  EG_TECHNOLOGY_SOLAR,
  EG_TECHNOLOGY_WIND,
  EG_TECHNOLOGY_HYDRO,
  EG_TECHNOLOGY_DIESEL,
  EG_TECHNOLOGY_GAS,
  EG_TECHNOLOGY_BATTERY,
  EG_TECHNOLOGY_BUS,
  EG_TECHNOLOGY_BREAKER,
  EG_TECHNOLOGY_LINE,
  EG_TECHNOLOGY_TRANSFORMER,
  EG_TECHNOLOGY_HOME,
  EG_TECHNOLOGY_SHOP,
  EG_TECHNOLOGY_FACTORY,
  EG_TECHNOLOGY_FARM,
  EG_TECHNOLOGY_SCHOOL,
  EG_TECHNOLOGY_CLINIC,
  EG_TECHNOLOGY_PUMP,
  EG_TECHNOLOGY_CHARGER,
} EgTechnology;

#define EG_N_TECHNOLOGIES (EG_TECHNOLOGY_CHARGER + 1)

/* The word in files; NULL for none. */
const char *eg_technology_to_name (EgTechnology technology);

/* None for NULL, and for any other word. */
EgTechnology eg_technology_from_name (const char *name);

/* Translated, and fit to be a new node's name: "Solar array". */
const char *eg_technology_get_title (EgTechnology technology);

/* "12 homes", or with no technology "12 consumers", as @kind says. The caller owns it. */
char *eg_technology_count (EgTechnology technology, EgKind kind, guint count);

EgKind eg_technology_get_kind (EgTechnology technology);

/* None, too, if the node's word belongs to another kind. */
EgTechnology eg_node_get_technology (const EgNode *self);

static inline gboolean
eg_node_is_grid (const EgNode *self)
{
  return eg_node_is_live_source (self) && eg_node_get_technology (self) == EG_TECHNOLOGY_GRID;
}

/* What a battery stores unless it is told otherwise, in hours at its production. */
#define EG_USUAL_BATTERY_HOURS 2

/* Gives the node what its technology usually has, where it has nothing yet: solar and wind run
 * first, a battery stores, and a clinic is critical. Returns whether it changed anything. */
gboolean eg_node_add_usual_properties (EgNode *self);

/* Takes them away, before it gets another technology. */
void eg_node_drop_usual_properties (EgNode *self);
