/* The table of one kind of PyPSA's components, with the series that override its columns. */
#pragma once

#include "eg-folder-case.h"

/* Something that could change the answer, and has no place in the model. */
typedef struct
{
  const char *attribute;
  double usual; /* which needs no warning; may be NAN or infinite */
} EgUnheeded;

typedef struct
{
  EgFolderCase *folder;
  EgFolderTable *table;
  const char *kind;
  const EgUnheeded *unheeded; /* the last has no attribute */
  GPtrArray *unheeded_series; /* tables, in that order */
  GHashTable *series;         /* by attribute */
  GHashTable *listed;         /* the names of the rows so far */
  const char *name;           /* of the present row */
  gsize is_solved;            /* it has the optimized sizes */
} EgComponents;

/* What is only a cost, a result, or a matter of voltage, in any table. */
gboolean eg_pypsa_is_harmless (const char *attribute);

EgComponents *
eg_components_new (EgFolderCase *folder, const char *kind, const EgUnheeded *unheeded);
void eg_components_free (EgComponents *self);

/* After the last row, it names the columns that were not used. */
gboolean eg_components_next (EgComponents *self);

/* The next row that is active. */
gboolean eg_components_next_active (EgComponents *self);

/* The row's series of @attribute, which has more than one value; or NULL. */
const double *eg_components_get_series (EgComponents *self, const char *attribute);

/* The row's value of @attribute, which is that of its series if there is only one snapshot. */
double eg_components_get_value (EgComponents *self, const char *attribute, double fallback);

/* Whether the row has a series of @attribute, or a value other than 0. */
gboolean eg_components_is_given (EgComponents *self, const char *attribute);

typedef struct
{
  double value;
  gboolean is_open;      /* to be optimized, which it was not */
  gboolean is_optimized; /* so 0 means that it is not built */
} EgSize;

/* @attribute is "p_nom", "s_nom" or "e_nom". Warns, of the nodes @id and @other, if it is
 * extendable.
 * @other may be NULL. */
EgSize eg_components_get_size (EgComponents *self,
                               const char *attribute,
                               const char *id,
                               const char *other);

/* Warns, of those nodes, about what the row has that is not heeded. */
void eg_components_warn (EgComponents *self, const char *id, const char *other);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgComponents, eg_components_free)
