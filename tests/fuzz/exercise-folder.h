/* What must hold for any folder: it is refused with a message, or it gives a network with ids that
 * differ, which can be saved and opened again with its profiles. */
#pragma once

#include "bundle.h"
#include "eg-graphml-writer.h"
#include "eg-problem.h"

/* Returns whether the bundle @text was read. */
static inline gboolean
eg_exercise_folder (const char *text)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (EgReading) reading = eg_bundle_read (text, NULL, &error);
  g_autoptr (GHashTable) ids = g_hash_table_new (g_str_hash, g_str_equal);

  g_assert_true ((reading == NULL) == (error != NULL));
  if (reading == NULL)
    {
      g_assert_true (g_str_has_prefix (error->message, "in") &&
                     g_utf8_validate (error->message, -1, NULL));
      return FALSE;
    }
  g_ptr_array_unref (eg_problems_find (reading->network));

  g_autoptr (GBytes) saved = eg_graphml_write (reading->document, NULL);
  g_autoptr (EgReading) again = eg_read_bytes ("saved", saved, &error);
  g_assert_no_error (error);
  g_assert_cmpuint (again->network->nodes->len, ==, reading->network->nodes->len);
  g_assert_cmpuint (again->network->links->len, ==, reading->network->links->len);
  g_assert_true (eg_profiles_equal (again->document->series, reading->document->series));
  g_assert_true (eg_profiles_equal (again->document->scenarios, reading->document->scenarios));
  for (guint i = 0; i < again->network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (reading->network, i);

      g_assert_true (node->line > 0 || g_hash_table_add (ids, node->id)); /* not of our own table */
      g_assert_true (eg_quantity_equal (eg_network_node (again->network, i)->rating, node->rating));
    }
  return TRUE;
}
