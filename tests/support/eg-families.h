/* Seeded random networks. */
#pragma once

#include "eg-network.h"

/* Small ratings on any kind of node anywhere, so that zeros, ties, near misses, islands, standby
 * sources and infeasible cases are all common. */
EgNetwork *eg_family_tiny (GRand *random, guint n_nodes);

typedef enum
{
  EG_FAMILY_FEEDER,  /* long trunks with laterals, and generators along them */
  EG_FAMILY_VILLAGE, /* buses with 4 to 24 households, half of them prosumers */
  EG_FAMILY_RANDOM,  /* any kind anywhere */
  EG_FAMILY_STAR,    /* one bus, every household a prosumer */
  EG_FAMILY_CHAIN,   /* as deep as it is long */
} EgFamily;

#define EG_N_FAMILIES 5

/* Rated around its saved configuration, which is feasible with loads from about 1/4 to 3/4. */
EgNetwork *eg_family_planted (EgFamily family, guint n_nodes, guint32 seed);

/* Its saved configuration is a random one, and few others load the sources as evenly. */
EgNetwork *eg_family_snug (guint n_nodes, guint32 seed);

/* Small buses of households with only a few different ratings, so that the possible flows have
 * gaps. */
EgNetwork *eg_family_alike (guint n_households, guint32 seed);

/* One whose exact "min-reserve" takes far longer than any test. */
EgNetwork *eg_family_hard (void);

/* A tiny one with up to @n_ties more links, which close loops, and about half of all switchable. */
EgNetwork *eg_family_meshed (GRand *random, guint n_nodes, guint n_ties);
