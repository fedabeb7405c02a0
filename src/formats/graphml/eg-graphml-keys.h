/* Which of a GraphML file's keys hold which of our fields, and the values of one item by field. */
#pragma once

#include "eg-graphml-parser.h"
#include "eg-record.h"

typedef struct EgGraphmlKeys EgGraphmlKeys;

/* Our own names come first. A synonym counts only for a field that no key has our name for, and not
 * at all in a file that we saved. */
EgGraphmlKeys *eg_graphml_keys_new (const EgGraphml *graphml, EgInput *input);
void eg_graphml_keys_free (EgGraphmlKeys *self);

/* Fills @values, by EgField, and adds everything else that @item holds to @foreign. */
gboolean eg_graphml_keys_read (EgGraphmlKeys *self,
                               EgDomain domain,
                               const EgGraphmlItem *item,
                               EgValue values[EG_N_GRAPH_FIELDS],
                               GArray **foreign);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgGraphmlKeys, eg_graphml_keys_free)
