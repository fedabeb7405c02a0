/* Which of a GraphML file's keys hold which of our fields, and the values of one item by field. */
#pragma once

#include "eg-graphml-parser.h"
#include "eg-record.h"

typedef struct EgGraphmlKeys EgGraphmlKeys;

/* Our own names come first. A synonym counts only for a field that no key has our name for, and not
 * at all in a file that we saved. */
EgGraphmlKeys *eg_graphml_keys_new (const EgGraphml *graphml, EgInput *input);
void eg_graphml_keys_free (EgGraphmlKeys *self);

/* Fills @values for the fields of @domain and for the capacity, which an edge may have too. Adds
 * everything else that @item holds to @foreign. */
gboolean eg_graphml_keys_read (EgGraphmlKeys *self,
                               EgDomain domain,
                               const EgGraphmlItem *item,
                               EgValue values[EG_N_GRAPH_FIELDS],
                               GArray **foreign);

/* Adds to @foreign those of a node's @values that turned out not to be ours. */
void eg_graphml_keys_keep_strays (EgGraphmlKeys *self,
                                  const EgValue values[EG_N_GRAPH_FIELDS],
                                  GArray **foreign);

/* Whether the file's version gives the names of controlled sharing no other meaning. */
gboolean eg_graphml_keys_are_strict (const EgGraphmlKeys *self);

/* Whether the keys have MATPOWER's names. */
gboolean eg_graphml_keys_have_bus_types (const EgGraphmlKeys *self);

/* Whether @field is `sharing` or one that only a controller heeds. In a file of version 1, these go
 * by their exact names, and only where the data fits. */
gboolean eg_graphml_is_of_sharing (EgField field);

/* Whether @field takes any short text, and leaves a key of numbers or long texts foreign. */
gboolean eg_graphml_is_word (EgField field);

/* Whether a key of @type and with the default @fallback can hold such a field. Either may be
 * NULL. */
gboolean eg_graphml_key_suits (EgField field,
                               const char *type,
                               const char *fallback,
                               const EgNetwork *network);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgGraphmlKeys, eg_graphml_keys_free)
