#include "eg-parallel-links.h"

#include "eg-technology-words.h"
#include "eg-topology.h"
#include "eg-vocabulary.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* A station is a group of buses that closed couplers join. */
typedef struct
{
  EgSettling *settling;
  EgInput *input;
  EgNetwork *network;
  const EgFileLink *links;
  guint *stations;
  guint *kept; /* by link: the one that it becomes part of, or itself */
  guint n_links;
  guint n_merged;
} Merger;

static gboolean
has_loop (const EgNetwork *network)
{
  g_autofree guint *groups = eg_groups_new (network->nodes->len);

  for (guint i = 0; i < network->links->len; i++)
    if (!eg_groups_join (groups, eg_network_link (network, i)->from,
                         eg_network_link (network, i)->to))
      return TRUE;
  return FALSE;
}

static EgLink *
get_link (const Merger *self, guint index)
{
  return eg_network_link (self->network, self->links[index].link);
}

static gboolean
names_coupler (const char *text)
{
  g_autofree char *folded = text != NULL ? eg_word_fold (text) : NULL;

  return folded != NULL &&
         (strstr (" coupler buscoupler bustie switch kupplung couplage ", folded) != NULL ||
          eg_word_to_technology (text, EG_KIND_SWITCH) == EG_TECHNOLOGY_BREAKER);
}

/* A link without a rating may be any cable, so it takes a word to make it a coupler. */
static gboolean
is_coupler (const Merger *self, guint index)
{
  const EgLink *link = get_link (self, index);
  const EgNode *from = eg_network_node (self->network, link->from);
  const EgNode *to = eg_network_node (self->network, link->to);

  if (link->open || link->switchable || from->kind != EG_KIND_SWITCH ||
      to->kind != EG_KIND_SWITCH || from->rating != NULL || to->rating != NULL)
    return FALSE;
  for (guint i = 0; link->foreign != NULL && i < link->foreign->len; i++)
    if (names_coupler (g_array_index (link->foreign, EgForeignValue, i).text))
      return TRUE;
  return names_coupler (from->technology) || names_coupler (to->technology);
}

static guint64
make_key (guint a, guint b, gboolean is_open)
{
  return (guint64) MIN (a, b) << 32 | (guint64) MAX (a, b) << 1 | (is_open != FALSE);
}

static guint
hash_key (gconstpointer key)
{
  return (guint) (*(const guint64 *) key * G_GUINT64_CONSTANT (0x9e3779b97f4a7c15) >> 32);
}

/* Only closed links are merged through couplers. */
static guint64
find_key (const Merger *self, guint index)
{
  const EgFileLink *link = &self->links[index];
  guint near = eg_groups_find (self->stations, link->from);
  guint far = eg_groups_find (self->stations, link->to);
  gboolean is_open = get_link (self, index)->open;

  if (is_open || near == far)
    return make_key (link->from, link->to, is_open);
  return make_key (near, far, FALSE);
}

static gboolean
is_from_parent (const Merger *self, guint index)
{
  return self->links[index].link < self->settling->n_parent_links;
}

static void
add_ends_to_note (const Merger *self, guint index, EgNote *note)
{
  eg_note_add_node (note, eg_network_node (self->network, self->links[index].from)->id);
  eg_note_add_node (note, eg_network_node (self->network, self->links[index].to)->id);
}

static void
warn_of_reserves (const Merger *self, GHashTable *firsts)
{
  g_autoptr (GArray) reserves = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < self->n_links; i++)
    {
      guint64 closed = make_key (eg_groups_find (self->stations, self->links[i].from),
                                 eg_groups_find (self->stations, self->links[i].to), FALSE);

      if (self->kept[i] == i && get_link (self, i)->open && g_hash_table_contains (firsts, &closed))
        g_array_append_val (reserves, i);
    }
  if (reserves->len == 0)
    return;

  EgNote *note = eg_input_warn (
      self->input, 0,
      g_dngettext (GETTEXT_PACKAGE,
                   "%u open branch can take the place of the closed one beside it, but not run "
                   "together with it",
                   "%u open branches can take the place of the closed ones beside them, but not "
                   "run together with them",
                   reserves->len),
      reserves->len);
  for (guint i = 0; i < reserves->len; i++)
    add_ends_to_note (self, g_array_index (reserves, guint, i), note);
}

/* A table of links says more of a link than a column of parents, so its rows go first. */
static void
find_twins (Merger *self)
{
  g_autofree guint64 *keys = g_new (guint64, self->n_links);
  g_autoptr (GHashTable) firsts = g_hash_table_new (hash_key, g_int64_equal);

  for (guint i = 0; i < self->n_links; i++)
    if (is_coupler (self, i))
      eg_groups_join (self->stations, self->links[i].from, self->links[i].to);
  for (int of_parents = FALSE; of_parents <= TRUE; of_parents++)
    for (guint i = 0; i < self->n_links; i++)
      {
        if (is_from_parent (self, i) != of_parents)
          continue;
        keys[i] = find_key (self, i);

        const guint64 *first = g_hash_table_lookup (firsts, &keys[i]);
        self->kept[i] = first != NULL ? (guint) (first - keys) : i;
        self->n_merged += first != NULL;
        if (first == NULL)
          g_hash_table_add (firsts, &keys[i]);
      }
  warn_of_reserves (self, firsts);
}

static EgQuantity *
get_rating (const Merger *self, guint index)
{
  guint middle = self->links[index].middle;

  return middle != EG_NONE ? eg_network_node (self->network, middle)->rating : NULL;
}

/* Whether each link stands once each way with the same rating, as in a list of neighbours. */
static gboolean
is_doubled (const Merger *self)
{
  g_autofree guint8 *is_paired = g_new0 (guint8, self->n_links);

  if (self->n_links <= 2 || 2 * self->n_merged != self->n_links)
    return FALSE;
  for (guint i = 0; i < self->n_links; i++)
    {
      guint kept = self->kept[i];

      if (kept != i && (is_paired[kept]++ > 0 || self->links[i].from != self->links[kept].to ||
                        !eg_quantity_equal (get_rating (self, i), get_rating (self, kept))))
        return FALSE;
    }
  return TRUE;
}

static gboolean
add_to_kept (const Merger *self, guint index)
{
  guint kept = self->kept[index];
  const EgQuantity *own = get_rating (self, index), *other = get_rating (self, kept);
  g_autoptr (EgQuantity) checked = NULL;
  g_autoptr (GError) error = NULL;

  get_link (self, kept)->fixed |= get_link (self, index)->fixed;
  get_link (self, kept)->switchable &= get_link (self, index)->switchable;
  if (other == NULL)
    return TRUE;
  if (own != NULL)
    {
      g_autoptr (EgQuantity) sum = eg_quantity_new (0);

      mpq_add (sum->value, own->value, other->value);
      checked = eg_quantity_shift (sum, 0, &error);
    }
  eg_node_set_rating (eg_network_node (self->network, self->links[kept].middle), checked);
  return error == NULL || eg_input_fail_with (self->input, error->code,
                                              get_link (self, index)->line, "%s", error->message);
}

static gboolean
have_same_ends (const EgFileLink *a, const EgFileLink *b)
{
  return make_key (a->from, a->to, FALSE) == make_key (b->from, b->to, FALSE);
}

/* What was merged through a coupler is only right while that is closed. */
static void
fix_couplers (const Merger *self)
{
  g_autofree guint8 *is_tied = g_new0 (guint8, self->network->nodes->len);
  EgNote *note = NULL;

  for (guint i = 0; i < self->n_links; i++)
    if (!have_same_ends (&self->links[i], &self->links[self->kept[i]]))
      is_tied[eg_groups_find (self->stations, self->links[i].from)] =
          is_tied[eg_groups_find (self->stations, self->links[i].to)] = TRUE;
  for (guint i = 0; i < self->n_links; i++)
    {
      if (!is_tied[eg_groups_find (self->stations, self->links[i].from)] || !is_coupler (self, i))
        continue;
      if (note == NULL)
        note = eg_input_warn (self->input, 0,
                              _ ("branches that are parallel through closed couplers were merged, "
                                 "so those couplers are fixed"));
      get_link (self, i)->fixed = TRUE;
      add_ends_to_note (self, i, note);
    }
}

static gboolean
add_ratings (const Merger *self)
{
  EgNote *note =
      eg_input_warn (self->input, 0,
                     g_dngettext (GETTEXT_PACKAGE, "%u branch was merged with a parallel one",
                                  "%u branches were merged with parallel ones", self->n_merged),
                     self->n_merged);

  for (guint i = 0; i < self->n_links; i++)
    {
      if (self->kept[i] == i)
        continue;
      add_ends_to_note (self, i, note);
      if (!is_from_parent (self, i) && !add_to_kept (self, i))
        return FALSE;
    }
  fix_couplers (self);
  return TRUE;
}

/* Removes the records whose @places are EG_NONE, and sets the others' to their new indices. */
static void
remove_records (EgReading *reading, EgDomain domain, GArray *records, guint *places)
{
  gsize size = eg_domains[domain].size;
  guint n_kept = 0, n_from_first = reading->n_from_first[domain];

  for (guint i = 0; i < records->len; i++)
    if (places[i] == EG_NONE)
      {
        eg_fields_release (domain, records->data + i * size);
        reading->n_from_first[domain] -= i < n_from_first;
      }
    else
      {
        places[i] = n_kept++;
        memmove (records->data + places[i] * size, records->data + i * size, size);
      }
  memset (records->data + n_kept * size, 0, (records->len - n_kept) * size);
  g_array_set_size (records, n_kept);
}

static void
remove_merged (const Merger *self)
{
  EgNetwork *network = self->network;
  g_autofree guint *nodes = g_new0 (guint, network->nodes->len);
  g_autofree guint *links = g_new0 (guint, network->links->len);

  for (guint i = 0; i < self->n_links; i++)
    {
      if (self->kept[i] == i)
        continue;
      links[self->links[i].link] = EG_NONE;
      if (self->links[i].middle != EG_NONE)
        nodes[self->links[i].middle] = links[self->links[i].link - 1] = EG_NONE;
    }
  remove_records (self->input->reading, EG_DOMAIN_NODE, network->nodes, nodes);
  remove_records (self->input->reading, EG_DOMAIN_LINK, network->links, links);
  for (guint i = 0; i < network->links->len; i++)
    {
      EgLink *link = eg_network_link (network, i);

      link->from = nodes[link->from];
      link->to = nodes[link->to];
    }
}

gboolean
eg_parallel_links_merge (EgSettling *settling)
{
  EgInput *input = settling->inputs[EG_DOMAIN_LINK];

  if (!has_loop (input->network))
    return TRUE;

  g_autoptr (GArray) links = eg_settling_list_links (settling);
  g_autofree guint *stations = eg_groups_new (input->network->nodes->len);
  g_autofree guint *kept = g_new0 (guint, links->len);
  Merger self = { .settling = settling,
                  .input = input,
                  .network = input->network,
                  .links = (gconstpointer) links->data,
                  .stations = stations,
                  .kept = kept,
                  .n_links = links->len };

  find_twins (&self);
  if (self.n_merged == 0)
    return TRUE;
  if (is_doubled (&self))
    eg_input_warn (input, 0, _ ("each edge stands once each way, and became one link"));
  else if (!add_ratings (&self))
    return FALSE;
  remove_merged (&self);
  input->reading->imported = TRUE;
  return TRUE;
}
