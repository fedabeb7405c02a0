/* Which of a GraphML file's keys hold which of our fields, and the values of one item by field. */
#pragma once

#include "eg-graphml-parser.h"
#include "eg-vocabulary.h"

/* A field's value on one item; its text is NULL if it has none. */
typedef struct
{
  const char *text;
  const char *unit; /* the one in the key's name, or NULL */
  guint line;
  gboolean is_default;
} EgGraphmlValue;

typedef struct EgGraphmlKeys EgGraphmlKeys;

/* Our own names come first. A synonym counts only for a field that no key has our name for, and not
 * at all in a file that we saved. */
EgGraphmlKeys *eg_graphml_keys_new (const EgGraphml *graphml, EgInput *input);
void eg_graphml_keys_free (EgGraphmlKeys *self);

/* Fills @values, by EgField, and adds everything else that @item holds to @foreign. */
gboolean eg_graphml_keys_read (EgGraphmlKeys *self,
                               EgDomain domain,
                               const EgGraphmlItem *item,
                               EgGraphmlValue values[EG_N_FIELDS],
                               GArray **foreign);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgGraphmlKeys, eg_graphml_keys_free)
