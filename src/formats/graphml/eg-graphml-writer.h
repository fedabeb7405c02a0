/* Writes a document as GraphML, the format in which it is saved. */
#pragma once

#include "eg-document.h"
#include "eg-flow.h"

/* The latest format version. A document is written as the first one that can hold it. */
#define EG_GRAPHML_VERSION 2

/* The same document always gives the same bytes, which the caller owns. With @flow, which may be
 * NULL, its configuration is saved in place of the network's own, and its flows and loads are added
 * for other tools. */
GBytes *eg_graphml_write (const EgDocument *document, const EgFlow *flow);
