#include "eg-test.h"

#define GRAPH "<graphml><graph><node id='Łódź'/></graph></graphml>"

static void
assert_reads_in (const char *text, const char *encoding)
{
  gsize size;
  char *encoded = g_convert (text, -1, encoding, "UTF-8", NULL, &size, NULL);
  g_autoptr (GBytes) bytes = g_bytes_new_take (encoded, size);
  g_autoptr (EgReading) reading = eg_test_read_bytes (bytes);

  eg_assert_text (eg_test_describe (reading->network), "?Łódź");
}

static void
test_unicode (void)
{
  static const char *const encodings[] = { "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE",
                                           "UTF-32BE" };

  for (guint i = 0; i < G_N_ELEMENTS (encodings); i++)
    {
      assert_reads_in (GRAPH, encodings[i]);
      assert_reads_in ("\uFEFF" GRAPH, encodings[i]);
    }
}

static void
test_declared (void)
{
  assert_reads_in ("<?xml version='1.0' encoding='ISO-8859-2'?>" GRAPH, "ISO-8859-2");
  assert_reads_in ("<?xml version=\"1.0\" encoding=\"windows-1250\"?>" GRAPH, "WINDOWS-1250");
  eg_test_assert_refused ("<?xml version='1.0' encoding='Martian'?><graphml id='\xE9'/>",
                          "in:1: the encoding Martian is unknown");
}

static void
test_dos_end_of_file (void)
{
  assert_reads_in (GRAPH "\r\n\x1A", "UTF-8");
}

static void
test_not_text (void)
{
  static const char picture[] = "\x89PNG\r\n\x1A\n\0\0\0\rIHDR";
  g_autoptr (GBytes) bytes = g_bytes_new_static (picture, sizeof picture);
  g_autoptr (GError) error = NULL;

  g_assert_null (eg_read_bytes ("in", bytes, &error));
  g_assert_cmpstr (error->message, ==, "in: this is not a text file");
  eg_test_assert_refused ("\x1F\x8B\x08", "unpack it with gunzip");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/encodings/unicode", test_unicode);
  g_test_add_func ("/encodings/declared", test_declared);
  g_test_add_func ("/encodings/dos-end-of-file", test_dos_end_of_file);
  g_test_add_func ("/encodings/not-text", test_not_text);
  return g_test_run ();
}
