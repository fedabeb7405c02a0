#include "eg-decode.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define DECLARATION_LENGTH 200
#define FALLBACK_ENCODING "WINDOWS-1252"

typedef struct
{
  const char *data;
  gsize size;
} Raw;

static gboolean
starts_with (Raw raw, const char *mark, gsize length)
{
  return raw.size >= length && memcmp (raw.data, mark, length) == 0;
}

static gboolean
refuse_binary (EgInput *input, Raw raw)
{
  if (starts_with (raw, "\x1F\x8B", 2))
    return eg_input_fail_with (
        input, EG_ERROR_UNSUPPORTED, 0,
        _ ("this file is compressed; unpack it with gunzip and open the result"));
  return TRUE;
}

/* Skips a byte-order mark. Without one, wide encodings show by where their zero bytes fall. */
static const char *
detect_unicode (Raw *raw)
{
  static const struct
  {
    const char *mark;
    gsize length;
    const char *encoding;
  } marks[] = {
    { "\xEF\xBB\xBF", 3, "UTF-8" },    { "\xFF\xFE\0\0", 4, "UTF-32LE" },
    { "\0\0\xFE\xFF", 4, "UTF-32BE" }, { "\xFF\xFE", 2, "UTF-16LE" },
    { "\xFE\xFF", 2, "UTF-16BE" },
  };
  const char *at = raw->data;

  for (guint i = 0; i < G_N_ELEMENTS (marks); i++)
    if (starts_with (*raw, marks[i].mark, marks[i].length))
      {
        raw->data += marks[i].length;
        raw->size -= marks[i].length;
        return marks[i].encoding;
      }
  if (raw->size < 4 || (at[0] == 0) == (at[1] == 0))
    return raw->size >= 4 && at[0] == 0 && at[2] == 0 && at[3] != 0 ? "UTF-32BE" : NULL;
  if (at[0] == 0)
    return "UTF-16BE";
  return at[2] == 0 && at[3] == 0 ? "UTF-32LE" : "UTF-16LE";
}

/* Editors often change the encoding and leave the declaration, so a wide one on narrow bytes, or
 * any on valid UTF-8, counts for nothing. */
static char *
find_declared_encoding (Raw raw)
{
  g_autofree char *head = g_strndup (raw.data, MIN (raw.size, DECLARATION_LENGTH));
  const char *at = strstr (head, "<?xml");

  at = at != NULL ? strstr (at, "encoding") : NULL;
  at = at != NULL ? strpbrk (at, "\"'") : NULL;
  if (at == NULL || g_ascii_strncasecmp (at + 1, "UTF", 3) == 0)
    return NULL;
  return g_strndup (at + 1, strspn (at + 1, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "-_."));
}

static guint
count_lines (const char *text, gsize length)
{
  guint line = 1;

  for (gsize i = 0; i < length; i++)
    line += text[i] == '\n';
  return line;
}

static gboolean
convert (EgInput *input, Raw raw, const char *encoding)
{
  /* The error of g_convert() would not reliably tell an unknown encoding from bad text. */
  GIConv converter = g_iconv_open ("UTF-8", encoding);
  gsize n_read = 0;

  if ((gintptr) converter == -1)
    return eg_input_fail_with (input, EG_ERROR_UNSUPPORTED, 1,
                               _ ("the encoding %s is unknown; save the file as UTF-8"), encoding);
  input->text =
      g_convert_with_iconv (raw.data, (gssize) raw.size, converter, &n_read, &input->length, NULL);
  g_iconv_close (converter);
  if (input->text == NULL || n_read < raw.size)
    return eg_input_fail (input, count_lines (raw.data, n_read),
                          _ ("the text is not valid %s; save the file as UTF-8"), encoding);
  if (!g_utf8_validate_len (input->text, input->length, NULL))
    return eg_input_fail_with (input, EG_ERROR_UNSUPPORTED, 0, _ ("this is not a text file"));
  return TRUE;
}

static gboolean
decode_legacy (EgInput *input, Raw raw, const char *first_invalid)
{
  g_autofree char *declared = find_declared_encoding (raw);

  if (declared != NULL)
    return convert (input, raw, declared);
  if (memchr (raw.data, '\0', raw.size) != NULL)
    return eg_input_fail_with (input, EG_ERROR_UNSUPPORTED, 0, _ ("this is not a text file"));

  eg_input_note (input, count_lines (raw.data, (gsize) (first_invalid - raw.data)),
                 _ ("the text is not UTF-8, and was read as Windows-1252; if accents look wrong, "
                    "save the file as UTF-8"));
  return convert (input, raw, FALLBACK_ENCODING);
}

/* Leaves only "\n" as a line end, and drops the end-of-file mark of DOS. */
static void
unify_line_ends (EgInput *input)
{
  char *kept = memchr (input->text, '\r', input->length);

  for (const char *at = kept; at != NULL && *at != '\0'; at++)
    if (*at != '\r')
      *kept++ = *at;
    else if (at[1] != '\n')
      *kept++ = '\n';
  if (kept != NULL)
    input->length = (gsize) (kept - input->text);
  if (input->length > 0 && input->text[input->length - 1] == '\x1A')
    input->length--;
  input->text[input->length] = '\0';
}

/* GLib checks byte by byte, so ASCII at the start is skipped in blocks. */
static gboolean
is_utf8 (Raw raw, const char **first_invalid)
{
  const gsize block = 64;

  for (; raw.size >= block; raw.data += block, raw.size -= block)
    {
      guchar n_others = 0;

      for (gsize i = 0; i < block; i++)
        n_others += (signed char) raw.data[i] <= 0;
      if (n_others > 0)
        break;
    }
  return g_utf8_validate_len (raw.data, raw.size, first_invalid);
}

/* Takes @bytes, whose last @length are the text. */
static void
adopt (EgInput *input, GBytes *bytes, gsize length)
{
  gsize size = 0;
  char *data = g_bytes_unref_to_data (bytes, &size);

  input->text = g_realloc (data, size + 1);
  input->length = length;
  if (length < size)
    memmove (input->text, input->text + size - length, length);
  input->text[length] = '\0';
}

gboolean
eg_decode_take (EgInput *input, GBytes *bytes)
{
  g_autoptr (GBytes) owned = bytes;
  Raw raw = { g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes) };
  const char *first_invalid = NULL;

  if (raw.size == 0)
    raw.data = "";
  if (!refuse_binary (input, raw))
    return FALSE;

  const char *encoding = detect_unicode (&raw);
  gboolean is_narrow = encoding == NULL || g_str_equal (encoding, "UTF-8");

  if (is_narrow && is_utf8 (raw, &first_invalid))
    adopt (input, g_steal_pointer (&owned), raw.size);
  else if (encoding != NULL ? !convert (input, raw, encoding)
                            : !decode_legacy (input, raw, first_invalid))
    return FALSE;

  unify_line_ends (input);

  const EgSheetFacts *sheet = eg_named_file_get_sheet (input->file);
  for (guint i = 0; sheet != NULL && i < sheet->warnings->len; i++)
    eg_input_warn (input, 0, "%s", (const char *) sheet->warnings->pdata[i]);
  return TRUE;
}

gboolean
eg_decode (EgInput *input, GBytes *bytes)
{
  return eg_decode_take (input, g_bytes_ref (bytes));
}

gboolean
eg_decode_open (EgInput *input, const EgInput *parent, EgNamedFile *file)
{
  *input = (EgInput){ .file = file, .reading = parent->reading, .network = parent->network };
  return eg_named_file_get_bytes (file, &input->error) != NULL &&
         eg_decode_take (input, eg_named_file_steal_bytes (file));
}
