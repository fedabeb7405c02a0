/* Streams an input's XML through libxml2, with true line numbers, no entities and no fetching. */
#pragma once

#include "eg-input.h"

/* Valid only during the callback. */
typedef struct
{
  const char *name; /* without its prefix */
  guint line;
  guint n_attributes;
  const char **attributes;
  GStringChunk *scratch;
} EgXmlElement;

/* A callback stops the parse by failing on the input. */
typedef struct
{
  void (*start) (gpointer user_data, const EgXmlElement *element);
  void (*text) (gpointer user_data, const char *text, gsize length);
  void (*end) (gpointer user_data, const char *name);
} EgXmlHandler;

gboolean eg_xml_parse (EgInput *input, const EgXmlHandler *handler, gpointer user_data);

/* Attributes go by their names without prefix. Returns NULL if there is none. */
const char *eg_xml_element_get (const EgXmlElement *self, const char *name);

/* Whether any attribute called @name, of whatever namespace, is @value. */
gboolean eg_xml_element_has (const EgXmlElement *self, const char *name, const char *value);

/* Like eg_xml_element_get(), without a copy where none is needed: the text is @length bytes, with
 * no NUL after it. */
const char *eg_xml_element_peek (const EgXmlElement *self, const char *name, gsize *length);

/* Appends the element's start tag, without prefixes. */
void eg_xml_element_append_to (const EgXmlElement *self, GString *markup);

/* Whether @text can be an id or a key's name under the GraphML schema. */
gboolean eg_xml_is_token (const char *text);
