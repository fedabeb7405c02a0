/* The state of an OpenDSS script: its objects, its buses and its options. */
#pragma once

#include "eg-dss-classes.h"
#include "eg-dss-files.h"

#define EG_DSS_MOST_WINDINGS 16
#define EG_DSS_ALL_CONDUCTORS G_MAXUINT16

typedef struct
{
  const char *name;   /* as it was first spelled */
  double east, north; /* NAN if not known */
  guint index;        /* among the buses */
  guint node;         /* in the network, or EG_NONE */
} EgDssBus;

/* For a transformer, a winding. */
typedef struct
{
  EgDssBus *bus;   /* or NULL */
  double kv, kva;  /* NAN if not stated */
  guint16 open;    /* a bit for each conductor */
  guint16 n_nodes; /* that follow the name of the bus */
  guint16 n_live;  /* those of them that are neither the ground nor the neutral */
  guint16 is_delta;
} EgDssTerminal;

/* Each is NAN until it is stated. */
typedef enum
{
  EG_DSS_PHASES,
  EG_DSS_AMPS,
  EG_DSS_KW, /* also the rated power of a battery, and the peak of a solar array */
  EG_DSS_HIGHEST_KW,
  EG_DSS_KVA, /* also the normal limit of a transformer */
  EG_DSS_PF,
  EG_DSS_KWH,
  EG_DSS_DAYS,
  EG_DSS_PEAK_FACTOR,
  EG_DSS_CONNECTED_KVA,
  EG_DSS_FACTOR,  /* a load's allocation, or the irradiance */
  EG_DSS_PERCENT, /* of the rated power, which is the most that is given */
  EG_DSS_POINTS,
  EG_DSS_SECONDS, /* between the points of a shape */
  EG_DSS_BASE,    /* that a shape is normalized by */
  EG_DSS_INDEX,   /* the present winding or conductor, or the terminal that is switched */
  EG_DSS_N_VALUES,
} EgDssValue;

/* How a load's power was last given. */
typedef enum
{
  EG_DSS_BY_KW,
  EG_DSS_BY_KVA,
  EG_DSS_BY_ALLOCATION,
  EG_DSS_BY_ENERGY,
} EgDssDemand;

typedef enum
{
  EG_DSS_YEARLY,
  EG_DSS_DAILY,
  EG_DSS_DUTY,
  EG_DSS_N_MODES,
} EgDssMode;

/* The numbers of a shape, which are only read if something follows it. */
typedef struct
{
  const char *property; /* a place in the class's list; NULL if there are none */
  const char *text;
  EgDssPlace place;
} EgDssList;

typedef struct
{
  EgDssList factors, hours;
  gboolean is_actual, is_normalized;
} EgDssShapeSource;

typedef struct EgDssObject EgDssObject;

struct EgDssObject
{
  const EgDssClass *type;
  const char *name;
  EgDssPlace place;
  EgDssTerminal *terminals;
  double values[EG_DSS_N_VALUES];

  EgDssObject *shapes[EG_DSS_N_MODES];
  EgDssObject *peak_shape;  /* of actual powers, whose peak has replaced the kW; or NULL */
  EgDssShapeSource *source; /* of a shape */
  const char *target;       /* what a control switches, as class.name; or NULL */

  guint n_terminals;
  EgDssDemand demand;
  guint16 to_open, to_close; /* the conductors that a control has yet to switch */
  guint8 has_state;          /* a control was told more than its normal state */
  guint8 names_switched;     /* so its target is not merely what it monitors */
  guint8 is_disabled;
  guint8 is_switch;
  guint8 has_control;
  guint8 is_locked;
  guint8 is_fixed, is_exempt; /* from shapes and the load multiplier; from the latter only */
};

typedef struct
{
  EgDssFiles *files;
  EgInput *master;
  GStringChunk *texts;
  GPtrArray *objects[EG_DSS_N_CLASSES];
  GHashTable *by_name[EG_DSS_N_CLASSES];
  GPtrArray *buses;
  GHashTable *buses_by_name;
  const char *circuit; /* its name, or NULL */
  double load_factor;
  EgDssMode mode;
  gboolean is_yearly; /* the script itself asks for that mode */
  gboolean allows_duplicates;
  guint n_objects;
} EgDssModel;

/* @master has its text, and gets any error when the model is freed. */
EgDssModel *eg_dss_model_new (EgInput *master);
void eg_dss_model_free (EgDssModel *self);

/* Forgets the circuit, and unless @keeps_library, the codes and shapes. Coordinates stay. */
void eg_dss_model_clear (EgDssModel *self, gboolean keeps_library);

/* NULL after failing past a limit. */
EgDssObject *
eg_dss_model_add (EgDssModel *self, EgDssPlace place, const EgDssClass *type, const char *name);

/* These return NULL if there is none. */
EgDssObject *eg_dss_model_find (const EgDssModel *self, const EgDssClass *type, const char *name);
EgDssObject *eg_dss_model_find_full (const EgDssModel *self, const char *class_and_name);
EgDssBus *eg_dss_model_find_bus (const EgDssModel *self, const char *name);

/* @name ends at any dot. NULL after failing past a limit. */
EgDssBus *eg_dss_model_ensure_bus (EgDssModel *self, EgDssPlace place, const char *name);

/* The objects with a role from @first to @last, class by class. The array is the caller's. */
GPtrArray *eg_dss_model_list (const EgDssModel *self, EgDssRole first, EgDssRole last);

/* The line of @object for a node or a link, which can only refer to the master. */
guint eg_dss_model_get_line (const EgDssModel *self, const EgDssObject *object);

/* Does what @control has yet to do, if its target exists by now. */
void eg_dss_model_operate (EgDssModel *self, EgDssObject *control);

void eg_dss_warn_undefined (EgDssPlace place, const EgDssClass *type, const char *name);

double eg_dss_object_get (const EgDssObject *self, EgDssValue value, double fallback);
void eg_dss_object_set_n_terminals (EgDssObject *self, guint count);

/* "Load.Mill" */
char *eg_dss_object_get_id (const EgDssObject *self);

/* From 1 to 3. */
guint eg_dss_object_count_phases (const EgDssObject *self);

/* Those that are closed at every terminal; none if it is disabled. */
guint eg_dss_object_count_closed (const EgDssObject *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgDssModel, eg_dss_model_free)
