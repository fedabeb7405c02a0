/* Samples of folders, each of which is one bundle. */
#pragma once

#include "../fuzz/bundle.h"
#include "eg-moment.h"
#include "samples.h"

/* The sample FORMAT/NAME.txt, with @old replaced by @new unless it is NULL. */
static inline char *
eg_test_load_folder (const char *sample, const char *old, const char *new)
{
  g_autofree char *name = g_strconcat (sample, ".txt", NULL);

  return old != NULL ? eg_test_alter_sample (".", name, old, new) : eg_test_load_sample (".", name);
}

static inline EgReading *
eg_test_read_folder (const char *sample, const char *old, const char *new)
{
  g_autofree char *text = eg_test_load_folder (sample, old, new);
  g_autoptr (GError) error = NULL;
  EgReading *reading = eg_bundle_read (text, NULL, &error);

  g_assert_no_error (error);
  return reading;
}

static inline void
eg_test_assert_folder_refused (const char *sample,
                               const char *old,
                               const char *new,
                               const char *message)
{
  g_autofree char *text = eg_test_load_folder (sample, old, new);
  g_autoptr (GError) error = NULL;
  g_autoptr (EgReading) reading = eg_bundle_read (text, NULL, &error);

  g_assert_null (reading);
  eg_assert_contains (error->message, message);
}

/* "ID=RATING, …" for the sources and sinks: as drawn if @profiles is NULL, or else in its @row. */
static inline char *
eg_test_list_ratings (const EgReading *reading, const EgProfiles *profiles, guint row)
{
  g_autoptr (EgNetwork) network = profiles != NULL
                                      ? eg_moment_project (profiles, row, reading->network)
                                      : eg_network_ref (reading->network);
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (network, i);
      g_autofree char *rating = node->rating != NULL ? eg_quantity_to_string (node->rating) : NULL;

      if (node->kind != EG_KIND_SWITCH)
        g_string_append_printf (text, "%s%s=%s", text->len > 0 ? ", " : "", node->id,
                                rating != NULL ? rating : "?");
    }
  return g_string_free (text, FALSE);
}

/* The same for the switches that have a rating, by name and to six digits. "/" follows one that is
 * open, and "!" one that is fixed. */
static inline char *
eg_test_list_branches (const EgReading *reading)
{
  const EgNetwork *network = reading->network;
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < network->links->len; i++)
    {
      const EgLink *link = eg_network_link (network, i);
      const EgNode *node = eg_network_node (network, link->from);

      if (node->kind == EG_KIND_SWITCH && node->rating != NULL)
        g_string_append_printf (text, "%s%s=%g%s%s", text->len > 0 ? ", " : "",
                                eg_node_get_name (node), mpq_get_d (node->rating->value),
                                link->open ? "/" : "", link->fixed ? "!" : "");
    }
  return g_string_free (text, FALSE);
}

/* The ids of the nodes of the warning that has @part, with spaces between them. NULL if none has.
 */
static inline char *
eg_test_find_warning (const EgReading *reading, const char *part)
{
  for (guint i = 0; i < eg_reading_count_warnings (reading); i++)
    {
      const EgNote *note = reading->notes->pdata[i];

      if (strstr (note->message, part) == NULL)
        continue;

      GString *ids = g_string_new (NULL);
      for (guint k = 0; k < note->nodes->len; k++)
        g_string_append_printf (ids, "%s%s", k > 0 ? " " : "",
                                (const char *) note->nodes->pdata[k]);
      return g_string_free (ids, FALSE);
    }
  return NULL;
}

#define eg_assert_amount(quantity, text) eg_assert_text (eg_quantity_to_string (quantity), text)
