#include "eg-states.h"

#include "eg-topology.h"
#include "eg-vocabulary.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct
{
  const char *names; /* folded */
  EgState if_true, if_false;
} Heading;

static const Heading headings[] = {
  { " inservice isinservice service active isactive enabled isenabled online available operational "
    "inoperation inuse energized energised inbetrieb aktiv enservice actif ",
    EG_STATE_ON, EG_STATE_OUT },
  { " closed isclosed connected status state switchstate switchstatus genstatus brstatus busstatus "
    "normalstate normalstatus nodestatus linestatus servicestatus operatingstatus "
    "operationalstatus geschlossen zustand "
    "schaltzustand schalterstellung betriebszustand betriebsstatus ferme etat statut ",
    EG_STATE_ON, EG_STATE_OPEN },
  { " open isopen normallyopen disconnected offen ouvert ", EG_STATE_OPEN, EG_STATE_ON },
  { " outofservice outage disabled offline inactive außerbetrieb ausserbetrieb horsservice ",
    EG_STATE_OUT, EG_STATE_ON },

  /* A yes or a no here only says whether there is one. */
  { " switch breaker schalter ", EG_STATE_UNKNOWN, EG_STATE_UNKNOWN },
};

static const Heading *
find_heading (const char *name)
{
  g_autofree char *folded = eg_word_fold (name);

  for (guint i = 0; i < G_N_ELEMENTS (headings); i++)
    if (strstr (headings[i].names, folded) != NULL)
      return &headings[i];
  return NULL;
}

gboolean
eg_states_is_heading (const char *name)
{
  return find_heading (name) != NULL;
}

static EgState
read_state (const Heading *heading, const char *text)
{
  gboolean flag;

  if (!eg_word_to_flag (text, &flag))
    return eg_word_to_state (text);
  return flag ? heading->if_true : heading->if_false;
}

/* Raises @states to what @key says. A key without any state in it is about something else. */
static void
read_key (EgSettling *settling, guint key, guint8 *states, guint n_items)
{
  const EgForeignKey *known = eg_settling_get_key (settling, key);
  const Heading *heading = find_heading (known->name);
  const char *misfit = NULL;

  for (guint i = 0; heading != NULL && i < n_items; i++)
    {
      const char *text = eg_settling_get_value (settling, key, i);
      EgState state = text != NULL ? read_state (heading, text) : EG_STATE_UNKNOWN;

      states[i] = (guint8) MAX (states[i], state);
      settling->is_used[key] |= state != EG_STATE_UNKNOWN;
      if (state == EG_STATE_UNKNOWN && misfit == NULL)
        misfit = text;
    }
  if (misfit != NULL && settling->is_used[key] && !eg_settling_get_reading (settling)->native)
    eg_input_warn (settling->inputs[known->domain], settling->header_lines[known->domain],
                   _ ("“%s” has values that are not understood, such as “%.60s”; those were left "
                      "out"),
                   known->name, misfit);
}

/* An EgState for each item. */
static guint8 *
read_states (EgSettling *settling, EgDomain domain)
{
  const EgDocument *document = eg_settling_get_reading (settling)->document;
  guint n_items = eg_document_count (document, domain);
  guint8 *states = g_new0 (guint8, n_items + 1);

  for (guint key = 0; key < document->foreign_keys->len; key++)
    if (eg_settling_get_key (settling, key)->domain == domain)
      read_key (settling, key, states, n_items);
  return states;
}

void
eg_states_apply_to_links (EgSettling *settling)
{
  EgReading *reading = eg_settling_get_reading (settling);
  g_autofree guint8 *states = read_states (settling, EG_DOMAIN_LINK);

  for (guint i = 0; i < reading->network->links->len; i++)
    if (states[i] > EG_STATE_ON)
      {
        eg_network_link (reading->network, i)->open = TRUE;
        reading->imported = TRUE;
      }
}

/* The state of a generator that shares its record with a demand is the generator's alone. */
static void
pass_to_parts (const EgSettling *settling, guint8 *states)
{
  const EgNetwork *network = eg_settling_get_reading (settling)->network;
  guint n_parts = settling->parts != NULL ? settling->parts->len : 0;

  for (guint i = 0; i < n_parts; i++)
    {
      const EgBusPart *part = &g_array_index (settling->parts, EgBusPart, i);
      gboolean follows = part->stated == EG_KIND_SWITCH
                             ? states[part->bus] == EG_STATE_OUT
                             : part->stated == eg_network_node (network, part->node)->kind;

      states[part->node] = follows ? states[part->bus] : EG_STATE_ON;
    }
  for (guint i = 0; i < n_parts; i++)
    if (g_array_index (settling->parts, EgBusPart, i).stated != EG_KIND_SWITCH)
      states[g_array_index (settling->parts, EgBusPart, i).bus] = EG_STATE_ON;
}

static gboolean
is_cut (const EgNetwork *network, const guint8 *states, guint node)
{
  return states[node] > EG_STATE_ON && eg_network_node (network, node)->kind == EG_KIND_SWITCH;
}

static gboolean
has_power (const EgNode *node)
{
  return node->kind != EG_KIND_SWITCH &&
         (node->rating == NULL || mpq_sgn (node->rating->value) > 0);
}

/* Opens the links of the switches that are cut, and returns the islands that remain. */
static guint *
open_links (EgNetwork *network, const guint8 *states)
{
  guint *islands = eg_groups_new (network->nodes->len);

  for (guint i = 0; i < network->links->len; i++)
    {
      EgLink *link = eg_network_link (network, i);

      link->open |= is_cut (network, states, link->from) || is_cut (network, states, link->to);
      if (!link->open)
        eg_groups_join (islands, link->from, link->to);
    }
  return islands;
}

/* The model wants even an open switch supplied. So it keeps one link, as does each part behind it
 * that neither gives nor takes anything. */
static void
cut_switches (EgNetwork *network, const guint8 *states)
{
  g_autoptr (EgTopology) before = eg_topology_new (network, NULL);
  g_autofree guint *islands = open_links (network, states);
  g_autofree guint8 *is_taken = g_new0 (guint8, network->nodes->len); /* by island */
  g_autofree guint8 *is_reached = g_new0 (guint8, network->nodes->len);
  g_autoptr (GArray) queue = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint node = 0; node < network->nodes->len; node++)
    {
      is_taken[eg_groups_find (islands, node)] |= has_power (eg_network_node (network, node));
      is_reached[node] = (guint8) eg_node_is_live_source (eg_network_node (network, node));
      if (is_reached[node])
        g_array_append_val (queue, node);
    }
  for (guint at = 0; at < queue->len; at++)
    for (guint node = g_array_index (queue, guint, at), i = before->first_neighbour[node];
         i < before->first_neighbour[node + 1]; i++)
      {
        guint next = before->neighbours[i].node, island = eg_groups_find (islands, next);
        EgLink *link = eg_network_link (network, before->neighbours[i].link);

        if (is_reached[next] || (link->open && is_taken[island]))
          continue;
        link->open = FALSE;
        is_reached[next] = is_taken[island] = TRUE;
        g_array_append_val (queue, next);
      }
}

static EgNote *
warn_of (EgInput *input, EgKind kind, guint n_nodes, const EgNode *first)
{
  const char *name = eg_node_get_name (first);

  if (kind == EG_KIND_SWITCH)
    return eg_input_warn (
        input, first->line,
        g_dngettext (GETTEXT_PACKAGE, "%u switch is open, so its links onward were opened: “%s”",
                     "%u switches are open, so their links onward were opened; the first is “%s”",
                     n_nodes),
        n_nodes, name);
  return eg_input_warn (
      input, first->line,
      g_dngettext (GETTEXT_PACKAGE, "%u node is out of service, so its rating became 0: “%s”",
                   "%u nodes are out of service, so their ratings became 0; the first is “%s”",
                   n_nodes),
      n_nodes, name);
}

static void
note_nodes (EgInput *input, EgKind kind, const GPtrArray *nodes)
{
  EgNote *note = nodes->len > 0 ? warn_of (input, kind, nodes->len, nodes->pdata[0]) : NULL;

  for (guint i = 0; i < nodes->len; i++)
    eg_note_add_node (note, ((const EgNode *) nodes->pdata[i])->id);
  input->reading->imported |= nodes->len > 0;
}

void
eg_states_apply_to_nodes (EgSettling *settling)
{
  EgInput *input = settling->inputs[EG_DOMAIN_NODE];
  g_autofree guint8 *states = read_states (settling, EG_DOMAIN_NODE);
  g_autoptr (EgQuantity) zero = eg_quantity_new (0);
  g_autoptr (GPtrArray) out = g_ptr_array_new ();
  g_autoptr (GPtrArray) open = g_ptr_array_new ();
  gboolean has_cut = FALSE;

  pass_to_parts (settling, states);
  for (guint i = 0; i < input->network->nodes->len; i++)
    {
      EgNode *node = eg_network_node (input->network, i);

      has_cut |= is_cut (input->network, states, i);
      if (states[i] == EG_STATE_OPEN && node->kind == EG_KIND_SWITCH)
        g_ptr_array_add (open, node);
      else if (states[i] > EG_STATE_ON)
        {
          eg_node_set_rating (node, zero);
          g_ptr_array_add (out, node);
        }
    }
  if (has_cut)
    cut_switches (input->network, states);
  note_nodes (input, EG_KIND_UNKNOWN, out);
  note_nodes (input, EG_KIND_SWITCH, open);
}

void
eg_states_warn_if_passed_over (EgSettling *settling)
{
  EgInput *input = settling->inputs[EG_DOMAIN_NODE];
  g_autofree guint8 *states = read_states (settling, EG_DOMAIN_NODE);
  EgNote *note = NULL;

  for (guint i = 0; i < input->network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (input->network, i);

      if (states[i] <= EG_STATE_ON || !has_power (node))
        continue;
      if (note == NULL)
        note = eg_input_warn (input, node->line,
                              _ ("other tools’ data says that “%s” is out of service, but only a "
                                 "rating of 0 takes a node out"),
                              eg_node_get_name (node));
      eg_note_add_node (note, node->id);
    }
}
