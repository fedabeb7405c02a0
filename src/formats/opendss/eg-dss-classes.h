/* The classes of OpenDSS: what each is to a network, and its properties in their order. */
#pragma once

#include <glib.h>

typedef enum
{
  EG_DSS_LINE,
  EG_DSS_REACTOR, /* or a capacitor: a branch if it joins two buses */
  EG_DSS_TRANSFORMER,
  EG_DSS_GRID,
  EG_DSS_LOAD,
  EG_DSS_GENERATOR,
  EG_DSS_SOLAR,
  EG_DSS_STORAGE,
  EG_DSS_SWITCH_CONTROL,
  EG_DSS_PROTECTION, /* a fuse, a relay or a recloser */
  EG_DSS_CONDUCTOR,  /* what a line takes its rating from */
  EG_DSS_TRANSFORMER_CODE,
  EG_DSS_SHAPE,
  EG_DSS_UNREAD,     /* could change the answer, so it is named */
  EG_DSS_IRRELEVANT, /* measures, or acts only on voltage */
} EgDssRole;

typedef struct
{
  const char *name;
  const char *properties; /* for eg_dss_find_name(); NULL if none is read */
  EgDssRole role;
  guint n_terminals;
} EgDssClass;

#define EG_DSS_N_CLASSES 24

/* In any case. All irrelevant classes are one, and so are all that are not known. */
const EgDssClass *eg_dss_class_find (const char *name);

const EgDssClass *eg_dss_class_get (guint index);
guint eg_dss_class_get_index (const EgDssClass *self);
