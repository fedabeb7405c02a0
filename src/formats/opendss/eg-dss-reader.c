#include "eg-dss-reader.h"

#include "eg-decode.h"
#include "eg-dss-branches.h"
#include "eg-dss-injections.h"
#include "eg-dss-map.h"
#include "eg-dss-master.h"
#include "eg-dss-script.h"

#include <glib/gi18n-lib.h>

static gboolean
add_buses (const EgDssModel *model, const GPtrArray *objects, EgCaseBuilder *builder)
{
  for (guint i = 0; i < objects->len; i++)
    {
      const EgDssObject *object = objects->pdata[i];

      for (guint k = 0; k < object->n_terminals; k++)
        {
          EgDssBus *bus = object->terminals[k].bus;

          if (bus == NULL || bus->node != EG_NONE)
            continue;
          bus->node = eg_case_builder_add_bus (builder, eg_dss_model_get_line (model, object),
                                               bus->name, NULL);
          if (bus->node == EG_NONE)
            return FALSE;
        }
    }
  return TRUE;
}

/* The switch between buses "a" and "b" is "a-b", which a bus may be called too. */
static gboolean
separate_ids (EgInput *input)
{
  g_autoptr (GHashTable) ids = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < input->network->nodes->len; i++)
    {
      EgNode *node = eg_network_node (input->network, i);

      while (g_hash_table_contains (ids, node->id))
        {
          g_autofree char *longer = g_strdup_printf ("%s.%u", node->id, i);

          if (!eg_input_check_name (input, node->line, longer))
            return FALSE;
          eg_text_set (&node->id, longer);
        }
      g_hash_table_add (ids, node->id);
    }
  return TRUE;
}

static gboolean
build (EgDssModel *model)
{
  g_autoptr (EgCaseBuilder) builder = eg_case_builder_new (model->master);
  g_autoptr (GPtrArray) branches = eg_dss_branches_list (model);
  g_autoptr (GPtrArray) injections = eg_dss_injections_list (model, builder);
  g_autoptr (EgDssZones) zones = eg_dss_zones_new (model, branches);

  eg_text_set (&model->master->reading->document->title, model->circuit);
  if (!add_buses (model, branches, builder) || !add_buses (model, injections, builder))
    return FALSE;
  eg_dss_map_place (model, builder);
  eg_input_note (model->master, 0,
                 _ ("phases were added up, so any branch can carry the demand of any phase"));
  return eg_dss_injections_add (model, injections, zones, builder) &&
         eg_dss_branches_add (model, branches, zones, builder) &&
         eg_case_builder_finish (builder) && separate_ids (model->master);
}

gboolean
eg_dss_read (EgInput *input)
{
  g_autoptr (EgDssModel) model = eg_dss_model_new (input);

  if (!eg_dss_script_follow (model))
    return FALSE;
  if (model->circuit == NULL)
    return eg_input_fail (
        input, 0, _ ("the script ends without a circuit; open the master script, or its folder"));
  return build (model);
}

gboolean
eg_dss_read_folder (EgInput *input)
{
  EgNamedFile *file = eg_dss_choose_master (input);
  g_auto (EgInput) master = { 0 };

  if (file == NULL)
    return FALSE;

  /* The lines of the nodes are in the script. */
  g_free (input->reading->file);
  input->reading->file = g_strdup (eg_named_file_get_name (file));
  if (eg_decode_open (&master, input, file) && eg_dss_read (&master))
    return TRUE;
  input->error = g_steal_pointer (&master.error);
  return FALSE;
}
