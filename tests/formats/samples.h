#pragma once

#include "eg-test.h"

static inline char *
eg_test_load_sample (const char *format, const char *name)
{
  g_autofree char *path =
      g_test_build_filename (G_TEST_DIST, "formats", "samples", format, name, NULL);

  return eg_test_load_file (path);
}

/* The sample, with @old replaced by @new. */
static inline char *
eg_test_alter_sample (const char *format, const char *name, const char *old, const char *new)
{
  g_autofree char *sample = eg_test_load_sample (format, name);
  GString *text = g_string_new (sample);

  g_assert_cmpuint (g_string_replace (text, old, new, 1), ==, 1);
  return g_string_free (text, FALSE);
}

#define eg_assert_reads(text, description)                                                         \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autoptr (EgReading) read = eg_test_read (text);                                              \
    eg_assert_text (eg_test_describe (read->network), description);                                \
  }                                                                                                \
  G_STMT_END
