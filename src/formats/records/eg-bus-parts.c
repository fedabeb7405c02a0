#include "eg-bus-parts.h"

#include "eg-heading.h"
#include "eg-limits.h"
#include "eg-settling.h"
#include "eg-technology-words.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define LONGEST_STEM (EG_MAX_NAME_LENGTH - 50)

/* A load's "max_p_mw" is the most that it draws. */
static gboolean
is_bound (const EgValue *value)
{
  g_autofree char *folded = eg_word_fold (value->name != NULL ? value->name : "");

  return g_str_has_prefix (folded, " pmax") ||
         (g_str_has_prefix (folded, " maxp") && !g_str_has_prefix (folded, " maxprod"));
}

/* Whether a record of the kind @stated also gives an amount for a node of another @kind. */
static gboolean
gives_other (const EgRecord *record, EgKind stated, EgKind kind)
{
  return kind != stated && eg_record_gives_amount (record, eg_kind_to_field (kind)) &&
         !(stated == EG_KIND_SINK && is_bound (&record->values[EG_FIELD_PRODUCTION]));
}

static gboolean
belongs_to_part (const EgRecord *record, EgField field, EgKind stated, EgKind kind)
{
  if (field == EG_FIELD_TECHNOLOGY)
    {
      EgKind own = eg_technology_get_kind (
          eg_word_to_technology (record->values[field].text, EG_KIND_UNKNOWN));

      return kind == (own != EG_KIND_UNKNOWN ? own : stated);
    }
  if (field == EG_FIELD_PROFILE)
    return kind == (stated == EG_KIND_SOURCE ? EG_KIND_SOURCE : EG_KIND_SINK);
  if (field == EG_FIELD_KIND || field == EG_FIELD_RATING || field == EG_FIELD_CAPACITY)
    return kind == stated;
  return field == eg_kind_to_field (kind) || (eg_fields[field].kinds & (1U << kind)) != 0;
}

/* Takes the part's values out of the record. Until it is named, it has the id of its bus. */
static gboolean
read_part (EgRecord *record, guint bus, EgKind stated, EgKind kind)
{
  EgNetwork *network = record->input->network;
  guint line = eg_network_node (network, bus)->line;
  EgBusPart part = {
    bus, eg_input_add_node (record->input, line, eg_network_node (network, bus)->id, kind), stated
  };
  EgValue rest[EG_N_GRAPH_FIELDS];

  if (part.node == EG_NONE)
    return FALSE;
  if (record->parts == NULL)
    record->parts = g_array_new (FALSE, FALSE, sizeof (EgBusPart));
  g_array_append_val (record->parts, part);
  eg_network_link (network, eg_network_add_link (network, bus, part.node))->line = line;

  memcpy (rest, record->values, sizeof rest);
  EG_FOR_EACH_FIELD (field, EG_DOMAIN_NODE)
    (belongs_to_part (record, field, stated, kind) ? rest : record->values)[field].text = NULL;

  gboolean is_read = eg_record_read_node (record, part.node);
  memcpy (record->values, rest, sizeof rest);
  return is_read;
}

static gboolean
is_injection (const EgValue *value)
{
  g_auto (EgHeading) heading = eg_heading_parse (value->name != NULL ? value->name : "");

  return g_str_equal (heading.subject, "p") || g_str_equal (heading.subject, "pset");
}

/* The one power of a PQ bus is its demand. On any other bus, a "P" may be too. */
static void
settle_power_of_bus (EgRecord *record, const EgNode *node)
{
  EgValue *power = &record->values[EG_FIELD_RATING];
  const char *kind = record->values[EG_FIELD_KIND].text;

  if (node->kind != EG_KIND_SWITCH || kind == NULL || !eg_record_gives (record, EG_FIELD_RATING) ||
      eg_record_gives (record, EG_FIELD_DEMAND))
    return;
  if (record->has_bus_types && eg_bus_type_to_kind (kind) == EG_KIND_SWITCH)
    {
      record->values[EG_FIELD_DEMAND] = *power;
      power->text = NULL;
    }
  else if (!g_str_equal (kind, eg_kind_to_name (EG_KIND_SWITCH)) &&
           eg_phrase_to_technology (kind, EG_KIND_SWITCH) == EG_TECHNOLOGY_BUS &&
           is_injection (power))
    eg_note_add_node (
        eg_input_warn_once (
            record->input, power->line,
            _ ("on a bus, “%s” was read as a capacity; if it is a demand, call it that"),
            power->name),
        node->id);
}

gboolean
eg_bus_parts_read_node (EgRecord *record, guint index, EgKind fallback)
{
  if (!eg_record_read_kind (record, index, fallback))
    return FALSE;
  settle_power_of_bus (record, eg_network_node (record->input->network, index));

  EgKind stated = eg_network_node (record->input->network, index)->kind;
  gboolean gives = gives_other (record, stated, EG_KIND_SOURCE);
  gboolean takes = gives_other (record, stated, EG_KIND_SINK);

  if (stated == EG_KIND_UNKNOWN ? !(gives && takes) : !gives && !takes)
    return eg_record_read_node (record, index);
  if (stated == EG_KIND_UNKNOWN)
    stated = EG_KIND_SWITCH;
  if (((gives || stated == EG_KIND_SOURCE) && !read_part (record, index, stated, EG_KIND_SOURCE)) ||
      ((takes || stated == EG_KIND_SINK) && !read_part (record, index, stated, EG_KIND_SINK)))
    return FALSE;

  EgNode *bus = eg_network_node (record->input->network, index);
  bus->kind = EG_KIND_SWITCH;
  if (!eg_record_read_node (record, index))
    return FALSE;
  if (bus->technology == NULL)
    eg_text_set (&bus->technology, eg_technology_to_name (EG_TECHNOLOGY_BUS));
  return TRUE;
}

static char *
name_after (const char *name, const EgNode *part)
{
  g_autofree char *stem = g_utf8_substring (name, 0, MIN (g_utf8_strlen (name, -1), LONGEST_STEM));

  return g_strconcat (stem, part->kind == EG_KIND_SOURCE ? "-generation" : "-demand", NULL);
}

void
eg_bus_parts_name (EgRecord *record, EgNameIndex *names)
{
  EgInput *input = record->input;

  if (record->parts == NULL)
    return;

  EgNote *note = eg_input_warn (input, 0,
                                _ ("a node has only one rating, so each that has more became a bus "
                                   "with a source or a sink on it"));
  for (guint i = 0; i < record->parts->len; i++)
    {
      const EgBusPart *part = &g_array_index (record->parts, EgBusPart, i);
      const EgNode *bus = eg_network_node (input->network, part->bus);
      EgNode *node = eg_network_node (input->network, part->node);
      g_autofree char *id = name_after (bus->id, node);
      g_autofree char *unique = eg_name_index_make_id (names, id);
      g_autofree char *label = bus->label != NULL ? name_after (bus->label, node) : NULL;

      eg_text_set (&node->id, unique);
      eg_text_set (&node->label, label);
      eg_name_index_add (names, part->node);
      eg_note_add_node (note, node->id);
    }
  input->reading->imported = TRUE;
}
