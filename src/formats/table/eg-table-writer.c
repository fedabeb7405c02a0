#include "eg-table-writer.h"

#include "eg-controls.h"
#include "eg-states.h"
#include "eg-table-layout.h"
#include "eg-topology.h"

#include <string.h>

#define LONGEST_UNIT_IN_HEADING 30

typedef struct
{
  EgCsvWriter csv;
  const EgDocument *document;
  const EgNetwork *network;
  GString *scratch;
  const char **foreign; /* by key, for one item */
  gboolean has_column[EG_N_GRAPH_FIELDS];
  gboolean has_unit_column;
} Writer;

/* Whether a reader would take it out of a heading's brackets as it is. */
static gboolean
fits_heading (const char *unit)
{
  g_autofree char *heading = g_strdup_printf ("rating (%s)", unit);
  EgMeaning meaning = eg_word_to_meaning (heading, EG_DOMAIN_NODE);

  return *unit != '\0' && strlen (unit) <= LONGEST_UNIT_IN_HEADING &&
         unit[strspn (unit, G_CSET_a_2_z G_CSET_A_2_Z)] == '\0' &&
         (*meaning.unit == '\0' || g_str_equal (meaning.unit, unit));
}

static void
choose_columns (Writer *self)
{
  for (EgField field = 0; field < EG_N_GRAPH_FIELDS; field++)
    self->has_column[field] =
        field == EG_FIELD_ID || field == EG_FIELD_KIND || field == EG_FIELD_RATING ||
        (eg_field_is_plain (field) && eg_document_uses_field (self->document, field));

  /* Without its column, a technology would bring back a property that was taken away. */
  for (guint i = 0; i < self->network->nodes->len; i++)
    self->has_column[eg_control_find_usual (eg_network_node (self->network, i))] = TRUE;
  self->has_column[EG_FIELD_NONE] = FALSE;

  /* An open link is no parent, so it is always in the second table. */
  self->has_column[EG_FIELD_OPEN] = FALSE;
}

static void
add_headings (Writer *self, EgField first, EgField last)
{
  for (EgField field = first; field <= last; field++)
    if (self->has_column[field] && eg_field_is_amount (field) && !self->has_unit_column)
      {
        g_autofree char *unit = eg_field_get_unit (field, self->network->unit);

        eg_csv_add_heading (&self->csv, eg_fields[field].name, unit);
      }
    else if (self->has_column[field])
      eg_csv_add_text (&self->csv, eg_fields[field].name);
}

/* A NULL @record leaves the cells empty. */
static void
add_cells (Writer *self, EgField first, EgField last, gconstpointer record)
{
  for (EgField field = first; field <= last; field++)
    {
      if (!self->has_column[field])
        continue;

      gboolean has_value = record != NULL &&
                           (!eg_field_needs_controller (field) || eg_field_applies (field, record));
      const char *text = has_value ? eg_field_spell (field, record, self->scratch) : NULL;
      if (text != NULL && eg_fields[field].store == EG_STORE_QUANTITY)
        eg_csv_add_quantity (&self->csv, *(EgQuantity **) eg_field_locate (field, record));
      else if (text != NULL && eg_fields[field].store == EG_STORE_NUMBER)
        eg_csv_add_double (&self->csv, *(double *) eg_field_locate (field, record));
      else
        eg_csv_add_text (&self->csv, text);
    }
}

/* The headings of the document's own fields, or their values, which only the first row has. */
static void
add_document_columns (Writer *self, gboolean as_headings, gboolean is_first_row)
{
  EG_FOR_EACH_FIELD (field, EG_DOMAIN_GRAPH)
    {
      g_autofree char *heading =
          self->has_column[field] ? eg_table_layout_name_document_column (field) : NULL;

      if (heading != NULL && as_headings)
        eg_csv_add_text (&self->csv, heading);
      else if (heading != NULL)
        add_cells (self, field, field, is_first_row ? self->document : NULL);
    }
  if (self->has_unit_column)
    eg_csv_add_text (&self->csv, as_headings ? EG_TABLE_UNIT_HEADING : self->network->unit);
}

static gboolean
would_be_read (const char *heading)
{
  for (EgDomain domain = 0; domain < EG_N_GRAPH_DOMAINS; domain++)
    if (eg_word_to_meaning (heading, domain).field != EG_FIELD_NONE)
      return TRUE;
  return eg_states_is_heading (heading) ||
         g_ascii_strncasecmp (heading, "network ", strlen ("network ")) == 0;
}

/* With NULL @values for an item that has none. */
static void
add_foreign (Writer *self, EgDomain domain, const GArray *values, gboolean as_headings)
{
  for (guint i = 0; values != NULL && i < values->len; i++)
    self->foreign[g_array_index (values, EgForeignValue, i).key] =
        g_array_index (values, EgForeignValue, i).text;
  for (guint key = 0; key < self->document->foreign_keys->len; key++)
    {
      const EgForeignKey *known = &g_array_index (self->document->foreign_keys, EgForeignKey, key);
      const char *text = g_steal_pointer (&self->foreign[key]);

      if (known->domain != domain)
        continue;

      g_autofree char *heading =
          as_headings ? g_strconcat (would_be_read (known->name) ? "other " : "", known->name, NULL)
                      : NULL;
      eg_csv_add_text (&self->csv, as_headings ? heading : text != NULL ? text : known->fallback);
    }
}

/* As seen from @start. @link may be NULL. */
static void
add_link_cells (Writer *self, const EgLink *link, guint start)
{
  EgLink seen = link != NULL ? *link : (EgLink){ .from = start };

  eg_fields_acquire (EG_DOMAIN_LINK, &seen);
  if (seen.from != start)
    eg_link_turn (&seen);
  add_cells (self, EG_FIELD_FROM, EG_FIELD_LINK_FOREIGN, &seen);
  eg_fields_release (EG_DOMAIN_LINK, &seen);
}

static void
add_node_headings (Writer *self)
{
  add_headings (self, EG_FIELD_ID, EG_FIELD_PARENT);
  eg_csv_add_text (&self->csv, "parent");
  add_headings (self, EG_FIELD_FROM, EG_FIELD_LINK_FOREIGN);
  add_headings (self, EG_FIELD_PARENT, EG_FIELD_NODE_FOREIGN);
  add_foreign (self, EG_DOMAIN_NODE, NULL, TRUE);
  add_document_columns (self, TRUE, FALSE);
  eg_csv_end_row (&self->csv);
}

static void
add_node (Writer *self, guint index, const EgLink *link)
{
  const EgNode *node = eg_network_node (self->network, index);
  guint parent = link != NULL ? eg_link_get_other_end (link, index) : EG_NONE;

  add_cells (self, EG_FIELD_ID, EG_FIELD_PARENT, node);
  eg_csv_add_text (&self->csv, link != NULL ? eg_network_node (self->network, parent)->id : NULL);
  add_link_cells (self, link, parent);
  add_cells (self, EG_FIELD_PARENT, EG_FIELD_NODE_FOREIGN, node);
  add_foreign (self, EG_DOMAIN_NODE, node->foreign, FALSE);
  add_document_columns (self, FALSE, index == 0);
  eg_csv_end_row (&self->csv);
}

static void
add_link_headings (Writer *self)
{
  eg_csv_end_row (&self->csv);
  eg_csv_add_text (&self->csv, "from");
  eg_csv_add_text (&self->csv, "to");
  eg_csv_add_text (&self->csv, "open");
  add_headings (self, EG_FIELD_FROM, EG_FIELD_LINK_FOREIGN);
  add_foreign (self, EG_DOMAIN_LINK, NULL, TRUE);
  eg_csv_end_row (&self->csv);
}

static void
add_link (Writer *self, const EgLink *link)
{
  eg_csv_add_text (&self->csv, eg_network_node (self->network, link->from)->id);
  eg_csv_add_text (&self->csv, eg_network_node (self->network, link->to)->id);
  eg_csv_add_text (&self->csv, link->open ? "true" : "false");
  add_link_cells (self, link, link->from);
  add_foreign (self, EG_DOMAIN_LINK, link->foreign, FALSE);
  eg_csv_end_row (&self->csv);
}

GBytes *
eg_table_write (const EgDocument *document, EgCsvDialect dialect)
{
  const EgNetwork *network = document->network;
  g_autoptr (GString) scratch = g_string_new (NULL);
  g_autofree const char **foreign = g_new0 (const char *, document->foreign_keys->len + 1);
  Writer self = { .csv = eg_csv_writer_start (dialect),
                  .document = document,
                  .network = network,
                  .scratch = scratch,
                  .foreign = foreign,
                  .has_unit_column = !fits_heading (network->unit) };
  g_autoptr (EgTopology) topology = eg_topology_new (network, NULL);
  g_autofree guint8 *is_written = g_new0 (guint8, network->links->len + 1);
  gboolean has_link_table = FALSE;

  choose_columns (&self);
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
