#include "eg-graphml-parser.h"

#include "eg-limits.h"
#include "eg-write.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* We declare our own keys, and each of another tool's once for every domain that uses it. */
#define MOST_OWN_KEYS (EG_N_GRAPH_DOMAINS * EG_MAX_FIELDS + EG_N_FIELDS)

typedef enum
{
  IN_OTHER, /* something whose content is skipped */
  IN_ROOT,
  IN_KEY,
  IN_GRAPH,
  IN_ITEM,
  IN_VALUE,  /* <data> or <default> */
  IN_MARKUP, /* an element inside a value */
} Place;

typedef struct
{
  Place place;
  EgDomain domain;
  guint index; /* of the item that data belongs to, or of the key; EG_NONE for nobody's */
} Frame;

typedef struct
{
  EgInput *input;
  EgGraphml *graphml;
  Frame frames[EG_MAX_NESTING + 1];
  guint depth;
  guint n_graphs;
  gboolean is_ours; /* a key for the version has been declared */

  /* The value being read. */
  GString *text;
  gboolean skips_text;
  EgGraphics *graphics;
  guint key;
  guint line;
} Parser;

static const char *
keep (Parser *self, const char *text)
{
  return text != NULL ? g_string_chunk_insert (self->graphml->strings, text) : NULL;
}

static guint
parse_domains (const char *word)
{
  if (word == NULL || g_ascii_strcasecmp (word, "all") == 0)
    return EG_ALL_DOMAINS;
  if (g_ascii_strcasecmp (word, "node") == 0)
    return 1U << EG_DOMAIN_NODE;
  if (g_ascii_strcasecmp (word, "edge") == 0)
    return 1U << EG_DOMAIN_LINK;
  return g_ascii_strncasecmp (word, "graph", strlen ("graph")) == 0 ? 1U << EG_DOMAIN_GRAPH : 0;
}

static guint
append_key (Parser *self, const char *id, guint line)
{
  EgGraphml *graphml = self->graphml;
  EgGraphmlKey key = { .id = keep (self, id), .line = line, .next = EG_NONE };

  if (graphml->keys->len == (self->is_ours ? MOST_OWN_KEYS : EG_MAX_FIELDS))
    eg_input_fail_with (self->input, EG_ERROR_LIMIT, line,
                        _ ("the file is past the limit of %d keys"), EG_MAX_FIELDS);
  key.name = key.id;
  g_array_append_val (graphml->keys, key);
  return graphml->keys->len - 1;
}

/* Data may come before its key, or without one. */
static guint
find_key (Parser *self, const char *id, guint line)
{
  guint found = GPOINTER_TO_UINT (g_hash_table_lookup (self->graphml->key_by_id, id));

  if (found > 0)
    return found - 1;

  guint index = append_key (self, id, line);
  g_hash_table_insert (self->graphml->key_by_id,
                       (gpointer) eg_graphml_key (self->graphml, index)->id,
                       GUINT_TO_POINTER (index + 1));
  return index;
}

/* yEd Live's own keys have these names and no type, whether or not they say whose they are. */
static gboolean
is_of_yed_live (const EgGraphmlKey *key)
{
  static const char *const names[] = { "NodeLabels",    "NodeGeometry",
                                       "NodeStyle",     "NodeViewState",
                                       "EdgeLabels",    "EdgeGeometry",
                                       "EdgeStyle",     "EdgeViewState",
                                       "PortLabels",    "PortStyle",
                                       "PortViewState", "PortLocationParameter",
                                       "SharedData",    NULL };

  return key->type == NULL && g_strv_contains (names, key->name);
}

static Frame
start_key (Parser *self, const EgXmlElement *element)
{
  const char *name = eg_xml_element_get (element, "attr.name");
  const char *id = eg_xml_element_get (element, "id");
  const char *uri = eg_xml_element_get (element, "attr.uri");

  if (id == NULL && name == NULL)
    return (Frame){ .place = IN_OTHER };

  guint index = find_key (self, id != NULL ? id : name, element->line);
  while (eg_graphml_key (self->graphml, index)->declared)
    {
      guint next = eg_graphml_key (self->graphml, index)->next;

      if (next == EG_NONE)
        next = append_key (self, id != NULL ? id : name, element->line);
      eg_graphml_key (self->graphml, index)->next = next;
      index = next;
    }

  EgGraphmlKey *key = eg_graphml_key (self->graphml, index);
  key->declared = TRUE;
  key->line = element->line;
  key->name = name != NULL && *name != '\0' ? keep (self, name) : key->id;
  key->type = keep (self, eg_xml_element_get (element, "attr.type"));
  key->domains = parse_domains (eg_xml_element_get (element, "for"));
  key->is_graphics = eg_xml_element_get (element, "yfiles.type") != NULL ||
                     (uri != NULL && strstr (uri, "yworks.com") != NULL) || is_of_yed_live (key);
  self->is_ours |= g_str_equal (key->name, eg_fields[EG_FIELD_VERSION].name);
  self->graphml->has_graphics |= key->is_graphics;
  return (Frame){ .place = IN_KEY, .index = index };
}

/* Narrows the @length bytes at @text to those between any white space. */
static const char *
strip (const char *text, gsize *length)
{
  while (*length > 0 && g_ascii_isspace (text[*length - 1]))
    (*length)--;
  for (; *length > 0 && g_ascii_isspace (*text); text++)
    (*length)--;
  return text;
}

static const char *
peek_reference (Parser *self, const EgXmlElement *element, const char *attribute, gsize *length)
{
  const char *value = strip (eg_xml_element_peek (element, attribute, length), length);

  if (*length > 0)
    return value;
  eg_input_fail (self->input, element->line, _ ("this <%s> has no “%s” attribute; give it one"),
                 element->name, attribute);
  return "";
}

static const char *
keep_reference (Parser *self, const EgXmlElement *element, const char *attribute)
{
  gsize length = 0;
  const char *value = peek_reference (self, element, attribute, &length);

  return g_string_chunk_insert_len (self->graphml->strings, value, (gssize) length);
}

static Frame
start_item (Parser *self, const EgXmlElement *element, EgDomain domain)
{
  EgGraphmlItem item = { .line = element->line, .first_datum = EG_NONE };

  if (domain == EG_DOMAIN_NODE && self->graphml->items[domain]->len == EG_MAX_NODES)
    eg_input_fail_past_nodes (self->input, element->line);
  if (domain == EG_DOMAIN_NODE)
    item.id = keep_reference (self, element, "id");
  if (domain == EG_DOMAIN_LINK)
    {
      item.source = keep_reference (self, element, "source");
      item.target = keep_reference (self, element, "target");
    }
  g_array_append_val (self->graphml->items[domain], item);
  return (Frame){ IN_ITEM, domain, self->graphml->items[domain]->len - 1 };
}

static Frame
start_graph (Parser *self, const EgXmlElement *element, Frame parent)
{
  if (parent.place == IN_ITEM)
    {
      eg_graphml_item (self->graphml, parent.domain, parent.index)->is_group = TRUE;
      return (Frame){ IN_GRAPH, EG_DOMAIN_GRAPH, EG_NONE };
    }
  if (self->n_graphs++ > 0)
    eg_input_fail_with (self->input, EG_ERROR_UNSUPPORTED, element->line,
                        _ ("the file holds a second graph; keep one network in each file"));
  return (Frame){ IN_GRAPH, EG_DOMAIN_GRAPH, 0 };
}

static Frame
start_value (Parser *self, const EgXmlElement *element, Frame owner)
{
  gsize length = 0;
  const char *id = owner.place == IN_KEY ? NULL : peek_reference (self, element, "key", &length);

  if (owner.index == EG_NONE || self->input->error != NULL)
    return (Frame){ .place = IN_OTHER };

  /* The buffer ends the key's id with a NUL, before it takes the value. */
  if (id != NULL)
    id = g_string_append_len (g_string_truncate (self->text, 0), id, (gssize) length)->str;
  self->line = element->line;
  self->key = id != NULL ? eg_graphml_resolve_key (self->graphml,
                                                   find_key (self, id, element->line), owner.domain)
                         : owner.index;
  g_string_truncate (self->text, 0);
  self->skips_text = eg_graphml_key (self->graphml, self->key)->is_graphics;
  self->graphics = NULL;
  if (self->skips_text && owner.place == IN_ITEM && owner.domain == EG_DOMAIN_NODE)
    {
      EgGraphmlItem *node = eg_graphml_item (self->graphml, EG_DOMAIN_NODE, owner.index);

      if (node->graphics == NULL)
        node->graphics = eg_graphics_new ();
      self->graphics = node->graphics;
    }
  return (Frame){ .place = IN_VALUE };
}

static Frame
start_markup (Parser *self, const EgXmlElement *element)
{
  const char *resource = eg_xml_element_get (element, "Key");

  if (resource != NULL && eg_graphics_read_shape (element) != EG_KIND_UNKNOWN)
    g_hash_table_insert (self->graphml->shared_shapes, (gpointer) keep (self, resource),
                         GUINT_TO_POINTER (eg_graphics_read_shape (element)));
  if (self->graphics != NULL)
    eg_graphics_start (self->graphics, element, self->frames[self->depth - 1].place == IN_VALUE);
  if (!self->skips_text)
    eg_xml_element_append_to (element, self->text);
  return (Frame){ .place = IN_MARKUP };
}

static Frame
start_structure (Parser *self, const EgXmlElement *element, Frame parent)
{
  const char *name = element->name;

  if (g_str_equal (name, parent.place == IN_KEY ? "default" : "data"))
    return start_value (self, element, parent);
  if (parent.place == IN_KEY)
    return (Frame){ .place = IN_OTHER };
  if (g_str_equal (name, "node"))
    return start_item (self, element, EG_DOMAIN_NODE);
  if (g_str_equal (name, "edge"))
    return start_item (self, element, EG_DOMAIN_LINK);
  if (g_str_equal (name, "graph"))
    return start_graph (self, element, parent);
  if (g_str_equal (name, "key"))
    return start_key (self, element);

  if (g_str_equal (name, "hyperedge"))
    eg_input_fail_with (self->input, EG_ERROR_UNSUPPORTED, element->line,
                        _ ("a hyperedge joins more than two nodes; replace it with a switch that "
                           "has an edge to each"));
  else if (g_str_equal (name, "locator"))
    eg_input_fail_with (
        self->input, EG_ERROR_UNSUPPORTED, element->line,
        _ ("a locator refers to another file, which is not read; put its content in this one"));
  else if (!g_str_equal (name, "port"))
    {
      (g_str_equal (name, "desc") ? eg_input_note_once : eg_input_warn_once) (
          self->input, element->line, _ ("the element <%s> was left out"), name);
      self->input->reading->imported = TRUE;
    }
  return (Frame){ .place = IN_OTHER };
}

static void
on_start (gpointer user_data, const EgXmlElement *element)
{
  Parser *self = user_data;
  Frame frame = { IN_OTHER, EG_DOMAIN_GRAPH, 0 };

  if (self->depth == 0 && g_str_equal (element->name, "graphml"))
    frame.place = IN_ROOT;
  else if (self->depth == 0)
    eg_input_fail_with (
        self->input, EG_ERROR_UNSUPPORTED, element->line,
        _ ("this XML is <%s>, not GraphML; export the drawing as GraphML, or the sheet as CSV"),
        element->name);
  else if (self->frames[self->depth - 1].place >= IN_VALUE)
    frame = start_markup (self, element);
  else if (self->frames[self->depth - 1].place != IN_OTHER)
    frame = start_structure (self, element, self->frames[self->depth - 1]);
  self->frames[self->depth++] = frame;
}

static void
on_text (gpointer user_data, const char *text, gsize length)
{
  Parser *self = user_data;
  Place place = self->depth > 0 ? self->frames[self->depth - 1].place : IN_OTHER;

  if (place < IN_VALUE)
    return;
  if (self->graphics != NULL)
    eg_graphics_text (self->graphics, text, length);
  if (self->skips_text)
    return;

  if (place == IN_MARKUP)
    {
      g_autofree char *copy = g_strndup (text, length);
      eg_write_xml_text (self->text, copy);
    }
  else
    g_string_append_len (self->text, text, (gssize) length);
}

/* The values that hold many items, a picture or profiles have limits of their own. */
static gboolean
may_be_long (const char *name)
{
  for (EgDomain domain = EG_N_GRAPH_DOMAINS; domain < EG_N_DOMAINS; domain++)
    if (g_str_equal (name, eg_fields[eg_domains[domain].holder].name))
      return TRUE;
  return g_str_equal (name, eg_fields[EG_FIELD_SCENARIOS].name) ||
         g_str_equal (name, eg_fields[EG_FIELD_SERIES].name);
}

static void
end_value (Parser *self, Frame owner)
{
  EgGraphml *graphml = self->graphml;

  if (self->text->len > EG_MAX_TEXT_LENGTH &&
      (owner.domain != EG_DOMAIN_GRAPH || !may_be_long (eg_graphml_key (graphml, self->key)->name)))
    eg_input_fail_with (self->input, EG_ERROR_LIMIT, self->line,
                        _ ("a value is past the limit of %d bytes"), EG_MAX_TEXT_LENGTH);
  if (self->skips_text)
    return;

  gsize length = self->text->len;
  const char *text = strip (self->text->str, &length);
  EgGraphmlDatum datum = { self->key,
                           g_string_chunk_insert_len (graphml->strings, text, (gssize) length),
                           self->line, EG_NONE };
  if (owner.place == IN_KEY)
    {
      eg_graphml_key (graphml, owner.index)->fallback = datum.text;
      return;
    }

  EgGraphmlItem *item = eg_graphml_item (graphml, owner.domain, owner.index);
  if (item->first_datum == EG_NONE)
    item->first_datum = graphml->data->len;
  else
    eg_graphml_datum (graphml, item->last_datum)->next = graphml->data->len;
  item->last_datum = graphml->data->len;
  g_array_append_val (graphml->data, datum);
}

static void
on_end (gpointer user_data, const char *name)
{
  Parser *self = user_data;
  Place place = self->frames[--self->depth].place;

  if (place == IN_VALUE)
    end_value (self, self->frames[self->depth - 1]);
  else if (place == IN_MARKUP && self->graphics != NULL)
    eg_graphics_end (self->graphics);
  else if (place == IN_MARKUP && !self->skips_text)
    g_string_append_printf (self->text, "</%s>", name);
}

static void
item_clear (gpointer data)
{
  EgGraphmlItem *item = data;

  g_clear_pointer (&item->graphics, eg_graphics_free);
}

static EgGraphml *
graphml_new (void)
{
  EgGraphml *self = g_new0 (EgGraphml, 1);
  EgGraphmlItem graph = { .first_datum = EG_NONE };

  self->strings = g_string_chunk_new (1 << 16);
  self->keys = g_array_new (FALSE, FALSE, sizeof (EgGraphmlKey));
  self->key_by_id = g_hash_table_new (g_str_hash, g_str_equal);
  self->data = g_array_new (FALSE, FALSE, sizeof (EgGraphmlDatum));
  self->shared_shapes = g_hash_table_new (g_str_hash, g_str_equal);
  for (EgDomain domain = 0; domain < EG_N_GRAPH_DOMAINS; domain++)
    {
      self->items[domain] = g_array_new (FALSE, FALSE, sizeof (EgGraphmlItem));
      g_array_set_clear_func (self->items[domain], item_clear);
    }
  g_array_append_val (self->items[EG_DOMAIN_GRAPH], graph);
  return self;
}

EgGraphml *
eg_graphml_parse (EgInput *input)
{
  static const EgXmlHandler handler = { on_start, on_text, on_end };
  g_autoptr (EgGraphml) graphml = graphml_new ();
  g_autoptr (GString) text = g_string_new (NULL);
  Parser self = { .input = input, .graphml = graphml, .text = text };

  if (!eg_xml_parse (input, &handler, &self))
    return NULL;
  if (self.n_graphs == 0)
    {
      eg_input_fail (input, 0, _ ("the file holds no <graph>"));
      return NULL;
    }
  return g_steal_pointer (&graphml);
}

void
eg_graphml_free (EgGraphml *self)
{
  for (EgDomain domain = 0; domain < EG_N_GRAPH_DOMAINS; domain++)
    g_array_unref (self->items[domain]);
  g_hash_table_unref (self->shared_shapes);
  g_array_unref (self->data);
  g_hash_table_unref (self->key_by_id);
  g_array_unref (self->keys);
  g_string_chunk_free (self->strings);
  g_free (self);
}

guint
eg_graphml_resolve_key (const EgGraphml *self, guint key, EgDomain domain)
{
  for (guint other = key; other != EG_NONE; other = eg_graphml_key (self, other)->next)
    if (eg_graphml_key (self, other)->domains & (1U << domain))
      return other;
  return key;
}
