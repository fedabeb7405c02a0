/* The few nodes that a picture keeps and names however small it gets: the largest sources and
 * consumers, the main transformers and the fullest switch. */
#pragma once

#include "eg-flow.h"

/* How much @node matters among those of its kind. @flow may be NULL. */
double eg_landmarks_weigh (const EgNetwork *network, const EgFlow *flow, guint node);

/* A flag for each node, in linear time. The caller frees the array. */
guint8 *eg_landmarks_find (const EgNetwork *network, const EgFlow *flow);
