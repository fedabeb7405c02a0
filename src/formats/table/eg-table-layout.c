#include "eg-table-layout.h"

#include "eg-limits.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MOST_TITLE_ROWS 50
#define MOST_SAMPLE_ROWS 200
#define MOST_GUESSED_COLUMNS 4
#define LOOSER_THAN_ANY_NAME 10000

static const char separators[] = "\t;,|";

EgCsvParser
eg_table_layout_start_parser (const char *text, char separator)
{
  EgCsvParser parser = eg_csv_parser_start (text, separator);

  parser.most_cells = EG_MAX_FIELDS + EG_N_GRAPH_FIELDS;
  return parser;
}

static gboolean
has (const EgTableLayout *self, EgField field)
{
  return self->columns[field] != EG_NONE;
}

static void
reset (EgTableLayout *self, const EgCsvParser *parser, EgDomain domain)
{
  *self = (EgTableLayout){ .domain = domain,
                           .separator = parser->separator,
                           .header_line = parser->line,
                           .n_columns = parser->cells->len,
                           .second_kind = EG_NONE,
                           .unit_label = EG_NONE };
  for (EgField field = 0; field < EG_N_GRAPH_FIELDS; field++)
    self->columns[field] = EG_NONE;
}

char *
eg_table_layout_name_document_column (EgField field)
{
  if (!eg_field_is_plain (field) || eg_fields[field].impact == EG_IMPACT_NONE ||
      field == EG_FIELD_UNIT || field == EG_FIELD_SHARING ||
      eg_fields[field].store == EG_STORE_PROFILES)
    return NULL;
  return g_strconcat ("network ", eg_fields[field].name, NULL);
}

gboolean
eg_table_layout_is_decorative (EgField field)
{
  return field == EG_FIELD_TECHNOLOGY || field == EG_FIELD_PROFILE ||
         field == EG_FIELD_NODE_LABEL_OFFSET || field == EG_FIELD_LINK_LABEL_OFFSET ||
         field == EG_FIELD_BENDS || field == EG_FIELD_RIGHT_ANGLES;
}

static gboolean
is_control_amount (EgField field)
{
  return eg_field_needs_controller (field) && eg_field_is_amount (field);
}

/* Whether its unit will do is settled with the network's. But of "Storage (kW)" and "Storage
 * (kWh)", the second is the closer. */
static EgMeaning
weigh_control_unit (EgMeaning meaning)
{
  if (meaning.has_unknown_aside ||
      (*meaning.unit != '\0' && meaning.is_no_power != eg_fields[meaning.field].is_energy))
    meaning.rank += LOOSER_THAN_ANY_NAME;
  meaning.is_no_power = FALSE;
  return meaning;
}

/* In our own heading, whatever is in brackets is the unit. */
static gboolean
is_own_heading (const char *heading)
{
  return g_str_has_prefix (heading, "rating (") && g_str_has_suffix (heading, ")");
}

/* A node's row also describes the link to its parent, and a link may have a rating. */
static EgMeaning
read_heading (const char *written, EgDomain domain)
{
  g_autofree char *heading = g_utf8_normalize (written, -1, G_NORMALIZE_ALL_COMPOSE);
  EgMeaning own = eg_word_to_meaning (heading, domain);
  EgMeaning other =
      eg_word_to_meaning (heading, domain == EG_DOMAIN_NODE ? EG_DOMAIN_LINK : EG_DOMAIN_NODE);

  if (g_str_equal (heading, "rating (%)"))
    return (EgMeaning){ .field = domain == EG_DOMAIN_NODE ? EG_FIELD_RATING : EG_FIELD_NONE,
                        .rank = LOOSER_THAN_ANY_NAME };
  if (strchr (heading, '%') != NULL)
    return (EgMeaning){ .field = EG_FIELD_NONE };
  EG_FOR_EACH_FIELD (field, EG_DOMAIN_GRAPH)
    {
      g_autofree char *name = eg_table_layout_name_document_column (field);

      if (name != NULL && g_ascii_strcasecmp (heading, name) == 0)
        return (EgMeaning){ .field = field };
    }
  if (eg_word_to_meaning (heading, EG_DOMAIN_GRAPH).field == EG_FIELD_UNIT)
    return (EgMeaning){ .field = EG_FIELD_UNIT };
  if (own.field != EG_FIELD_NONE)
    return is_control_amount (own.field) ? weigh_control_unit (own) : own;
  if (domain == EG_DOMAIN_NODE && eg_field_is_plain (other.field))
    return other;
  if (domain == EG_DOMAIN_LINK &&
      (other.field == EG_FIELD_CAPACITY || other.field == EG_FIELD_RATING))
    {
      other.field = EG_FIELD_CAPACITY;
      return other;
    }
  return domain == EG_DOMAIN_LINK ? eg_word_to_link_limit (heading) : own;
}

static void
copy_unit (char *unit, gsize size, const char *heading, const EgMeaning *meaning)
{
  gsize length = strlen (heading) - strlen ("rating ()");

  /* A unit that is not known, or is a rate, is never passed over: "Storage (m³)" is no energy. */
  if (is_control_amount (meaning->field) &&
      (meaning->has_unknown_aside || strchr (heading, '/') != NULL))
    {
      const char *aside = strpbrk (heading, "([");
      g_autofree char *named =
          aside != NULL ? g_strndup (aside + 1, strcspn (aside + 1, ")]")) : g_strdup (heading);

      g_strlcpy (unit, named, size);
    }
  else if (*meaning->unit == '\0' && is_own_heading (heading) && length < size)
    g_strlcpy (unit, heading + strlen ("rating ("), length + 1);
  else
    g_strlcpy (unit, meaning->unit, size);
}

/* Gives each field its closest column, among those with or without a unit that is no power. */
static void
assign_columns (EgTableLayout *self, const EgCsvParser *parser, gboolean is_no_power)
{
  guint ranks[EG_N_GRAPH_FIELDS] = { 0 };

  for (guint column = 0; column < parser->cells->len; column++)
    {
      const char *heading = eg_csv_parser_get (parser, column);
      EgMeaning meaning = read_heading (heading, self->domain);

      if (meaning.field == EG_FIELD_NONE || meaning.is_no_power != is_no_power ||
          (has (self, meaning.field) && meaning.rank > ranks[meaning.field]))
        continue;
      if (has (self, meaning.field) && meaning.rank == ranks[meaning.field])
        {
          if (eg_table_layout_is_decorative (meaning.field) ||
              eg_field_needs_controller (meaning.field))
            continue;
          self->doubled = meaning.field;
        }
      ranks[meaning.field] = meaning.rank;
      self->columns[meaning.field] = column;
      self->has_unknown_unit[meaning.field] =
          meaning.has_unknown_aside && !is_own_heading (heading);
      copy_unit (self->units[meaning.field], sizeof self->units[0], heading, &meaning);
    }
}

/* Words such as "first" and "export" are too common to make a row a header. */
static guint
count_between (const EgTableLayout *self, EgField first, EgField last)
{
  guint n_fields = 0;

  for (EgField field = first; field <= last; field++)
    n_fields += has (self, field) && !eg_field_needs_controller (field);
  return n_fields;
}

static guint
find_heading (const EgCsvParser *parser, const char *heading)
{
  for (guint column = 0; column < parser->cells->len; column++)
    if (g_ascii_strcasecmp (eg_csv_parser_get (parser, column), heading) == 0)
      return column;
  return EG_NONE;
}

static gboolean
has_heading (const EgTableLayout *self, const EgCsvParser *parser, EgField field, const char *name)
{
  return has (self, field) &&
         g_str_has_prefix (eg_csv_parser_get (parser, self->columns[field]), name);
}

/* Beside a power, a capacity in kWh is a battery's. */
static void
find_storage (EgTableLayout *self, const EgCsvParser *parser)
{
  for (guint column = 0; column < parser->cells->len && !has (self, EG_FIELD_STORAGE); column++)
    {
      EgMeaning meaning = read_heading (eg_csv_parser_get (parser, column), EG_DOMAIN_NODE);

      if (meaning.field != EG_FIELD_CAPACITY || !g_str_has_suffix (meaning.unit, "Wh"))
        continue;
      self->columns[EG_FIELD_STORAGE] = column;
      g_strlcpy (self->units[EG_FIELD_STORAGE], meaning.unit, sizeof self->units[0]);
    }
}

static void
read_dialect (EgTableLayout *self, const EgCsvParser *parser)
{
  self->is_own = self->columns[EG_FIELD_ID] == 0 && has_heading (self, parser, EG_FIELD_ID, "id") &&
                 has_heading (self, parser, EG_FIELD_KIND, "kind") &&
                 has_heading (self, parser, EG_FIELD_RATING, "rating") &&
                 has_heading (self, parser, EG_FIELD_PARENT, "parent");
  self->unit_label = find_heading (parser, EG_TABLE_UNIT_HEADING);
  self->has_bus_types =
      find_heading (parser, "bus_i") != EG_NONE || find_heading (parser, "pd") != EG_NONE;

  /* There, it is a voltage's angle. */
  if (self->has_bus_types && self->columns[EG_FIELD_RATING] == find_heading (parser, "va"))
    self->columns[EG_FIELD_RATING] = EG_NONE;

  /* Without a parent, a row describes no link, and "open" is the state of its node. */
  EG_FOR_EACH_FIELD (field, EG_DOMAIN_LINK)
    if (!has (self, EG_FIELD_PARENT))
      self->columns[field] = EG_NONE;
}

gboolean
eg_table_layout_read_header (EgTableLayout *self, const EgCsvParser *parser, EgDomain domain)
{
  reset (self, parser, domain);
  assign_columns (self, parser, FALSE);
  if (domain == EG_DOMAIN_LINK)
    {
      /* PyPSA counts a line's ends from 0. */
      if (!has (self, EG_FIELD_TO) && find_heading (parser, "bus0") != EG_NONE)
        {
          self->columns[EG_FIELD_FROM] = find_heading (parser, "bus0");
          self->columns[EG_FIELD_TO] = find_heading (parser, "bus1");
        }
      self->is_own = find_heading (parser, "from") == 0 && find_heading (parser, "to") == 1 &&
                     find_heading (parser, "open") == 2;
      return has (self, EG_FIELD_FROM) && has (self, EG_FIELD_TO);
    }

  /* Energies or currents will do as ratings, but not beside powers. */
  if (count_between (self, EG_FIELD_PRODUCTION, EG_FIELD_RATING) == 0)
    assign_columns (self, parser, TRUE);
  else
    find_storage (self, parser);

  for (guint column = parser->cells->len; column-- > 0;)
    if (column != self->columns[EG_FIELD_KIND] &&
        read_heading (eg_csv_parser_get (parser, column), domain).field == EG_FIELD_KIND)
      self->second_kind = column;

  read_dialect (self, parser);

  /* Beside a name, "bus" may say where a node is connected. */
  if (!has (self, EG_FIELD_ID) && find_heading (parser, "bus") == 0 && !has (self, EG_FIELD_LABEL))
    self->columns[EG_FIELD_ID] = 0;
  return (has (self, EG_FIELD_ID) || has (self, EG_FIELD_LABEL)) &&
         count_between (self, EG_FIELD_KIND, eg_domains[EG_DOMAIN_NODE].last) > 0;
}

static gboolean
is_number (const char *cell)
{
  return g_ascii_isdigit (cell[strspn (cell, "+-.,")]);
}

static guint
count_fields (const EgTableLayout *self)
{
  return count_between (self, EG_FIELD_NONE, EG_N_GRAPH_FIELDS - 1);
}

static gboolean
has_number (const EgCsvParser *parser)
{
  for (guint column = 0; column < parser->cells->len; column++)
    if (is_number (eg_csv_parser_get (parser, column)))
      return TRUE;
  return FALSE;
}

/* Keeps in @best the header that names the most fields. */
static void
try_separator (EgTableLayout *best, const char *text, char separator)
{
  g_auto (EgCsvParser) parser = eg_table_layout_start_parser (text, separator);
  EgTableLayout layout;

  for (guint row = 0; row < MOST_TITLE_ROWS && eg_csv_parser_next (&parser); row++)
    {
      /* "Last; load; 5" is a row of data, though its words could be headings. */
      if (has_number (&parser) &&
          !(eg_table_layout_read_header (&layout, &parser, EG_DOMAIN_NODE) &&
            count_fields (&layout) > 2))
        continue;
      if (!(eg_table_layout_read_header (&layout, &parser, EG_DOMAIN_NODE) &&
            has (&layout, EG_FIELD_PARENT)) &&
          !eg_table_layout_read_header (&layout, &parser, EG_DOMAIN_LINK) &&
          !eg_table_layout_read_header (&layout, &parser, EG_DOMAIN_NODE))
        continue;
      if (best->separator == '\0' || count_fields (&layout) > count_fields (best))
        *best = layout;
      return;
    }
}

/* Rows copied without their header: a name, a kind, a rating and a parent. The name comes before
 * the parent, and the others are known by what they hold. */
static gboolean
guess_columns (EgTableLayout *self, const char *text, char separator)
{
  g_auto (EgCsvParser) parser = eg_table_layout_start_parser (text, separator);
  guint n_kinds[MOST_GUESSED_COLUMNS] = { 0 }, n_words[MOST_GUESSED_COLUMNS] = { 0 },
        n_numbers[MOST_GUESSED_COLUMNS] = { 0 };
  guint n_rows = 0;

  reset (self, &parser, EG_DOMAIN_NODE);
  self->n_columns = MOST_GUESSED_COLUMNS;
  for (; n_rows < MOST_SAMPLE_ROWS && eg_csv_parser_next (&parser); n_rows++)
    {
      if (parser.cells->len > MOST_GUESSED_COLUMNS)
        return FALSE;
      for (guint column = 0; column < parser.cells->len; column++)
        {
          const char *cell = eg_csv_parser_get (&parser, column);

          n_kinds[column] += eg_word_to_kind (cell) != EG_KIND_UNKNOWN;
          n_numbers[column] += is_number (cell);
          n_words[column] +=
              !is_number (cell) && !eg_word_is_absent (cell) && !eg_word_is_unlimited (cell);
        }
    }
  for (guint column = MOST_GUESSED_COLUMNS; column-- > 0;)
    if (n_rows > 0 && n_kinds[column] == n_rows && !has (self, EG_FIELD_KIND) && column < 3)
      self->columns[EG_FIELD_KIND] = column;
  for (guint column = 0; column < MOST_GUESSED_COLUMNS; column++)
    {
      EgField field = !has (self, EG_FIELD_ID) ? EG_FIELD_ID
                      : n_words[column] == 0   ? EG_FIELD_RATING
                                               : EG_FIELD_PARENT;

      if (column == self->columns[EG_FIELD_KIND] || n_words[column] + n_numbers[column] == 0)
        continue;
      if (has (self, field))
        return FALSE;
      self->columns[field] = column;
    }
  return has (self, EG_FIELD_KIND) && has (self, EG_FIELD_ID);
}

gboolean
eg_table_layout_find (EgTableLayout *self, EgInput *input)
{
  self->separator = '\0';
  for (const char *separator = separators; *separator != '\0'; separator++)
    try_separator (self, input->text, *separator);
  if (self->separator != '\0')
    return TRUE;

  for (const char *separator = separators; *separator != '\0'; separator++)
    if (guess_columns (self, input->text, *separator))
      {
        eg_input_warn (input, 0,
                       _ ("there is no header, so the columns were told apart by what they hold"));
        return TRUE;
      }
  return eg_input_fail (
      input, 0,
      _ ("this is not GraphML or a grid model, and no header of a table was found; a table "
         "needs columns such as name, kind, rating and parent"));
}
