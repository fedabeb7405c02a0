#include "eg-advice-json.h"

#include "eg-plan-json.h"

static void
add_remedy (EgJsonWriter *json, const EgNetwork *network, const EgRemedy *remedy)
{
  eg_json_begin_object (json, NULL, EG_JSON_LINES);
  eg_json_add_string (json, "kind", eg_remedy_kind_to_name (remedy->kind));
  if (remedy->kind == EG_REMEDY_FREE)
    eg_json_add_fraction (json, "value", eg_result_get_value (remedy->outcome));
  eg_plan_json_add_operations (json, network, remedy->operations);
  eg_json_begin_array (json, "ratings", EG_JSON_LINES);
  for (guint i = 0; i < remedy->ratings->len; i++)
    {
      const EgNewRating *change = &g_array_index (remedy->ratings, EgNewRating, i);

      eg_json_begin_object (json, NULL, EG_JSON_ONE_LINE);
      eg_json_add_string (json, "id", eg_network_node (network, change->node)->id);
      eg_json_add_rational (json, "rating", change->rating->value);
      eg_json_end (json);
    }
  eg_json_end (json);
  eg_json_end (json);
}

void
eg_advice_json_add (EgJsonWriter *json, const EgAdvice *advice)
{
  const EgNetwork *network = advice->result->network;
  EG_RATIONAL (total);

  eg_json_begin_object (json, "advice", EG_JSON_LINES);
  eg_network_sum_ratings (network, EG_KIND_SINK, total);
  eg_json_add_rational (json, "demand", total);
  eg_network_sum_ratings (network, EG_KIND_SOURCE, total);
  eg_json_add_rational (json, "supply", total);
  eg_json_add_flag (json, "complete", advice->stop == EG_STOP_NONE);
  eg_json_begin_array (json, "remedies", EG_JSON_LINES);
  for (guint i = 0; i < advice->remedies->len; i++)
    add_remedy (json, network, eg_advice_remedy (advice, i));
  eg_json_end (json);
  eg_json_end (json);
}
