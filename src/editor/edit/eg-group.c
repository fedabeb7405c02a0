#include "eg-group.h"

#include "eg-line.h"

/* A selection as flags, to which adding costs nothing. */
typedef struct
{
  const EgDocument *document;
  guint8 *has[EG_N_DOMAINS];
  EgSpan *spans;
} Group;

static Group
group_new (const EgDocument *document, const EgSelection *selection)
{
  Group self = { .document = document, .spans = eg_spans_new (document->network) };

  for (EgDomain domain = 0; domain < EG_N_DOMAINS; domain++)
    self.has[domain] = eg_selection_to_mask (selection, document, domain);
  return self;
}

/* Clears @self. */
static EgSelection *
group_finish (Group *self)
{
  EgSelection *selection = eg_selection_new ();

  EG_FOR_EACH_ITEM (item, self->document)
    if (self->has[item.domain][item.index])
      eg_selection_set (selection, item, TRUE);
  for (EgDomain domain = 0; domain < EG_N_DOMAINS; domain++)
    g_free (self->has[domain]);
  g_free (self->spans);
  return selection;
}

static void
add_contents (Group *self, const EgSelection *selection)
{
  for (guint i = 0; i < eg_selection_count (selection, EG_DOMAIN_AREA); i++)
    {
      EgBox area = eg_extent_get_box (
          &eg_document_area (self->document, eg_selection_get_index (selection, EG_DOMAIN_AREA, i))
               ->extent);

      EG_FOR_EACH_ITEM (item, self->document)
        if (item.domain != EG_DOMAIN_LINK && item.domain != EG_DOMAIN_PLAN &&
            eg_box_encloses (area, eg_document_get_item_bounds (self->document, item)))
          self->has[item.domain][item.index] = TRUE;
    }
}

static void
add_links_between (Group *self, gboolean keeps_loose_links)
{
  guint8 *nodes = self->has[EG_DOMAIN_NODE], *links = self->has[EG_DOMAIN_LINK];

  for (guint i = 0; i < self->document->network->links->len; i++)
    {
      const EgSpan *span = &self->spans[i];
      gboolean is_inside = nodes[span->from] && nodes[span->to];

      links[i] = is_inside || (keeps_loose_links && (links[span->link] || links[span->rest]));
      if (span->line != EG_NONE)
        nodes[span->line] = is_inside;
    }
}

static void
leave_locked_plan (Group *self)
{
  const EgSitePlan *plan = eg_document_get_plan (self->document);

  if (plan != NULL && plan->locked)
    self->has[EG_DOMAIN_PLAN][0] = FALSE;
}

EgSelection *
eg_group_for_moving (const EgDocument *document, const EgSelection *selection)
{
  Group self = group_new (document, selection);

  add_contents (&self, selection);
  add_links_between (&self, TRUE);
  leave_locked_plan (&self);
  return group_finish (&self);
}

EgSelection *
eg_group_for_copying (const EgDocument *document, const EgSelection *selection)
{
  Group self = group_new (document, selection);

  add_contents (&self, selection);
  add_links_between (&self, FALSE);
  return group_finish (&self);
}

EgSelection *
eg_group_for_deleting (const EgDocument *document, const EgSelection *selection)
{
  Group self = group_new (document, selection);
  guint8 *nodes = self.has[EG_DOMAIN_NODE];

  for (guint i = 0; i < document->network->links->len; i++)
    if (self.spans[i].line != EG_NONE &&
        (self.has[EG_DOMAIN_LINK][i] || nodes[self.spans[i].from] || nodes[self.spans[i].to]))
      nodes[self.spans[i].line] = TRUE;
  if (eg_selection_get_size (selection) > 1)
    leave_locked_plan (&self);
  return group_finish (&self);
}

EgSelection *
eg_group_whole_links (const EgDocument *document, const EgSelection *selection)
{
  g_autoptr (EgSelection) links =
      eg_selection_new_from (EG_DOMAIN_LINK, selection->indices[EG_DOMAIN_LINK]);

  if (eg_selection_is_empty (links))
    return g_steal_pointer (&links);

  Group self = group_new (document, links);

  add_links_between (&self, TRUE);
  return group_finish (&self);
}
