/* All that a file holds: a network, and around it what the solver has no use for.
 *
 * Once it is shared it is not changed, so it may go to another thread. An edit works on a copy.
 */
#pragma once

#include "eg-foreign.h"
#include "eg-item.h"
#include "eg-network.h"

/* With no items. */
EgDocument *eg_document_new (void);

/* Around @network, to which it takes a reference. */
EgDocument *eg_document_new_for_network (EgNetwork *network);

EgDocument *eg_document_copy (const EgDocument *self);

/* A copy with no items. */
EgDocument *eg_document_copy_properties (const EgDocument *self);

/* A copy around @network, to which it takes a reference. That has the same nodes and links as the
 * document's own, in another state or at other positions. */
EgDocument *eg_document_copy_with_network (const EgDocument *self, EgNetwork *network);

EgDocument *eg_document_ref (EgDocument *self);
void eg_document_unref (EgDocument *self);

/* The array of a drawn @domain. */
GArray *eg_document_get_records (const EgDocument *self, EgDomain domain);

/* There is one item of EG_DOMAIN_GRAPH, whose record is the document. */
guint eg_document_count (const EgDocument *self, EgDomain domain);
gpointer eg_document_get_record (const EgDocument *self, EgItem item);

/* The greatest impact of any difference between @a and @b. */
EgImpact eg_document_compare (const EgDocument *a, const EgDocument *b);

/* Where @item is: a node's centre, or what a link spans. */
EgBox eg_document_get_item_bounds (const EgDocument *self, EgItem item);

/* A link has no place of its own, and follows its nodes. */
void eg_document_move_item (EgDocument *self, EgItem item, EgPoint offset);

/* Goes through the drawn items, one domain after another. */
/* NOLINTBEGIN(bugprone-macro-parentheses): the first argument is a name to declare. */
#define EG_FOR_EACH_ITEM(item, document)                                                           \
  for (EgItem item = { EG_FIRST_DRAWN_DOMAIN, 0 }; item.domain < EG_N_DOMAINS; item.domain++)      \
    for (item.index = 0; item.index < eg_document_count (document, item.domain); item.index++)
/* NOLINTEND(bugprone-macro-parentheses) */

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgDocument, eg_document_unref)
