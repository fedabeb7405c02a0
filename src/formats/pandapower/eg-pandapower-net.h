/* What the parts of the pandapower reader share. */
#pragma once

#include "eg-case-builder.h"
#include "eg-data-frame.h"

typedef struct
{
  guint node; /* EG_NONE if it is out of service */
  double kilovolts;
  double transformers; /* their rating, in kW */
  guint zone;          /* the index of a bus that lines join it to, or its own */
} EgBus;

typedef struct
{
  EgInput *input;
  JsonObject *net;
  EgCaseBuilder *builder;
  GArray *buses;
  GHashTable *bus_by_index; /* to a position in buses, plus one */
} EgPandaNet;

/* The bus that a cell names, or NULL after failing. @self owns it. */
EgBus *eg_panda_net_find_bus (EgPandaNet *self,
                              const EgDataFrame *data_frame,
                              guint row,
                              const char *column);

/* A zone is a group of buses that lines and closed switches join. Returns the one bus that stands
 * for the zone of @bus. @self owns it. */
EgBus *eg_panda_net_find_zone (EgPandaNet *self, EgBus *bus);

/* Reads the column "@stem_mw", "@stem_kw" or the like as kW. NAN if there is none. */
double eg_panda_net_get_power (const EgDataFrame *data_frame, guint row, const char *stem);

gboolean eg_panda_net_read_buses (EgPandaNet *self);
gboolean eg_panda_net_read_branches (EgPandaNet *self);
