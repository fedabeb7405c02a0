/* One thing in a document, whatever it is: what is selected, picked, moved and measured. */
#pragma once

#include "eg-records.h"

typedef struct
{
  EgDomain domain;
  guint index; /* EG_NONE for no item */
} EgItem;

#define EG_GRAPH_ITEM ((EgItem){ EG_DOMAIN_GRAPH, 0 })
#define EG_NO_ITEM ((EgItem){ EG_DOMAIN_GRAPH, EG_NONE })

/* The domains from this one on have any number of items, which are drawn. */
#define EG_FIRST_DRAWN_DOMAIN EG_DOMAIN_NODE

/* @index may be EG_NONE in these two. */
static inline EgItem
eg_node_item (guint index)
{
  return (EgItem){ EG_DOMAIN_NODE, index };
}

static inline EgItem
eg_link_item (guint index)
{
  return (EgItem){ EG_DOMAIN_LINK, index };
}

static inline gboolean
eg_item_exists (EgItem self)
{
  return self.index != EG_NONE;
}

/* The item's index if it is of @domain, and otherwise EG_NONE. */
static inline guint
eg_item_as (EgItem self, EgDomain domain)
{
  return self.domain == domain ? self.index : EG_NONE;
}

static inline gboolean
eg_item_equal (EgItem a, EgItem b)
{
  return a.domain == b.domain && a.index == b.index;
}
