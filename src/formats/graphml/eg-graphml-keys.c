#include "eg-graphml-keys.h"

#include "eg-controls.h"
#include "eg-limits.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* One key, as it is used in one domain. */
typedef struct
{
  gboolean applies; /* it is declared for the domain, or used there anyway */
  gboolean is_used;
  gboolean has_misfit; /* a value that its field cannot take */
  gboolean is_no_word; /* a number, a flag or a long text, where a word would be */
  EgMeaning meaning;
  guint foreign_key; /* in the document, or EG_NONE */
} Use;

struct EgGraphmlKeys
{
  const EgGraphml *graphml;
  EgInput *input;
  double version;                /* as the file says, which the reader checks */
  Use *uses[EG_N_GRAPH_DOMAINS]; /* by key */
  EgValue defaults[EG_N_GRAPH_DOMAINS][EG_N_GRAPH_FIELDS];
  gboolean has_bus_types;
};

static Use *
get_use (const EgGraphmlKeys *self, EgDomain domain, guint key)
{
  return &self->uses[domain][eg_graphml_resolve_key (self->graphml, key, domain)];
}

gboolean
eg_graphml_keys_are_strict (const EgGraphmlKeys *self)
{
  return self->version >= 2;
}

gboolean
eg_graphml_keys_have_bus_types (const EgGraphmlKeys *self)
{
  return self->has_bus_types && !self->input->reading->native;
}

gboolean
eg_graphml_is_of_sharing (EgField field)
{
  return field == EG_FIELD_SHARING || eg_field_needs_controller (field);
}

/* It goes by its exact name in a file of any version, if its type and its values fit. */
static gboolean
is_read_if_fitting (EgField field)
{
  return eg_graphml_is_of_sharing (field) || field == EG_FIELD_FIXED;
}

gboolean
eg_graphml_is_word (EgField field)
{
  return field == EG_FIELD_TECHNOLOGY || field == EG_FIELD_PROFILE;
}

static gboolean
names_sharing (const char *text)
{
  return text == NULL || *text == '\0' || g_strv_contains (eg_sharing_names, text);
}

gboolean
eg_graphml_key_suits (EgField field,
                      const char *type,
                      const char *fallback,
                      const EgNetwork *network)
{
  static const char *const numbers[] = { "double", "float", "int", "long", NULL };

  if (field == EG_FIELD_SHARING)
    return names_sharing (fallback);
  if (type != NULL && !(eg_field_is_amount (field) ? g_strv_contains (numbers, type)
                                                   : g_str_equal (type, "boolean")))
    return FALSE;
  if (eg_word_is_absent (fallback))
    return TRUE;

  g_autoptr (EgQuantity) value =
      eg_control_parse (field, fallback, NULL, network, EG_DECIMAL_UNKNOWN, NULL);
  return value != NULL;
}

static gboolean
fits_field (EgField field, const char *text)
{
  gboolean flag;

  if (eg_word_is_absent (text))
    return TRUE;
  if (field == EG_FIELD_KIND)
    return eg_phrase_to_kind (text, &flag) != EG_KIND_UNKNOWN;
  if (field == EG_FIELD_CLOSED)
    return eg_word_to_closed (text, &flag);
  return field != EG_FIELD_FIXED || eg_word_to_flag (text, &flag);
}

/* An edge's "value" or "power" may be anything, so only plainer names make a limit. */
static EgMeaning
read_key_name (const char *name, EgDomain domain)
{
  EgMeaning meaning = eg_word_to_meaning (name, domain);
  EgMeaning of_node = eg_word_to_meaning (name, EG_DOMAIN_NODE);

  if (domain == EG_DOMAIN_LINK && meaning.field == EG_FIELD_NONE &&
      (of_node.field == EG_FIELD_CAPACITY ||
       (of_node.field == EG_FIELD_RATING &&
        (g_ascii_strncasecmp (name, "rat", 3) == 0 || g_ascii_strncasecmp (name, "max", 3) == 0))))
    {
      meaning = of_node;
      meaning.field = EG_FIELD_CAPACITY;
      meaning.rank++;
    }
  if (domain == EG_DOMAIN_LINK && meaning.field == EG_FIELD_NONE)
    meaning = eg_word_to_link_limit (name);
  if (is_read_if_fitting (meaning.field) && !g_str_equal (name, eg_fields[meaning.field].name))
    meaning.field = EG_FIELD_NONE;
  return meaning.is_no_power ? (EgMeaning){ .field = EG_FIELD_NONE } : meaning;
}

static gboolean
is_long (const char *text)
{
  return text != NULL && g_utf8_strlen (text, -1) > EG_MAX_NAME_LENGTH;
}

static void
survey_domain (EgGraphmlKeys *self, EgDomain domain)
{
  const EgGraphml *graphml = self->graphml;

  self->uses[domain] = g_new0 (Use, graphml->keys->len + 1);
  for (guint i = 0; i < graphml->keys->len; i++)
    {
      const EgGraphmlKey *key = eg_graphml_key (graphml, i);
      Use *use = &self->uses[domain][i];

      use->applies = (key->domains & (1U << domain)) != 0 && !key->is_graphics;
      use->meaning = read_key_name (key->name, domain);
      use->foreign_key = EG_NONE;
      use->is_no_word =
          (key->type != NULL && !g_str_equal (key->type, "string")) || is_long (key->fallback);
      if (use->applies && use->meaning.field == EG_FIELD_VERSION && key->fallback != NULL)
        self->version = fmax (self->version, g_ascii_strtod (key->fallback, NULL));
    }

  for (guint i = 0; i < graphml->items[domain]->len; i++)
    for (guint at = eg_graphml_item (graphml, domain, i)->first_datum; at != EG_NONE;
         at = eg_graphml_datum (graphml, at)->next)
      {
        const EgGraphmlDatum *datum = eg_graphml_datum (graphml, at);
        Use *use = get_use (self, domain, datum->key);

        use->applies = use->is_used = TRUE;
        if (use->meaning.field == EG_FIELD_VERSION)
          self->version = fmax (self->version, g_ascii_strtod (datum->text, NULL));
        if (eg_graphml_is_word (use->meaning.field))
          use->is_no_word |= is_long (datum->text);
        if (use->meaning.field == EG_FIELD_SHARING)
          use->has_misfit |= !names_sharing (datum->text);
        if (use->meaning.field == EG_FIELD_CLOSED || use->meaning.field == EG_FIELD_FIXED ||
            (use->meaning.field == EG_FIELD_KIND && use->meaning.rank > 0))
          use->has_misfit |= !fits_field (use->meaning.field, datum->text) &&
                             !(use->meaning.field == EG_FIELD_KIND && self->has_bus_types &&
                               eg_bus_type_to_kind (datum->text) != EG_KIND_UNKNOWN);
      }
}

static gboolean
has_field (const EgGraphmlKeys *self, EgDomain domain, EgField field)
{
  for (guint i = 0; i < self->graphml->keys->len; i++)
    if (self->uses[domain][i].applies && self->uses[domain][i].meaning.field == field &&
        self->uses[domain][i].meaning.rank == 0)
      return TRUE;
  return FALSE;
}

/* Tables have these, but in GraphML the structure says the same. */
static gboolean
is_table_field (EgMeaning meaning)
{
  return meaning.field == EG_FIELD_PARENT || meaning.field == EG_FIELD_FROM ||
         meaning.field == EG_FIELD_TO || (meaning.field == EG_FIELD_ID && meaning.rank > 0);
}

/* Release 1 kept keys such as "technology" and "Technology" side by side, so they cannot clash. */
static void
keep_one_key (EgGraphmlKeys *self, EgField field)
{
  gboolean is_taken = FALSE;

  for (guint i = 0; i < self->graphml->keys->len; i++)
    {
      Use *use = &self->uses[EG_DOMAIN_NODE][i];

      if (use->meaning.field != field)
        continue;
      if (is_taken)
        use->meaning.field = EG_FIELD_NONE;
      is_taken |= use->is_used || eg_graphml_key (self->graphml, i)->fallback != NULL;
    }
}

/* Leaves each field to its best key or keys, and makes the others foreign. */
static void
choose_keys (EgGraphmlKeys *self, EgDomain domain, gboolean has_results)
{
  gboolean native = self->input->reading->native;
  guint best_rank[EG_N_GRAPH_FIELDS];

  memset (best_rank, 0xFF, sizeof best_rank);
  for (guint i = 0; i < self->graphml->keys->len; i++)
    {
      const EgGraphmlKey *key = eg_graphml_key (self->graphml, i);
      Use *use = &self->uses[domain][i];
      EgMeaning *meaning = &use->meaning;

      if (has_results && domain != EG_DOMAIN_GRAPH &&
          (g_str_equal (key->name, "load") || g_str_equal (key->name, "flow")))
        *meaning = (EgMeaning){ .field = EG_FIELD_RESULT };

      /* In a later version, a misfit is refused when it is read. */
      if (use->applies && is_read_if_fitting (meaning->field))
        use->has_misfit =
            !eg_graphml_keys_are_strict (self) &&
            (use->has_misfit || !eg_graphml_key_suits (meaning->field, key->type, key->fallback,
                                                       self->input->network));
      if (!use->applies || use->has_misfit || is_table_field (*meaning) ||
          (eg_fields[meaning->field].since > self->version &&
           !is_read_if_fitting (meaning->field)) ||
          (eg_graphml_is_word (meaning->field) && (meaning->rank > 0 || use->is_no_word)) ||
          (native && (meaning->rank > 0 || meaning->field == EG_FIELD_CLOSED)))
        meaning->field = EG_FIELD_NONE;
      if (use->is_used || key->fallback != NULL)
        best_rank[meaning->field] = MIN (best_rank[meaning->field], meaning->rank);
    }
  for (guint i = 0; i < self->graphml->keys->len; i++)
    if (self->uses[domain][i].meaning.rank != best_rank[self->uses[domain][i].meaning.field])
      self->uses[domain][i].meaning.field = EG_FIELD_NONE;
  if (domain == EG_DOMAIN_NODE)
    {
      keep_one_key (self, EG_FIELD_TECHNOLOGY);
      keep_one_key (self, EG_FIELD_PROFILE);
    }
}

static gboolean
is_of_type (const char *type, const char *text)
{
  char *end = NULL;

  if (g_str_equal (type, "boolean"))
    return g_ascii_strcasecmp (text, "true") == 0 || g_ascii_strcasecmp (text, "false") == 0 ||
           g_str_equal (text, "0") || g_str_equal (text, "1");
  if (g_str_equal (type, "int") || g_str_equal (type, "long"))
    g_ascii_strtoll (text, &end, 10);
  else if (g_str_equal (type, "float") || g_str_equal (type, "double"))
    g_ascii_strtod (text, &end);
  return end != NULL && end != text && *end == '\0';
}

/* Returns the document's key for a foreign value, and loosens its type if @text is not of it. */
static guint
keep_foreign_key (EgGraphmlKeys *self, EgDomain domain, guint index, const char *text)
{
  const EgGraphmlKey *key = eg_graphml_key (self->graphml, index);
  GArray *keys = self->input->reading->document->foreign_keys;
  Use *use = &self->uses[domain][index];

  if (use->foreign_key == EG_NONE)
    use->foreign_key =
        eg_foreign_keys_ensure (keys, domain, key->name, key->type != NULL ? key->type : "string");

  EgForeignKey *kept = &g_array_index (keys, EgForeignKey, use->foreign_key);
  if (!g_str_equal (kept->type, "string") && !is_of_type (kept->type, text))
    eg_text_set (&kept->type,
                 is_of_type (kept->type, "2") && is_of_type ("double", text) ? "double" : "string");
  return use->foreign_key;
}

static EgValue
value_of (const EgGraphmlKeys *self,
          const Use *use,
          guint key,
          const char *text,
          guint line,
          gboolean is_default)
{
  return (EgValue){ .text = text,
                    .name = eg_graphml_key (self->graphml, key)->name,
                    .unit = use->meaning.unit[0] != '\0' ? use->meaning.unit : NULL,
                    .line = line,
                    .is_default = is_default,
                    .origin = key };
}

/* A unit that we do not know becomes the network's if all the nodes' amounts are in it. Beside
 * MATPOWER's names, "Pmax" is in MW as they are. */
static void
settle_units (EgGraphmlKeys *self)
{
  const char *shared = NULL;
  gboolean is_shared = TRUE;

  for (guint i = 0; i < self->graphml->keys->len; i++)
    {
      const EgMeaning *meaning = &self->uses[EG_DOMAIN_NODE][i].meaning;

      if (meaning->field < EG_FIELD_PRODUCTION || meaning->field > EG_FIELD_RATING)
        continue;
      is_shared &= shared == NULL || g_str_equal (shared, meaning->unit);
      shared = meaning->unit;
    }

  g_autofree char *usual = shared != NULL ? eg_unit_recognize (shared) : NULL;
  if (shared != NULL && is_shared && *shared != '\0' && usual == NULL)
    eg_text_set (&self->input->network->unit, shared);
  for (guint i = 0; self->has_bus_types && i < self->graphml->keys->len; i++)
    if (g_ascii_strcasecmp (eg_graphml_key (self->graphml, i)->name, "pmax") == 0)
      g_strlcpy (self->uses[EG_DOMAIN_NODE][i].meaning.unit, "MW", sizeof "MW");
}

static void
adopt_keys (EgGraphmlKeys *self, EgDomain domain)
{
  EgNetwork *network = self->input->network;

  for (guint i = 0; i < self->graphml->keys->len; i++)
    {
      const EgGraphmlKey *key = eg_graphml_key (self->graphml, i);
      const Use *use = &self->uses[domain][i];
      EgField field = use->meaning.field;

      if (field != EG_FIELD_NONE &&
          (use->meaning.rank > 0 || field == EG_FIELD_RATING || field == EG_FIELD_CLOSED) &&
          !self->input->reading->native)
        {
          if (!g_str_equal (key->name, eg_fields[field].name))
            eg_input_note_once (self->input, key->line, _ ("the key “%s” was read as “%s”"),
                                key->name, eg_fields[field].name);
          self->input->reading->imported = TRUE;
        }
      if (field != EG_FIELD_NONE && use->meaning.has_unknown_aside)
        eg_input_warn (self->input, key->line,
                       _ ("“%s” names no known unit, so its numbers were read as %s"), key->name,
                       *use->meaning.unit != '\0' ? use->meaning.unit : network->unit);
      if (use->has_misfit && is_read_if_fitting (read_key_name (key->name, domain).field))
        eg_input_warn (
            self->input, key->line,
            _ ("the key “%s” is kept, but not used, since its type or its values do not fit"),
            key->name);
      else if (use->has_misfit && read_key_name (key->name, domain).field != EG_FIELD_CLOSED)
        eg_input_warn (self->input, key->line,
                       _ ("the key “%s” was not used, since some of its values are not understood"),
                       key->name);

      if (!use->applies || key->fallback == NULL || *key->fallback == '\0')
        continue;
      if (field != EG_FIELD_NONE)
        self->defaults[domain][field] = value_of (self, use, i, key->fallback, key->line, TRUE);
      else
        {
          guint kept = keep_foreign_key (self, domain, i, key->fallback);
          eg_text_set (
              &g_array_index (self->input->reading->document->foreign_keys, EgForeignKey, kept)
                   .fallback,
              key->fallback);
        }
    }
}

/* We write "load" only together with "flow". */
static void
doubt_load (EgGraphmlKeys *self)
{
  const EgGraphmlKey *load = NULL;

  for (guint i = 0; i < self->graphml->keys->len; i++)
    {
      const EgGraphmlKey *key = eg_graphml_key (self->graphml, i);

      if (g_str_equal (key->name, "flow"))
        return;
      if (g_str_equal (key->name, "load") && self->uses[EG_DOMAIN_NODE][i].is_used)
        load = key;
    }
  if (load == NULL)
    return;
  eg_input_warn (self->input, load->line,
                 _ ("the key “load” was taken for a result and left out; if it is a demand, move "
                    "its values to “demand”"));
  self->input->reading->imported = TRUE;
}

EgGraphmlKeys *
eg_graphml_keys_new (const EgGraphml *graphml, EgInput *input)
{
  EgGraphmlKeys *self = g_new0 (EgGraphmlKeys, 1);

  self->graphml = graphml;
  self->input = input;
  for (guint i = 0; i < graphml->keys->len; i++)
    self->has_bus_types |= g_ascii_strcasecmp (eg_graphml_key (graphml, i)->name, "pd") == 0;
  for (EgDomain domain = 0; domain < EG_N_GRAPH_DOMAINS; domain++)
    survey_domain (self, domain);

  /* Next to a demand, "load" is our result; on its own, it is another tool's word for demand. */
  input->reading->native = has_field (self, EG_DOMAIN_GRAPH, EG_FIELD_VERSION);
  gboolean has_results =
      input->reading->native || has_field (self, EG_DOMAIN_NODE, EG_FIELD_DEMAND);
  for (EgDomain domain = 0; domain < EG_N_GRAPH_DOMAINS; domain++)
    {
      choose_keys (self, domain, has_results);
      if (domain == EG_DOMAIN_NODE)
        settle_units (self);
      adopt_keys (self, domain);
    }
  if (has_results && !input->reading->native)
    doubt_load (self);
  return self;
}

void
eg_graphml_keys_free (EgGraphmlKeys *self)
{
  for (EgDomain domain = 0; domain < EG_N_GRAPH_DOMAINS; domain++)
    g_free (self->uses[domain]);
  g_free (self);
}

static gboolean
holds_key (const GArray *foreign, guint key)
{
  for (guint i = 0; foreign != NULL && i < foreign->len; i++)
    if (g_array_index (foreign, EgForeignValue, i).key == key)
      return TRUE;
  return FALSE;
}

gboolean
eg_graphml_keys_read (EgGraphmlKeys *self,
                      EgDomain domain,
                      const EgGraphmlItem *item,
                      EgValue values[EG_N_GRAPH_FIELDS],
                      GArray **foreign)
{
  EgField first = eg_domains[domain].first;

  memcpy (&values[first], &self->defaults[domain][first],
          (eg_domains[domain].last + 1 - first) * sizeof *values);
  values[EG_FIELD_CAPACITY] = self->defaults[domain][EG_FIELD_CAPACITY];
  for (guint at = item->first_datum; at != EG_NONE; at = eg_graphml_datum (self->graphml, at)->next)
    {
      const EgGraphmlDatum *datum = eg_graphml_datum (self->graphml, at);
      guint key = eg_graphml_resolve_key (self->graphml, datum->key, domain);
      const Use *use = &self->uses[domain][key];
      EgField field = use->meaning.field;
      EgValue *value = &values[field];
      gboolean is_set =
          value->text != NULL && !value->is_default && !eg_word_is_absent (value->text);

      if (field == EG_FIELD_NONE && domain == EG_DOMAIN_GRAPH &&
          strlen (datum->text) > EG_MAX_TEXT_LENGTH)
        return eg_input_fail_with (self->input, EG_ERROR_LIMIT, datum->line,
                                   _ ("a value is past the limit of %d bytes"), EG_MAX_TEXT_LENGTH);
      if (field == EG_FIELD_NONE && *datum->text != '\0')
        {
          guint kept = keep_foreign_key (self, domain, key, datum->text);

          if (!holds_key (*foreign, kept))
            eg_foreign_values_add (foreign, kept, datum->text);
        }
      if (field == EG_FIELD_NONE || field == EG_FIELD_RESULT ||
          (is_set && eg_word_is_absent (datum->text)))
        continue;
      if (is_set && !g_str_equal (value->text, datum->text))
        return eg_input_fail (self->input, datum->line,
                              _ ("%s is given twice, as “%.200s” and as “%.200s”; keep one"),
                              eg_fields[field].name, value->text, datum->text);
      *value = value_of (self, use, key, datum->text, datum->line, FALSE);
    }
  return TRUE;
}

void
eg_graphml_keys_keep_strays (EgGraphmlKeys *self,
                             const EgValue values[EG_N_GRAPH_FIELDS],
                             GArray **foreign)
{
  for (EgField field = EG_FIRST_CONTROL; field <= EG_LAST_CONTROL; field++)
    if (values[field].is_stray)
      eg_foreign_values_add (
          foreign,
          keep_foreign_key (self, EG_DOMAIN_NODE, values[field].origin, values[field].text),
          values[field].text);
}
