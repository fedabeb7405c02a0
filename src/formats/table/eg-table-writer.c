#include "eg-table-writer.h"

#include "eg-topology.h"
#include "eg-vocabulary.h"

typedef struct
{
  EgCsvWriter csv;
  const EgNetwork *network;
  gboolean uses[EG_N_FIELDS];
} Writer;

static void
find_fields_in_use (Writer *self)
{
  const EgNetwork *network = self->network;

  for (guint i = 0; i < network->nodes->len; i++)
    {
      self->uses[EG_FIELD_LABEL] |= eg_network_node (network, i)->label != NULL;
      self->uses[EG_FIELD_STANDBY] |= eg_network_node (network, i)->standby;
      self->uses[EG_FIELD_X] |= eg_network_node (network, i)->placed;
    }
  for (guint i = 0; i < network->links->len; i++)
    {
      self->uses[EG_FIELD_SWITCHABLE] |= eg_network_link (network, i)->switchable;
      self->uses[EG_FIELD_DIRECTION] |=
          eg_network_link (network, i)->direction != EG_DIRECTION_NONE;
    }
  self->uses[EG_FIELD_TITLE] = *network->title != '\0';
}

static void
add_text (Writer *self, EgField field, const char *text)
{
  if (self->uses[field])
    eg_csv_add_text (&self->csv, text);
}

/* With NULL @values for an item that has none. */
static void
add_foreign (Writer *self, EgDomain domain, const GArray *values, gboolean as_headings)
{
  for (guint key = 0; key < self->network->foreign_keys->len; key++)
    {
      const EgForeignKey *known = &g_array_index (self->network->foreign_keys, EgForeignKey, key);
      const char *text = known->fallback;

      if (known->domain != domain)
        continue;
      for (guint i = 0; values != NULL && i < values->len; i++)
        if (g_array_index (values, EgForeignValue, i).key == key)
          text = g_array_index (values, EgForeignValue, i).text;

      /* Or it would be read back as one of our own fields. */
      g_autofree char *heading =
          as_headings
              ? g_strconcat (
                    eg_word_to_meaning (known->name, EG_DOMAIN_NODE).field != EG_FIELD_NONE ||
                            eg_word_to_meaning (known->name, EG_DOMAIN_LINK).field !=
                                EG_FIELD_NONE ||
                            eg_word_to_meaning (known->name, EG_DOMAIN_GRAPH).field != EG_FIELD_NONE
                        ? "other "
                        : "",
                    known->name, NULL)
              : NULL;
      eg_csv_add_text (&self->csv, as_headings ? heading : text);
    }
}

/* As seen from @start. @link may be NULL. */
static void
add_link_state (Writer *self, const EgLink *link, guint start)
{
  gboolean is_directed = link != NULL && link->direction != EG_DIRECTION_NONE;

  add_text (self, EG_FIELD_SWITCHABLE, link != NULL && link->switchable ? "true" : NULL);
  add_text (self, EG_FIELD_DIRECTION,
            !is_directed                                                         ? NULL
            : (link->direction == EG_DIRECTION_FORWARD) == (link->from == start) ? "forward"
                                                                                 : "backward");
}

static void
add_node_headings (Writer *self)
{
  eg_csv_add_text (&self->csv, "id");
  add_text (self, EG_FIELD_LABEL, "label");
  eg_csv_add_text (&self->csv, "kind");
  eg_csv_add_heading (&self->csv, "rating", self->network->unit);
  eg_csv_add_text (&self->csv, "parent");
  add_text (self, EG_FIELD_SWITCHABLE, "switchable");
  add_text (self, EG_FIELD_DIRECTION, "direction");
  add_text (self, EG_FIELD_STANDBY, "standby");
  add_text (self, EG_FIELD_X, "x");
  add_text (self, EG_FIELD_X, "y");
  add_foreign (self, EG_DOMAIN_NODE, NULL, TRUE);
  add_text (self, EG_FIELD_TITLE, "network title");
  eg_csv_end_row (&self->csv);
}

static void
add_node (Writer *self, guint index, const EgLink *link)
{
  const EgNode *node = eg_network_node (self->network, index);
  guint parent = link != NULL ? eg_link_get_other_end (link, index) : EG_NONE;

  eg_csv_add_text (&self->csv, node->id);
  add_text (self, EG_FIELD_LABEL, node->label);
  eg_csv_add_text (&self->csv, eg_kind_to_name (node->kind));
  eg_csv_add_quantity (&self->csv, node->rating);
  eg_csv_add_text (&self->csv, link != NULL ? eg_network_node (self->network, parent)->id : NULL);
  add_link_state (self, link, parent);
  add_text (self, EG_FIELD_STANDBY, node->standby ? "true" : NULL);
  for (guint axis = 0; axis < 2; axis++)
    if (node->placed)
      eg_csv_add_double (&self->csv, axis == 0 ? node->x : node->y);
    else
      add_text (self, EG_FIELD_X, NULL);
  add_foreign (self, EG_DOMAIN_NODE, node->foreign, FALSE);
  add_text (self, EG_FIELD_TITLE, index == 0 ? self->network->title : NULL);
  eg_csv_end_row (&self->csv);
}

static void
add_link_headings (Writer *self)
{
  eg_csv_end_row (&self->csv);
  eg_csv_add_text (&self->csv, "from");
  eg_csv_add_text (&self->csv, "to");
  eg_csv_add_text (&self->csv, "open");
  add_text (self, EG_FIELD_SWITCHABLE, "switchable");
  add_text (self, EG_FIELD_DIRECTION, "direction");
  add_foreign (self, EG_DOMAIN_LINK, NULL, TRUE);
  eg_csv_end_row (&self->csv);
}

static void
add_link (Writer *self, const EgLink *link)
{
  eg_csv_add_text (&self->csv, eg_network_node (self->network, link->from)->id);
  eg_csv_add_text (&self->csv, eg_network_node (self->network, link->to)->id);
  eg_csv_add_text (&self->csv, link->open ? "true" : "false");
  add_link_state (self, link, link->from);
  add_foreign (self, EG_DOMAIN_LINK, link->foreign, FALSE);
  eg_csv_end_row (&self->csv);
}

GBytes *
eg_table_write (const EgNetwork *network, EgCsvDialect dialect)
{
  Writer self = { eg_csv_writer_start (dialect), network, { FALSE } };
  g_autoptr (EgTopology) topology = eg_topology_new (network, NULL);
  g_autofree guint8 *is_written = g_new0 (guint8, network->links->len + 1);
  gboolean has_link_table = FALSE;

  find_fields_in_use (&self);
  add_node_headings (&self);
  for (guint i = 0; i < network->nodes->len; i++)
    {
      guint link = topology->parent[i].link;
      gboolean fits = link != EG_NONE && eg_network_link (network, link)->foreign == NULL;

      add_node (&self, i, fits ? eg_network_link (network, link) : NULL);
      if (fits)
        is_written[link] = TRUE;
    }
  for (guint i = 0; i < network->links->len; i++)
    {
      if (is_written[i])
        continue;
      if (!has_link_table)
        add_link_headings (&self);
      has_link_table = TRUE;
      add_link (&self, eg_network_link (network, i));
    }
  return eg_csv_writer_finish (&self.csv);
}
