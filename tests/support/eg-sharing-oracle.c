#include "eg-sharing-oracle.h"

#include "eg-families.h"
#include "eg-oracle.h"

#define N_TIERS 8
#define MOST_OFFERS 8

typedef struct
{
  guint node, tier;
  gboolean is_want; /* it is an offer to go without as much */
  mpq_srcptr amount;
} Offer;

EgNetwork *
eg_family_controlled (GRand *random, guint n_nodes)
{
  EgNetwork *network = eg_family_tiny (random, n_nodes);

  network->sharing = EG_SHARING_CONTROLLED;
  for (guint i = 0; i < n_nodes; i++)
    {
      EgNode *node = eg_network_node (network, i);
      int role = g_rand_int_range (random, 0, 12);
      g_autoptr (EgQuantity) zero = eg_quantity_new (0);

      node->critical = node->kind == EG_KIND_SINK && role < 4;
      if (node->kind != EG_KIND_SOURCE)
        continue;
      node->first = role < 4;
      if (role == 4 || role == 5)
        node->storage = eg_quantity_new (10);
      if (role == 0 || role == 6 || role == 7)
        node->export = eg_quantity_new ((gulong) g_rand_int_range (random, 0, 12));
      if (role == 8 && i > 0)
        eg_node_set_rating (node, zero);
    }
  return network;
}

static void
add_offer (GArray *offers,
           guint node,
           guint tier,
           gboolean is_want,
           const EgQuantity *rated,
           mpq_srcptr limit)
{
  if (rated == NULL)
    return;

  Offer offer = { node, tier, is_want,
                  limit != NULL && mpq_cmp (limit, rated->value) < 0 ? limit : rated->value };
  if (mpq_sgn (offer.amount) > 0)
    g_array_append_val (offers, offer);
}

/* Those of a node are together, the lower tier first. */
static GArray *
list_offers (const EgNetwork *network, const EgBatteryLimits *limits)
{
  GArray *offers = g_array_new (FALSE, FALSE, sizeof (Offer));

  for (guint i = 0; i < network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (network, i);

      if (node->kind == EG_KIND_SINK)
        add_offer (offers, i, node->critical ? 7 : 6, TRUE, node->rating, NULL);
      else if (eg_node_is_battery (node))
        {
          add_offer (offers, i, 2, TRUE, node->rating, limits != NULL ? limits[i].room : NULL);
          add_offer (offers, i, 3, FALSE, node->rating, limits != NULL ? limits[i].charge : NULL);
        }
      else if (eg_node_is_live_source (node))
        {
          if (node->first)
            add_offer (offers, i, 0, FALSE, node->rating, NULL);
          add_offer (offers, i, 1, TRUE, node->export, NULL);
          if (!node->first)
            add_offer (offers, i, node->standby ? 5 : 4, FALSE, node->rating, NULL);
        }
    }
  return offers;
}

static const Offer *
get_offer (const GArray *offers, guint index)
{
  return &g_array_index (offers, Offer, index);
}

static mpq_srcptr
get_capacity (const EgNetwork *network, guint index)
{
  const EgNode *node = eg_network_node (network, index);

  return node->kind == EG_KIND_SWITCH && node->rating != NULL ? node->rating->value : NULL;
}

/* Sets @levels, by offer, to its tier and the share of it that @flow takes. */
static void
read_levels (const EgFlow *flow, const GArray *offers, mpq_t *levels)
{
  EG_RATIONAL (left);

  for (guint i = 0; i < offers->len; i++)
    {
      const Offer *offer = get_offer (offers, i);
      guint end = i;

      if (i == 0 || get_offer (offers, i - 1)->node != offer->node)
        {
          g_assert_cmpint (mpq_sgn (left), ==, 0);
          mpq_set (left, flow->share[offer->node]);
          for (; end < offers->len && get_offer (offers, end)->node == offer->node; end++)
            if (get_offer (offers, end)->is_want)
              mpq_add (left, left, get_offer (offers, end)->amount);
          g_assert_cmpint (mpq_sgn (left), >=, 0);
        }
      mpq_set (levels[i], mpq_cmp (left, offer->amount) < 0 ? left : offer->amount);
      mpq_sub (left, left, levels[i]);
      mpq_div (levels[i], levels[i], offer->amount);
      mpz_addmul_ui (mpq_numref (levels[i]), mpq_denref (levels[i]), offer->tier);
    }
  g_assert_cmpint (mpq_sgn (left), ==, 0);
}

/* Lowers @ranks, by set of offers, to what each can deliver if the switches in @cut are full. */
static void
heed_cut (const EgNetwork *network, const GArray *offers, guint cut, mpq_t *ranks)
{
  g_autoptr (EgNetwork) rest = eg_network_copy (network);
  gboolean has_loop;
  EG_RATIONAL (through);
  EG_RATIONAL (sum);
  EG_RATIONAL (supply);
  EG_RATIONAL (want);

  for (guint i = 0; i < network->nodes->len; i++)
    if ((cut >> i & 1) != 0)
      {
        if (get_capacity (network, i) == NULL)
          return;
        mpq_add (through, through, get_capacity (network, i));
      }
  for (guint i = 0; i < rest->links->len; i++)
    {
      EgLink *link = eg_network_link (rest, i);

      link->open |= (cut >> link->from | cut >> link->to) & 1;
    }

  g_autofree guint *islands = eg_oracle_label_islands (rest, &has_loop);
  for (guint set = 0; set < 1U << offers->len; set++)
    {
      mpq_set (sum, through);
      for (guint island = 0; island < network->nodes->len; island++)
        {
          mpq_set_ui (supply, 0, 1);
          mpq_set_ui (want, 0, 1);
          for (guint i = 0; i < offers->len; i++)
            {
              const Offer *offer = get_offer (offers, i);

              if (islands[offer->node] == island && (set >> i & 1) != 0)
                mpq_add (supply, supply, offer->amount);
              if (islands[offer->node] == island && offer->is_want)
                mpq_add (want, want, offer->amount);
            }
          mpq_add (sum, sum, mpq_cmp (supply, want) < 0 ? supply : want);
        }
      if (cut == 0 || mpq_cmp (sum, ranks[set]) < 0)
        mpq_set (ranks[set], sum);
    }
}

/* Sets @level to the highest at which the offers in @set give no more than @room, which it uses
 * up. */
static void
find_level (const GArray *offers, guint set, mpq_ptr room, mpq_ptr level)
{
  EG_RATIONAL (sum);

  for (guint tier = 0; tier < N_TIERS; tier++)
    {
      mpq_set_ui (sum, 0, 1);
      for (guint i = 0; i < offers->len; i++)
        if ((set >> i & 1) != 0 && get_offer (offers, i)->tier == tier)
          mpq_add (sum, sum, get_offer (offers, i)->amount);
      if (mpq_cmp (sum, room) > 0)
        {
          mpq_div (level, room, sum);
          mpz_addmul_ui (mpq_numref (level), mpq_denref (level), tier);
          return;
        }
      mpq_sub (room, room, sum);
    }
  mpq_set_ui (level, N_TIERS, 1);
}

static void
keep_in_tier (mpq_ptr level, guint tier)
{
  if (mpq_cmp_ui (level, tier, 1) < 0)
    mpq_set_ui (level, tier, 1);
  if (mpq_cmp_ui (level, tier + 1, 1) > 0)
    mpq_set_ui (level, tier + 1, 1);
}

/* The set of @rising offers that is the first to deliver all it can, and at which @level. Takes
 * what they give from the @ranks of all sets that have them. */
static guint
raise_offers (const GArray *offers, guint rising, mpq_t *ranks, mpq_ptr level)
{
  guint stuck = 0;
  EG_RATIONAL (room);
  EG_RATIONAL (reached);

  for (guint set = 1; set < 1U << offers->len; set++)
    {
      if ((set & rising) == 0)
        continue;
      mpq_set (room, ranks[set]);
      find_level (offers, set & rising, room, reached);
      if (stuck == 0 || mpq_cmp (reached, level) < 0)
        {
          stuck = set & rising;
          mpq_set (level, reached);
        }
    }
  for (guint i = 0; i < offers->len; i++)
    {
      const Offer *offer = get_offer (offers, i);

      mpq_set (reached, level);
      keep_in_tier (reached, offer->tier);
      mpz_submul_ui (mpq_numref (reached), mpq_denref (reached), offer->tier);
      mpq_mul (reached, reached, offer->amount);
      for (guint set = 1; set < 1U << offers->len; set++)
        if (((set & stuck) >> i & 1) != 0)
          mpq_sub (ranks[set], ranks[set], reached);
    }
  return stuck;
}

guint
eg_sharing_oracle_assert_outputs (const EgResult *result, const EgBatteryLimits *limits)
{
  g_autoptr (GArray) offers = list_offers (result->network, limits);
  guint tiers = 0;

  if (offers->len > MOST_OFFERS)
    return 0;

  mpq_t *ranks = eg_rationals_new (1U << offers->len), *levels = eg_rationals_new (offers->len);
  EG_RATIONAL (level);
  EG_RATIONAL (expected);

  read_levels (result->flow, offers, levels);
  for (guint cut = 0; cut < 1U << result->network->nodes->len; cut++)
    heed_cut (result->network, offers, cut, ranks);
  for (guint rising = (1U << offers->len) - 1, stuck; rising != 0; rising &= ~stuck)
    {
      stuck = raise_offers (offers, rising, ranks, level);
      for (guint i = 0; i < offers->len; i++)
        if ((stuck >> i & 1) != 0)
          {
            mpq_set (expected, level);
            keep_in_tier (expected, get_offer (offers, i)->tier);
            g_assert_true (mpq_equal (levels[i], expected));
            tiers |= (guint) (mpz_cmp_ui (mpq_denref (expected), 1) > 0)
                     << get_offer (offers, i)->tier;
          }
    }
  eg_rationals_free (ranks, 1U << offers->len);
  eg_rationals_free (levels, offers->len);
  return tiers;
}

/* Whether power runs along @link into @node. */
static gboolean
enters (const EgResult *result, guint link, guint node)
{
  const EgLink *ends = eg_network_link (result->network, link);

  return mpq_sgn (result->flow->arcs[link]) > 0 && (result->flow->configuration->directions[link] ==
                                                    EG_DIRECTION_FORWARD) == (ends->to == node);
}

/* Returns flags, by node, for the switches that are full. */
static guint8 *
assert_conserved (const EgResult *result)
{
  const EgNetwork *network = result->network;
  guint8 *is_full = g_new0 (guint8, network->nodes->len);
  EG_RATIONAL (entering);
  EG_RATIONAL (leaving);

  for (guint node = 0; node < network->nodes->len; node++)
    {
      mpq_srcptr capacity = get_capacity (network, node);

      mpq_set_ui (entering, 0, 1);
      mpq_set_ui (leaving, 0, 1);
      for (guint i = 0; i < network->links->len; i++)
        {
          const EgLink *link = eg_network_link (network, i);
          mpq_ptr sum = enters (result, i, node) ? entering : leaving;

          g_assert_cmpint (mpq_sgn (result->flow->arcs[i]), >=, 0);
          g_assert_true (!link->open || mpq_sgn (result->flow->arcs[i]) == 0);
          if (link->from == node || link->to == node)
            mpq_add (sum, sum, result->flow->arcs[i]);
        }
      g_assert_true (capacity == NULL || mpq_cmp (entering, capacity) <= 0);
      is_full[node] = capacity != NULL && mpq_equal (entering, capacity);
      if (eg_network_node (network, node)->kind != EG_KIND_SWITCH)
        mpq_add (entering, entering, result->flow->share[node]);
      g_assert_true (mpq_equal (entering, leaving));
    }
  return is_full;
}

/* Flags, by node, for those that a little more power from @start could reach. It passes a full
 * switch only where it takes the place of other power. */
static guint8 *
find_reach (const EgResult *result, const guint8 *is_full, guint start)
{
  const EgNetwork *network = result->network;
  guint8 *is_reached = g_new0 (guint8, network->nodes->len);
  g_autofree guint8 *is_blocked = g_new0 (guint8, network->nodes->len);

  is_reached[start] = TRUE;
  for (gboolean grew = TRUE; grew;)
    {
      grew = FALSE;
      for (guint i = 0; i < network->links->len; i++)
        {
          const EgLink *link = eg_network_link (network, i);
          guint near = is_reached[link->from] ? link->from : link->to;
          guint far = eg_link_get_other_end (link, near);

          if (link->open || !is_reached[near] || is_reached[far] ||
              (is_blocked[near] && !enters (result, i, near)))
            continue;
          is_reached[far] = TRUE;
          is_blocked[far] = is_full[far] && !enters (result, i, near);
          grew = TRUE;
        }
    }
  return is_reached;
}

void
eg_sharing_oracle_assert_settled (const EgResult *result, const EgBatteryLimits *limits)
{
  g_autoptr (GArray) offers = list_offers (result->network, limits);
  g_autofree guint8 *is_full = assert_conserved (result);
  mpq_t *levels = eg_rationals_new (offers->len);

  read_levels (result->flow, offers, levels);
  for (guint low = 0; low < offers->len; low++)
    {
      if (mpq_cmp_ui (levels[low], get_offer (offers, low)->tier + 1, 1) == 0)
        continue;

      g_autofree guint8 *is_reached = find_reach (result, is_full, get_offer (offers, low)->node);
      for (guint high = 0; high < offers->len; high++)
        if (is_reached[get_offer (offers, high)->node] &&
            mpq_cmp_ui (levels[high], get_offer (offers, high)->tier, 1) > 0)
          g_assert_cmpint (mpq_cmp (levels[high], levels[low]), <=, 0);
    }
  eg_rationals_free (levels, offers->len);
}
