/* What the parts of the pandapower reader share. Each returns FALSE after failing. */
#pragma once

#include "eg-case-builder.h"
#include "eg-pandapower-store.h"

/* What a bus, or a zone of them, could take from a grid connection. */
typedef struct
{
  double transformers; /* their rating, in kW */
  double branches;     /* that of all, transformers too */
  gboolean has_demand;
} EgOutlets;

typedef struct
{
  guint node; /* EG_NONE if it is out of service */
  guint zone; /* the position of a bus that lines join it to, or its own */
  double kilovolts;
  EgOutlets own, of_zone; /* the second at the bus that stands for the zone */
} EgBus;

typedef struct
{
  EgInput *input;
  EgPandaStore *store;
  EgCaseBuilder *builder;
  GArray *buses;
  GHashTable *bus_by_id; /* to a position in buses, plus one */
} EgPandaNet;

/* The bus that a cell names, or NULL after failing. A column such as "from_bus_dc" names one in the
 * table "bus_dc". @self owns it. */
EgBus *
eg_panda_net_find_bus (EgPandaNet *self, const EgDataFrame *frame, guint row, const char *column);

/* A zone is a group of buses that are joined, or can be, without a transformer. Returns the one bus
 * that stands for the zone of @bus. @self owns it. */
EgBus *eg_panda_net_find_zone (EgPandaNet *self, EgBus *bus);

/* How many nodes each part will make, at most. */
guint64 eg_panda_net_count_buses (EgPandaNet *self);
guint64 eg_panda_net_count_branches (EgPandaNet *self);
guint64 eg_panda_net_count_elements (EgPandaNet *self);

/* In this order. */
gboolean eg_panda_net_read_buses (EgPandaNet *self);
gboolean eg_panda_net_read_branches (EgPandaNet *self);
gboolean eg_panda_net_read_elements (EgPandaNet *self);
gboolean eg_panda_net_read_profiles (EgPandaNet *self);

/* Names the tables and columns that nothing has read. */
gboolean eg_panda_net_note_the_rest (EgPandaNet *self);

/* Converters write such a power, in kW, where there is no limit. */
static inline gboolean
eg_panda_is_placeholder (double power)
{
  return power >= 1e9 || (power > 99998.9 && power < 99999.1);
}
