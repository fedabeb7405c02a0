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

/* Whether any item has @field set. */
gboolean eg_document_uses_field (const EgDocument *self, EgField field);

static inline gboolean
eg_document_has_profiles (const EgDocument *self)
{
  return self->scenarios != NULL || self->series != NULL;
}

/* Its series, or else its scenarios. NULL if it has none. */
static inline EgProfiles *
eg_document_get_profiles (const EgDocument *self, gboolean is_series)
{
  return is_series ? self->series : self->scenarios;
}

/* The greatest impact of any difference between @a and @b. */
EgImpact eg_document_compare (const EgDocument *a, const EgDocument *b);

static inline EgTextNote *
eg_document_note (const EgDocument *self, guint index)
{
  return &g_array_index (self->notes, EgTextNote, index);
}

static inline EgPoint
eg_text_note_get_position (const EgTextNote *self)
{
  return (EgPoint){ self->x, self->y };
}

static inline EgArea *
eg_document_area (const EgDocument *self, guint index)
{
  return &g_array_index (self->areas, EgArea, index);
}

/* Of the sinks that lie in it. */
void eg_area_sum_demand (const EgArea *self, const EgNetwork *network, mpq_ptr sum);

/* NULL if there is none. */
static inline EgSitePlan *
eg_document_get_plan (const EgDocument *self)
{
  return self->plans->len > 0 ? &g_array_index (self->plans, EgSitePlan, 0) : NULL;
}

/* NULL unless @item is an area or the site plan. */
EgExtent *eg_document_get_extent (const EgDocument *self, EgItem item);

static inline EgBox
eg_extent_get_box (const EgExtent *self)
{
  return (EgBox){ self->x, self->y, self->x + self->width, self->y + self->height };
}

void eg_extent_set (EgExtent *self, EgBox box);

/* Where @item is: the centre of a node or a note, or what anything else spans. */
EgBox eg_document_get_item_bounds (const EgDocument *self, EgItem item);

/* Only @item itself: of a link, just its bends move. */
void eg_document_move_item (EgDocument *self, EgItem item, EgPoint offset);

/* Goes through the drawn items, one domain after another. */
/* NOLINTBEGIN(bugprone-macro-parentheses): the first argument is a name to declare. */
#define EG_FOR_EACH_ITEM(item, document)                                                           \
  for (EgItem item = { EG_FIRST_DRAWN_DOMAIN, 0 }; item.domain < EG_N_DOMAINS; item.domain++)      \
    for (item.index = 0; item.index < eg_document_count (document, item.domain); item.index++)
/* NOLINTEND(bugprone-macro-parentheses) */

/* "title – subject", or whichever of the two there is. @subject may be NULL. */
char *eg_document_make_heading (const EgDocument *self, const char *subject);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgDocument, eg_document_unref)
