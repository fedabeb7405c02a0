/* Each stated limit is refused by name, and what is just within it is read. */
#include "eg-limits.h"
#include "eg-test.h"

static char *
repeat (const char *before, const char *part, guint count, const char *after)
{
  GString *text = g_string_new (before);

  for (guint i = 0; i < count; i++)
    g_string_append (text, part);
  return g_string_free (g_string_append (text, after), FALSE);
}

static void
assert_limit (const char *before,
              const char *part,
              guint most,
              const char *after,
              const char *message)
{
  g_autofree char *within = repeat (before, part, most, after);
  g_autofree char *past = repeat (before, part, most + 1, after);
  g_autoptr (EgReading) reading = eg_test_read (within);

  g_assert_cmpuint (reading->network->nodes->len, ==, 1);
  eg_test_assert_refused (past, message);
}

static void
test_graphml (void)
{
  g_autofree char *deep =
      repeat ("<graphml><graph><node id='a'><data key='k'>", "<a>", EG_MAX_NESTING, "");

  eg_test_assert_refused (deep, "in:1: elements are nested past the limit of 100 levels");
  assert_limit ("<graphml>", "<key id='k'/>", EG_MAX_FIELDS,
                "<graph><node id='a'/></graph></graphml>",
                "in:1: the file is past the limit of 1000 keys");
  assert_limit ("<graphml><key id='k'/><graph><node id='a'><data key='k'>", "x", EG_MAX_TEXT_LENGTH,
                "</data></node></graph></graphml>",
                "in:1: a value is past the limit of 1000000 bytes");
  assert_limit ("<graphml><graph><node id='", "é", EG_MAX_NAME_LENGTH, "'/></graph></graphml>",
                "in:1: a name is past the limit of 1000 characters");
}

static void
test_table (void)
{
  assert_limit ("name,kind,power,note\na,source,1,", "x", EG_MAX_TEXT_LENGTH, "\n",
                "in:2: a cell is past the limit of 1 MB");
  assert_limit ("name,kind,power\n", "é", EG_MAX_NAME_LENGTH, ",source,1\n",
                "in:2: a name is past the limit of 1000 characters");

  g_autofree char *wide = repeat ("name,kind,power\na,source,1", ",x", EG_MAX_FIELDS, "\n");
  eg_test_assert_refused (wide, "in:2: the row is past the limit of 1000 columns");
}

static void
test_file_size (void)
{
  g_autoptr (GError) error = NULL;

  g_assert_true (eg_file_check_size ("in", EG_MAX_FILE_SIZE, NULL));
  g_assert_false (eg_file_check_size ("in", EG_MAX_FILE_SIZE + 1, &error));
  g_assert_cmpstr (error->message, ==, "in: the file is past the limit of 1024 MiB");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/limits/graphml", test_graphml);
  g_test_add_func ("/limits/table", test_table);
  g_test_add_func ("/limits/file-size", test_file_size);
  return g_test_run ();
}
