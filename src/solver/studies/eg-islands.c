#include "eg-islands.h"

#include "eg-topology.h"

typedef struct
{
  GArray *nodes, *links; /* of guint; a tie is listed on the islands of both its ends */
  EgOutage *own;
  EgOutage *before, *after; /* all the islands before and after this one */
  mpq_t floor;              /* its best lowest load under the peak of the intact network */
} Island;

struct EgIslands
{
  const EgBackbone *backbone;
  EgNetwork *state;
  EgTopology *topology;
  Island *islands;
  GPtrArray *by_floor; /* the islands that have one, from the lowest up */
  EgOutage *intact;
  gboolean is_exact;
  gboolean shares_peak; /* an island may raise its lowest load up to the peak of another */
};

static GArray *
new_indices (void)
{
  return g_array_new (FALSE, FALSE, sizeof (guint));
}

static guint
get_island (const EgIslands *self, guint link, gboolean second)
{
  const EgLink *ends = eg_network_link (self->state, link);

  return self->topology->island[second ? ends->to : ends->from];
}

static gboolean
has_index (const GArray *indices, guint index)
{
  for (guint i = 0; i < indices->len; i++)
    if (g_array_index (indices, guint, i) == index)
      return TRUE;
  return FALSE;
}

static EgPiece *
cut (const EgIslands *self, const GArray *chosen)
{
  GArray *nodes = new_indices (), *links = new_indices ();

  for (guint i = 0; i < chosen->len; i++)
    {
      guint index = g_array_index (chosen, guint, i);
      const Island *island = &self->islands[index];

      g_array_append_vals (nodes, island->nodes->data, island->nodes->len);
      for (guint j = 0; j < island->links->len; j++)
        {
          guint link = g_array_index (island->links, guint, j);

          if (get_island (self, link, FALSE) == index &&
              has_index (chosen, get_island (self, link, TRUE)))
            g_array_append_val (links, link);
        }
    }
  return eg_piece_new (self->state, nodes, links);
}

static EgPiece *
cut_one (const EgIslands *self, const Island *island)
{
  g_autoptr (GArray) chosen = new_indices ();
  guint index = island - self->islands;

  return cut (self, g_array_append_val (chosen, index));
}

/* With one source on each island, there is one configuration. */
static gboolean
has_choice (const EgNetwork *network)
{
  guint n_sources = 0;

  for (guint i = 0; i < network->nodes->len; i++)
    n_sources += eg_node_is_live_source (eg_network_node (network, i));
  return n_sources > 1;
}

/* Sets @floor to the best lowest load of @network, whose figures are @own, under @ceiling. */
static void
find_floor (const EgNetwork *network,
            const EgOutage *own,
            mpq_srcptr ceiling,
            EgSolveBatch *batch,
            mpq_ptr floor)
{
  mpq_set (floor, own->min_load);
  if (mpq_cmp (own->max_load, ceiling) >= 0 || !has_choice (network))
    return;

  g_autoptr (EgOutage) dark = eg_outage_new ();
  g_autofree guint8 *is_cut_off = g_new0 (guint8, network->nodes->len + 1);
  g_autoptr (EgNetwork) lit = eg_outage_set_dark_apart (dark, network, is_cut_off);
  g_autoptr (EgNetwork) derated = eg_network_copy_scaled (lit, EG_KIND_SOURCE, ceiling);
  g_autoptr (EgResult) result = eg_solve_in_batch (batch, derated, EG_OBJECTIVE_MAX_MIN);

  if (!eg_result_is_feasible (result))
    return;
  mpq_mul (floor, result->flow->min_load, ceiling);
  eg_rational_raise (floor, own->min_load);
}

static void
list_members (EgIslands *self)
{
  for (guint i = 0; i < self->topology->n_islands; i++)
    {
      self->islands[i].nodes = new_indices ();
      self->islands[i].links = new_indices ();
      mpq_init (self->islands[i].floor);
    }
  for (guint i = 0; i < self->state->nodes->len; i++)
    g_array_append_val (self->islands[self->topology->island[i]].nodes, i);
  for (guint i = 0; i < self->state->links->len; i++)
    {
      g_array_append_val (self->islands[get_island (self, i, FALSE)].links, i);
      if (get_island (self, i, TRUE) != get_island (self, i, FALSE))
        g_array_append_val (self->islands[get_island (self, i, TRUE)].links, i);
    }
}

static int
compare_floors (gconstpointer a, gconstpointer b)
{
  return mpq_cmp ((*(Island *const *) a)->own->min_load, (*(Island *const *) b)->own->min_load);
}

static void
solve_islands (EgIslands *self, EgSolveBatch *batch)
{
  g_autoptr (EgOutage) after = eg_outage_new ();

  for (Island *island = self->islands; island < self->islands + self->topology->n_islands; island++)
    {
      g_autoptr (EgPiece) piece = cut_one (self, island);

      island->own = batch->stop == EG_STOP_NONE
                        ? eg_outage_measure (piece->network, self->backbone->n_ordinary > 0, batch)
                        : eg_outage_new ();
      island->before = eg_outage_copy (self->intact);
      eg_outage_merge (self->intact, island->own);
      if (island->own->has_floor)
        g_ptr_array_add (self->by_floor, island);
    }
  g_ptr_array_sort (self->by_floor, compare_floors);
  for (guint i = self->topology->n_islands; i-- > 0;)
    {
      Island *island = &self->islands[i];

      island->after = eg_outage_copy (after);
      eg_outage_merge (after, island->own);
      if (!self->shares_peak || self->intact->status < EG_STATUS_FEASIBLE ||
          batch->stop != EG_STOP_NONE)
        continue;

      g_autoptr (EgPiece) piece = cut_one (self, island);
      find_floor (piece->network, island->own, self->intact->max_load, batch, island->floor);
    }
}

EgIslands *
eg_islands_new (const EgBackbone *backbone,
                EgNetwork *state,
                gboolean is_exact,
                EgSolveBatch *batch)
{
  EgIslands *self = g_new (EgIslands, 1);

  *self = (EgIslands){ .backbone = backbone,
                       .state = eg_network_ref (state),
                       .topology = eg_topology_new (state, NULL),
                       .by_floor = g_ptr_array_new (),
                       .intact = eg_outage_new (),
                       .is_exact = is_exact,
                       .shares_peak = is_exact && state->sharing == EG_SHARING_EQUAL &&
                                      batch->options.objective == EG_OBJECTIVE_MIN_MAX };
  self->islands = g_new0 (Island, self->topology->n_islands + 1);
  list_members (self);
  solve_islands (self, batch);
  return self;
}

void
eg_islands_free (EgIslands *self)
{
  for (Island *island = self->islands; island < self->islands + self->topology->n_islands; island++)
    {
      g_array_unref (island->nodes);
      g_array_unref (island->links);
      eg_outage_free (island->own);
      eg_outage_free (island->before);
      eg_outage_free (island->after);
      mpq_clear (island->floor);
    }
  g_free (self->islands);
  g_ptr_array_unref (self->by_floor);
  eg_outage_free (self->intact);
  eg_topology_free (self->topology);
  eg_network_unref (self->state);
  g_free (self);
}

/* Raises the lowest load of @whole to what its peak allows. Only an island whose own is below the
 * lowest so far can matter. The @stricken one has become @damaged, with the figures @own. */
static void
share_peak (const EgIslands *self,
            const Island *stricken,
            const EgNetwork *damaged,
            const EgOutage *own,
            EgOutage *whole,
            EgSolveBatch *batch)
{
  gboolean is_known = self->intact->status >= EG_STATUS_FEASIBLE &&
                      mpq_equal (whole->max_load, self->intact->max_load);
  gboolean is_own_final = own->has_floor && mpq_equal (own->max_load, whole->max_load);
  EG_RATIONAL (floor);

  mpq_set (whole->min_load, is_own_final ? own->min_load : whole->max_load);
  for (guint i = 0; i < self->by_floor->len && batch->stop == EG_STOP_NONE; i++)
    {
      const Island *island = g_ptr_array_index (self->by_floor, i);

      if (mpq_cmp (island->own->min_load, whole->min_load) >= 0)
        break;
      if (island == stricken)
        continue;

      g_autoptr (EgPiece) piece = is_known ? NULL : cut_one (self, island);
      if (piece != NULL)
        find_floor (piece->network, island->own, whole->max_load, batch, floor);
      eg_rational_lower (whole->min_load, is_known ? island->floor : floor);
    }
  if (!own->has_floor || mpq_cmp (own->min_load, whole->min_load) >= 0)
    return;
  find_floor (damaged, own, whole->max_load, batch, floor);
  eg_rational_lower (whole->min_load, floor);
}

/* The other objectives weigh one island against another, and so does the choice of the sources
 * that count under a controller. */
static gboolean
is_entangled (const EgIslands *self, EgLoss loss, EgObjective objective)
{
  if (self->state->sharing == EG_SHARING_CONTROLLED)
    return eg_backbone_has_ordinary (self->backbone, loss) != (self->backbone->n_ordinary > 0);
  return self->is_exact && objective != EG_OBJECTIVE_MIN_MAX && objective != EG_OBJECTIVE_VALID;
}

EgOutage *
eg_islands_suffer (const EgIslands *self, EgLoss loss, EgSolveBatch *batch)
{
  guint ends[2];

  eg_backbone_locate (self->backbone, loss, ends);

  const Island *island = &self->islands[self->topology->island[ends[0]]];
  gboolean is_whole = is_entangled (self, loss, batch->options.objective);
  g_autoptr (EgPiece) piece = is_whole ? eg_piece_new_whole (self->state) : cut_one (self, island);

  /* A link between two islands is open already. */
  if (self->topology->island[ends[0]] == self->topology->island[ends[1]])
    eg_backbone_damage (self->backbone, loss, piece);

  g_autoptr (EgOutage) own =
      eg_outage_measure (piece->network, eg_backbone_has_ordinary (self->backbone, loss), batch);
  if (is_whole)
    return g_steal_pointer (&own);

  EgOutage *whole = eg_outage_copy (own);
  eg_outage_merge (whole, island->before);
  eg_outage_merge (whole, island->after);
  if (self->shares_peak && whole->has_floor && whole->status >= EG_STATUS_FEASIBLE)
    share_peak (self, island, piece->network, own, whole, batch);
  return whole;
}

EgPiece *
eg_islands_cut_around (const EgIslands *self, EgLoss loss)
{
  g_autoptr (GArray) chosen = new_indices ();
  guint ends[2];

  eg_backbone_locate (self->backbone, loss, ends);

  guint home = self->topology->island[ends[0]];
  const GArray *links = self->islands[home].links;
  g_array_append_val (chosen, home);
  for (guint i = 0; i < 2 * links->len; i++)
    {
      guint index = get_island (self, g_array_index (links, guint, i / 2), i % 2 == 1);

      if (!has_index (chosen, index))
        g_array_append_val (chosen, index);
    }
  return cut (self, chosen);
}

void
eg_islands_add_rest (const EgIslands *self, const EgPiece *piece, EgOutage *outage)
{
  g_autofree guint8 *is_in_piece = g_new0 (guint8, self->topology->n_islands + 1);

  for (guint i = 0; i < piece->nodes->len; i++)
    is_in_piece[self->topology->island[g_array_index (piece->nodes, guint, i)]] = TRUE;
  for (guint i = 0; i < self->topology->n_islands; i++)
    if (!is_in_piece[i])
      eg_outage_merge (outage, self->islands[i].own);
}
