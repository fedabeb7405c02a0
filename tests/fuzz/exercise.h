/* What must hold for any bytes at all: they are refused with a message, or they give a network that
 * can be saved and opened again unchanged. */
#pragma once

#include "eg-graphml-writer.h"
#include "eg-problem.h"
#include "eg-profile-reader.h"
#include "eg-read.h"
#include "eg-table-writer.h"

/* A message starts with the file, one of its sheets or one of its members. */
static inline void
eg_assert_names_input (const GError *error)
{
  g_assert_true (g_str_has_prefix (error->message, "in:") ||
                 g_str_has_prefix (error->message, "in[") ||
                 g_str_has_prefix (error->message, "in/"));
  g_assert_true (g_utf8_validate (error->message, -1, NULL));
}

/* Returns whether @bytes were read. */
static inline gboolean
eg_exercise_readers (GBytes *bytes)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (EgReading) reading = eg_read_bytes ("in", bytes, &error);

  g_assert_true ((reading == NULL) == (error != NULL));
  if (reading == NULL)
    {
      eg_assert_names_input (error);
      return FALSE;
    }

  g_ptr_array_unref (eg_problems_find (reading->network));
  g_bytes_unref (eg_table_write (reading->document, EG_CSV_COMMAS));

  g_autoptr (GBytes) saved = eg_graphml_write (reading->document, NULL);
  g_autoptr (EgReading) again = eg_read_bytes ("saved", saved, &error);
  g_assert_no_error (error);
  for (EgDomain domain = 0; domain < EG_N_DOMAINS; domain++)
    g_assert_cmpuint (eg_document_count (again->document, domain), ==,
                      eg_document_count (reading->document, domain));
  for (guint i = 0; i < again->network->nodes->len; i++)
    {
      g_assert_cmpint (eg_network_node (again->network, i)->kind, ==,
                       eg_network_node (reading->network, i)->kind);
      g_assert_true (eg_quantity_equal (eg_network_node (again->network, i)->rating,
                                        eg_network_node (reading->network, i)->rating));
    }
  return TRUE;
}

/* The same for profiles, which go into a document that has none and into one that has some. */
static inline gboolean
eg_exercise_profiles (GBytes *bytes)
{
  static const char network[] = "id,kind,rating,technology\nroof,source,9,solar\nmill,sink,4,\n";
  static const char *const tables[] = { "time 1735689600 43200\nfactor 0 other\n\n1\n2",
                                        "scenario\namount 1 solar\n\nNoon 15" };
  g_autoptr (GBytes) text = g_bytes_new_static (network, sizeof network - 1);
  g_autoptr (EgReading) reading = eg_read_bytes ("network", text, NULL);
  g_autoptr (GPtrArray) notes = g_ptr_array_new_with_free_func (g_free);
  guint line;

  for (guint i = 0; i < 2; i++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (EgDocument) document =
          eg_profiles_import (reading->document, "in", bytes, notes, &error);

      g_assert_true ((document == NULL) == (error != NULL));
      if (document == NULL)
        {
          eg_assert_names_input (error);
          return i > 0;
        }

      g_autoptr (GBytes) saved = eg_graphml_write (document, NULL);
      g_autoptr (EgReading) again = eg_read_bytes ("saved", saved, &error);
      g_assert_no_error (error);
      g_assert_true (eg_profiles_equal (again->document->series, document->series));
      g_assert_true (eg_profiles_equal (again->document->scenarios, document->scenarios));
      if (i == 0)
        {
          reading->document->series = eg_profiles_parse (tables[0], &line);
          reading->document->scenarios = eg_profiles_parse (tables[1], &line);
        }
    }
  return TRUE;
}
