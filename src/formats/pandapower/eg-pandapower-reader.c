#include "eg-pandapower-reader.h"

#include "eg-pandapower-net.h"

#include <glib/gi18n-lib.h>

#define LONGEST_HEADING 4096

gboolean
eg_pandapower_claim (EgNamedFile *folder)
{
  EgNamedFile *buses = eg_named_file_find_member (folder, "bus.csv");
  GBytes *bytes = buses != NULL ? eg_named_file_get_bytes (buses, NULL) : NULL;
  gsize size = 0;
  const char *text = bytes != NULL ? g_bytes_get_data (bytes, &size) : NULL;

  return text != NULL && g_strstr_len (text, (gssize) MIN (size, LONGEST_HEADING), "vn_kv") != NULL;
}

static gboolean
check_size (EgPandaNet *net)
{
  guint64 n_nodes = eg_panda_net_count_buses (net);

  n_nodes += eg_panda_net_count_elements (net);
  if (!eg_case_builder_expect (net->builder, n_nodes))
    return FALSE;
  n_nodes += eg_panda_net_count_branches (net);
  return eg_case_builder_expect (net->builder, n_nodes) && net->input->error == NULL;
}

static gboolean
check_ids (EgInput *input)
{
  g_autoptr (GHashTable) ids = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < input->network->nodes->len; i++)
    if (!g_hash_table_add (ids, eg_network_node (input->network, i)->id))
      return eg_input_fail (input, 0, "%s: %s", eg_network_node (input->network, i)->id,
                            _ ("two rows have this index"));
  return TRUE;
}

gboolean
eg_pandapower_read (EgInput *input)
{
  g_autoptr (EgPandaStore) store = eg_panda_store_new (input);
  const char *title = store != NULL ? eg_panda_store_get_title (store) : NULL;

  if (store == NULL || (title != NULL && !eg_input_check_name (input, 0, title)))
    return FALSE;
  if (title != NULL)
    eg_text_set (&input->reading->document->title, title);

  g_autoptr (EgCaseBuilder) builder = eg_case_builder_new (input);
  g_autoptr (GArray) buses = g_array_new (FALSE, FALSE, sizeof (EgBus));
  g_autoptr (GHashTable) bus_by_id = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  EgPandaNet net = { input, store, builder, buses, bus_by_id };
  return check_size (&net) && eg_panda_net_read_buses (&net) && eg_panda_net_read_branches (&net) &&
         eg_panda_net_read_elements (&net) && eg_panda_net_note_the_rest (&net) &&
         eg_case_builder_finish (builder) && check_ids (input) && eg_panda_net_read_profiles (&net);
}
