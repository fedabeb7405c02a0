#include "eg-case-parallels.h"

#include "eg-topology.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* A station is a group of buses that closed couplers join. */
typedef struct
{
  EgInput *input;
  guint *stations;      /* groups of buses */
  GHashTable *closed;   /* by the two stations */
  GHashTable *direct;   /* the closed ones again, by the two buses */
  GHashTable *open;     /* by the two buses */
  GPtrArray *couplers;  /* a forest of them */
  GArray *tied;         /* pairs of buses, between which the couplers must stay closed */
  GPtrArray *merged;    /* the branches that were */
  GPtrArray *displaced; /* closed ones that a standby branch can replace */
} Merger;

static gboolean
is_closed_coupler (const EgCaseBranch *branch)
{
  return branch->technology == EG_TECHNOLOGY_BREAKER && !branch->is_open && isinf (branch->rating);
}

static guint64
make_key (guint a, guint b)
{
  return (guint64) MIN (a, b) << 32 | MAX (a, b);
}

/* GLib's own hash folds the halves together, and neighbouring buses would all collide. */
static guint
hash_key (gconstpointer key)
{
  return (guint) (*(const guint64 *) key * G_GUINT64_CONSTANT (0x9e3779b97f4a7c15) >> 32);
}

static GHashTable *
table_new (void)
{
  return g_hash_table_new_full (hash_key, g_int64_equal, g_free, NULL);
}

static EgCaseBranch *
look_up (GHashTable *table, guint a, guint b)
{
  guint64 key = make_key (a, b);

  return g_hash_table_lookup (table, &key);
}

static void
enter (GHashTable *table, guint a, guint b, EgCaseBranch *branch)
{
  guint64 key = make_key (a, b);

  g_hash_table_insert (table, g_memdup2 (&key, sizeof key), branch);
}

static guint
find_station (const Merger *self, guint bus)
{
  return eg_groups_find (self->stations, bus);
}

static void
tie (Merger *self, guint a, guint b)
{
  if (a != b)
    g_array_append_vals (self->tied, (guint[]){ a, b }, 2);
}

static void
drop (Merger *self, EgCaseBranch *branch)
{
  branch->is_dropped = TRUE;
  g_ptr_array_add (self->merged, branch);
}

static void
merge (Merger *self, EgCaseBranch *kept, EgCaseBranch *branch)
{
  if (kept->technology != branch->technology)
    kept->technology = EG_TECHNOLOGY_NONE;
  kept->rating += branch->rating;
  kept->is_fixed |= branch->is_fixed;
  drop (self, branch);
}

static void
add_coupler (Merger *self, EgCaseBranch *branch)
{
  if (eg_groups_join (self->stations, branch->from, branch->to))
    {
      g_ptr_array_add (self->couplers, branch);
      enter (self->direct, branch->from, branch->to, branch);
      return;
    }
  if (look_up (self->direct, branch->from, branch->to) == NULL)
    tie (self, branch->from, branch->to);
  drop (self, branch);
}

static void
add_closed (Merger *self, EgCaseBranch *branch)
{
  guint near = find_station (self, branch->from), far = find_station (self, branch->to);
  EgCaseBranch *kept = look_up (self->closed, near, far);

  if (near == far)
    {
      tie (self, branch->from, branch->to);
      drop (self, branch);
    }
  else if (kept != NULL)
    {
      gboolean is_aligned = find_station (self, kept->from) == near;

      tie (self, branch->from, is_aligned ? kept->from : kept->to);
      tie (self, branch->to, is_aligned ? kept->to : kept->from);
      merge (self, kept, branch);
    }
  else
    {
      enter (self->closed, near, far, branch);
      enter (self->direct, branch->from, branch->to, branch);
    }
}

static void
add_closable (Merger *self, EgCaseBranch *branch)
{
  EgCaseBranch *kept = look_up (self->open, branch->from, branch->to);
  EgCaseBranch *closed =
      look_up (self->closed, find_station (self, branch->from), find_station (self, branch->to));

  if (kept != NULL)
    {
      merge (self, kept, branch);
      return;
    }
  enter (self->open, branch->from, branch->to, branch);
  branch->is_standby = look_up (self->direct, branch->from, branch->to) != NULL;
  if (closed != NULL)
    {
      closed->is_fixed = FALSE;
      g_ptr_array_add (self->displaced, closed);
    }
}

/* One that stays open adds nothing to any other. */
static void
add_unusable (Merger *self, EgCaseBranch *branch)
{
  if (look_up (self->open, branch->from, branch->to) != NULL ||
      look_up (self->direct, branch->from, branch->to) != NULL)
    drop (self, branch);
  else
    enter (self->open, branch->from, branch->to, branch);
}

/* The highest bus that fixed couplers lead up to. */
static guint
find_top (guint *tops, guint bus)
{
  while (tops[bus] != bus)
    bus = tops[bus] = tops[tops[bus]];
  return bus;
}

/* What was merged through a coupler is only right while that is closed. */
static void
fix_tied_couplers (const Merger *self)
{
  g_autoptr (EgNetwork) forest = eg_network_copy (self->input->network);

  g_array_set_size (forest->links, 0);
  for (guint i = 0; i < self->couplers->len; i++)
    {
      const EgCaseBranch *coupler = g_ptr_array_index (self->couplers, i);

      eg_network_add_link (forest, coupler->from, coupler->to);
    }

  g_autoptr (EgTopology) topology = eg_topology_new (forest, NULL);
  g_autofree guint *tops = eg_groups_new (topology->n_nodes);
  g_autofree guint *ranks = g_new0 (guint, topology->n_nodes);
  EgNote *note = eg_input_warn (
      self->input, 0,
      _ ("branches that are parallel through closed couplers were merged, so those couplers are "
         "fixed"));

  for (guint i = 0; i < topology->n_nodes; i++)
    ranks[topology->order[i]] = i;
  for (guint i = 0; i < self->tied->len; i += 2)
    for (;;)
      {
        guint a = find_top (tops, g_array_index (self->tied, guint, i));
        guint b = find_top (tops, g_array_index (self->tied, guint, i + 1));
        guint lower = ranks[a] > ranks[b] ? a : b;

        if (a == b)
          break;

        EgCaseBranch *coupler = g_ptr_array_index (self->couplers, topology->parent[lower].link);
        coupler->is_fixed = TRUE;
        tops[lower] = topology->parent[lower].node;
        eg_case_branch_add_to_note (coupler, forest, note);
      }
}

static void
add_to_note (const Merger *self, const GPtrArray *branches, EgNote *note)
{
  for (guint i = 0; i < branches->len; i++)
    eg_case_branch_add_to_note (g_ptr_array_index (branches, i), self->input->network, note);
}

static void
write_notes (const Merger *self)
{
  guint n_merged = self->merged->len, n_displaced = self->displaced->len;

  if (n_merged > 0)
    add_to_note (
        self, self->merged,
        eg_input_note (self->input, 0,
                       g_dngettext (GETTEXT_PACKAGE, "%u branch was merged with a parallel one",
                                    "%u branches were merged with parallel ones", n_merged),
                       n_merged));
  if (n_displaced > 0)
    add_to_note (self, self->displaced,
                 eg_input_warn (self->input, 0,
                                g_dngettext (GETTEXT_PACKAGE,
                                             "%u open branch can take the place of the closed one "
                                             "beside it, but not run together with it",
                                             "%u open branches can take the place of the closed "
                                             "ones beside them, but not run together with them",
                                             n_displaced),
                                n_displaced));
}

void
eg_case_merge_parallels (EgInput *input, GArray *branches)
{
  static void (*const passes[]) (Merger *, EgCaseBranch *) = { add_coupler, add_closed,
                                                               add_closable, add_unusable };
  g_autofree guint *stations = eg_groups_new (input->network->nodes->len);
  g_autoptr (GHashTable) closed = table_new ();
  g_autoptr (GHashTable) direct = table_new ();
  g_autoptr (GHashTable) open = table_new ();
  g_autoptr (GPtrArray) couplers = g_ptr_array_new ();
  g_autoptr (GArray) tied = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GPtrArray) merged = g_ptr_array_new ();
  g_autoptr (GPtrArray) displaced = g_ptr_array_new ();
  Merger self = { input, stations, closed, direct, open, couplers, tied, merged, displaced };

  for (guint pass = 0; pass < G_N_ELEMENTS (passes); pass++)
    for (guint i = 0; i < branches->len; i++)
      {
        EgCaseBranch *branch = eg_case_branch_at (branches, i);
        guint turn = branch->is_open ? 2U + branch->is_fixed : !is_closed_coupler (branch);

        if (turn == pass && !branch->is_dropped)
          passes[pass](&self, branch);
      }
  if (tied->len > 0)
    fix_tied_couplers (&self);
  write_notes (&self);
}
