#include "eg-xml.h"

#include "eg-limits.h"
#include "eg-write.h"

#include <glib/gi18n-lib.h>
#include <libxml/SAX2.h>
#include <libxml/parser.h>
#include <string.h>

/* libxml2 passes five pointers for each attribute. */
enum
{
  ATTRIBUTE_NAME = 0,
  ATTRIBUTE_VALUE = 3,
  ATTRIBUTE_END = 4,
  ATTRIBUTE_SIZE = 5,
};

#if LIBXML_VERSION >= 21200
typedef const xmlError ParserError;
#else
typedef xmlError ParserError;
#endif

typedef struct
{
  EgInput *input;
  const EgXmlHandler *handler;
  gpointer user_data;
  xmlParserCtxt *context;
  GStringChunk *scratch;
  gsize offset;
  guint skipped_lines;
  guint depth;
} Parser;

static guint
get_line (const Parser *self)
{
  return self->skipped_lines + (guint) xmlSAX2GetLineNumber (self->context);
}

static void
stop_on_error (Parser *self)
{
  if (self->input->error != NULL)
    xmlStopParser (self->context);
}

static void
on_start (void *data,
          const xmlChar *name,
          const xmlChar *prefix,
          const xmlChar *uri,
          int n_namespaces,
          const xmlChar **namespaces,
          int n_attributes,
          int n_defaulted,
          const xmlChar **attributes)
{
  Parser *self = data;
  EgXmlElement element = { (const char *) name, get_line (self), (guint) n_attributes,
                           (const char **) attributes, self->scratch };

  g_string_chunk_clear (self->scratch);
  if (++self->depth > EG_MAX_NESTING)
    eg_input_fail_with (self->input, EG_ERROR_LIMIT, element.line,
                        _ ("elements are nested past the limit of %d levels"), EG_MAX_NESTING);
  if (self->input->error == NULL)
    self->handler->start (self->user_data, &element);
  stop_on_error (self);
}

static void
on_end (void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
  Parser *self = data;

  self->depth--;
  if (self->input->error == NULL)
    self->handler->end (self->user_data, (const char *) name);
  stop_on_error (self);
}

static void
on_text (void *data, const xmlChar *text, int length)
{
  Parser *self = data;

  if (self->input->error == NULL)
    self->handler->text (self->user_data, (const char *) text, (gsize) length);
}

static void
on_entity (void *data,
           const xmlChar *name,
           int type,
           const xmlChar *public_id,
           const xmlChar *system_id,
           xmlChar *content) /* NOLINT(readability-non-const-parameter): libxml2's signature */
{
  Parser *self = data;

  eg_input_fail_with (
      self->input, EG_ERROR_UNSUPPORTED, get_line (self),
      _ ("the entity “%s” is not expanded; write its text out and remove the DOCTYPE"),
      (const char *) name);
  stop_on_error (self);
}

static void
on_error (void *data, ParserError *error)
{
  Parser *self = data;

  /* Namespaces do not matter here, so neither do mistakes in them. */
  if (error->domain == XML_FROM_NAMESPACE ||
      (error->level < XML_ERR_ERROR && error->code != XML_WAR_UNDECLARED_ENTITY))
    return;

  g_autofree char *message = g_utf8_make_valid (error->message != NULL ? error->message : "", -1);
  eg_input_fail (self->input, self->skipped_lines + (guint) error->line,
                 _ ("the XML is not well formed: %s"),
                 g_strstrip (g_strdelimit (message, "\n", ' ')));
}

static int
on_read (void *data, char *buffer, int size)
{
  Parser *self = data;
  gsize length = MIN ((gsize) size, self->input->length - self->offset);

  memcpy (buffer, self->input->text + self->offset, length);
  self->offset += length;
  return (int) length;
}

/* The text is UTF-8 by now whatever its declaration says, and may start with blank lines. */
static void
skip_declaration (Parser *self)
{
  const char *text = self->input->text;
  const char *start = text + strspn (text, " \t\n");
  const char *end = g_str_has_prefix (start, "<?xml ") ? strstr (start, "?>") : NULL;

  self->offset = (gsize) ((end != NULL ? end + 2 : start) - text);
  for (gsize i = 0; i < self->offset; i++)
    self->skipped_lines += text[i] == '\n';
}

static void
initialize_library (void)
{
  static gsize initialized;

  if (g_once_init_enter (&initialized))
    {
      xmlInitParser ();
      g_once_init_leave (&initialized, 1);
    }
}

gboolean
eg_xml_parse (EgInput *input, const EgXmlHandler *handler, gpointer user_data)
{
  Parser self = { input, handler, user_data, .scratch = g_string_chunk_new (1024) };
  xmlSAXHandler callbacks = {
    .initialized = XML_SAX2_MAGIC,
    .startElementNs = on_start,
    .endElementNs = on_end,
    .characters = on_text,
    .ignorableWhitespace = on_text,
    .cdataBlock = on_text,
    .entityDecl = on_entity,
    .serror = on_error,
  };

  initialize_library ();
  skip_declaration (&self);
  self.context =
      xmlCreateIOParserCtxt (&callbacks, &self, on_read, NULL, &self, XML_CHAR_ENCODING_NONE);
  xmlCtxtUseOptions (self.context, XML_PARSE_NONET | XML_PARSE_IGNORE_ENC);
  if (xmlParseDocument (self.context) != 0)
    eg_input_fail (input, get_line (&self), _ ("the XML is not well formed"));

  /* libxml2 makes a document of its own to hold a DOCTYPE's declarations. */
  xmlFreeDoc (self.context->myDoc);
  xmlFreeParserCtxt (self.context);
  g_string_chunk_free (self.scratch);
  return input->error == NULL;
}

static const char *
get_value (const EgXmlElement *self, guint index)
{
  const char **attribute = &self->attributes[(gsize) index * ATTRIBUTE_SIZE];
  char *value = g_string_chunk_insert_len (self->scratch, attribute[ATTRIBUTE_VALUE],
                                           attribute[ATTRIBUTE_END] - attribute[ATTRIBUTE_VALUE]);
  char *kept = value;

  /* Without entity substitution, libxml2 leaves each ampersand as "&#38;". */
  for (const char *at = value; *at != '\0';
       at += *at == '&' && g_str_has_prefix (at, "&#38;") ? strlen ("&#38;") : 1)
    *kept++ = *at;
  *kept = '\0';
  return value;
}

/* Returns the number of attributes if there is none. */
static guint
find_attribute (const EgXmlElement *self, const char *name)
{
  guint i = 0;

  while (i < self->n_attributes &&
         !g_str_equal (self->attributes[i * ATTRIBUTE_SIZE + ATTRIBUTE_NAME], name))
    i++;
  return i;
}

const char *
eg_xml_element_get (const EgXmlElement *self, const char *name)
{
  guint index = find_attribute (self, name);

  return index < self->n_attributes ? get_value (self, index) : NULL;
}

gboolean
eg_xml_element_has (const EgXmlElement *self, const char *name, const char *value)
{
  for (guint i = 0; i < self->n_attributes; i++)
    if (g_str_equal (self->attributes[i * ATTRIBUTE_SIZE + ATTRIBUTE_NAME], name) &&
        g_str_equal (get_value (self, i), value))
      return TRUE;
  return FALSE;
}

const char *
eg_xml_element_peek (const EgXmlElement *self, const char *name, gsize *length)
{
  guint index = find_attribute (self, name);

  *length = 0;
  if (index == self->n_attributes)
    return NULL;

  const char **attribute = &self->attributes[(gsize) index * ATTRIBUTE_SIZE];
  const char *value = attribute[ATTRIBUTE_VALUE];
  *length = (gsize) (attribute[ATTRIBUTE_END] - value);
  if (memchr (value, '&', *length) != NULL)
    {
      value = get_value (self, index);
      *length = strlen (value);
    }
  return value;
}

void
eg_xml_element_append_to (const EgXmlElement *self, GString *markup)
{
  g_string_append_printf (markup, "<%s", self->name);
  for (guint i = 0; i < self->n_attributes; i++)
    {
      g_string_append_printf (markup, " %s=\"",
                              self->attributes[i * ATTRIBUTE_SIZE + ATTRIBUTE_NAME]);
      eg_write_xml_text (markup, get_value (self, i));
      g_string_append_c (markup, '"');
    }
  g_string_append_c (markup, '>');
}

gboolean
eg_xml_is_token (const char *text)
{
  return xmlValidateNMToken ((const xmlChar *) text, 0) == 0;
}
