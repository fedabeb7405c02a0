#include "eg-profile-columns.h"

#include "eg-stamp.h"
#include "eg-vocabulary.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#define LARGEST_VALUE 1e15
#define LONGEST_WHOLE 16 /* its digits */
#define LARGEST_LIKELY_FACTOR 2

typedef struct
{
  const EgLayout *layout;
  const EgProfileNames *names;
  const guint *order;
  EgProfiles *table;
  EgInput *input;
  EgDecimalSign sign;
  const char *usual_unit; /* of the headings that give none */
  GHashTable *taken;      /* the headings so far, as they are identified */
} Reader;

/* How one column is read. */
typedef struct
{
  guint at;
  const char *heading, *unit;
  gboolean is_amount;
  mpq_ptr scale;
} Plan;

static const EgLayoutColumn *
get_column (const Reader *self, guint index)
{
  return &g_array_index (self->layout->columns, EgLayoutColumn, index);
}

/* Beside semicolons, "1.200" is as likely to be 1200. */
static gboolean
find_decimal_sign (Reader *self)
{
  const char *doubtful = NULL;

  for (guint row = 0; row < self->table->n_rows; row++)
    for (guint i = 0; i < self->layout->columns->len; i++)
      {
        const char *cell = eg_layout_get (self->layout, row, get_column (self, i)->at);
        gboolean is_ambiguous = FALSE;

        self->sign = eg_amount_get_decimal_sign (cell, &is_ambiguous);
        if (self->sign != EG_DECIMAL_UNKNOWN)
          return TRUE;
        if (is_ambiguous && doubtful == NULL && strchr (cell, '.') != NULL)
          doubtful = cell;
      }
  if (doubtful != NULL && self->layout->sheet->separator == ';')
    return eg_input_fail (self->input, 0,
                          _ ("the point in “%.60s” may be a decimal sign or mark thousands; write "
                             "such numbers without it, or with a fourth decimal"),
                          doubtful);
  if (doubtful != NULL && self->layout->sheet->separator != ',')
    eg_input_note (self->input, 0, _ ("the point in “%.60s” was read as a decimal sign"), doubtful);
  return TRUE;
}

/* Roughly, and of the cells that are numbers. */
static double
find_peak (const Reader *self, guint at, double *sum)
{
  double peak = 0;

  *sum = 0;
  for (guint row = 0; row < self->table->n_rows; row++)
    {
      g_autoptr (EgQuantity) value =
          eg_amount_parse (eg_layout_get (self->layout, row, at), "", self->sign, NULL);
      double number = value != NULL ? eg_rational_to_double (value->value) : 0;

      peak = fmax (peak, number);
      *sum += number;
    }
  return peak;
}

/* The plain form has factors. Tools that only number their hours write kW without saying so. */
static const char *
choose_usual_unit (const Reader *self)
{
  gboolean is_needed = FALSE;
  double sum;

  if (self->layout->rows != EG_ROWS_COUNTED && self->layout->rows != EG_ROWS_BARE)
    return "";
  for (guint i = 0; i < self->layout->columns->len; i++)
    {
      const EgLayoutColumn *column = get_column (self, i);

      if (column->unit != NULL || column->heading == NULL)
        continue;
      is_needed = TRUE;
      if (find_peak (self, column->at, &sum) > LARGEST_LIKELY_FACTOR)
        {
          eg_input_note (self->input, self->layout->heading_line,
                         _ ("values with no unit were read as kW"));
          return "kW";
        }
    }
  if (is_needed)
    eg_input_note (self->input, self->layout->heading_line,
                   _ ("values with no unit were read as factors on the ratings"));
  return "";
}

/* Sets the scale that makes the column's values factors, or power in @target. */
static gboolean
convert_unit (const Reader *self, Plan *plan, const char *target)
{
  gboolean is_energy = g_str_has_suffix (plan->unit, "Wh") && !g_str_equal (plan->unit, target);
  g_autofree char *power = g_strndup (plan->unit, strlen (plan->unit) - (is_energy ? 1 : 0));
  int exponent = g_str_equal (plan->unit, "%") ? -2 : 0;

  plan->is_amount = *plan->unit != '\0' && exponent == 0;
  if (plan->is_amount && (!eg_unit_convert (power, target, &exponent) ||
                          (is_energy && !eg_profiles_is_series (self->table))))
    return eg_input_fail (self->input, self->layout->heading_line,
                          _ ("%s cannot be converted to “%s”, the unit of this network"),
                          plan->unit, target);
  if (is_energy)
    {
      mpq_set_ui (plan->scale, EG_HOUR, self->table->step);
      mpq_canonicalize (plan->scale);
      eg_input_note_once (self->input, 0,
                          _ ("the energy of each step of %g min was turned into its mean power"),
                          self->table->step / 60.0);
    }
  eg_rational_shift (plan->scale, exponent);
  return TRUE;
}

static gboolean
plan_plant (const Reader *self, Plan *plan)
{
  g_autofree char *size = eg_quantity_to_string (self->layout->size);

  if (!convert_unit (self, plan, "kW"))
    return FALSE;
  mpq_div (plan->scale, plan->scale, self->layout->size->value);
  plan->is_amount = FALSE;
  eg_input_note (self->input, 0,
                 /* Translators: a name such as PVGIS, a number, and "solar" or "wind". */
                 _ ("the output that %s gives for %s kW became factors on the ratings of “%s”"),
                 self->layout->form, size, plan->heading);
  return TRUE;
}

/* REopt's normalized loads give each step's share of the year's energy. */
static void
assume_load_unit (const Reader *self, Plan *plan)
{
  double sum, peak = find_peak (self, plan->at, &sum);

  if (fabs (sum - 1) < 1e-4 && (gint64) self->table->n_rows * self->table->step >= EG_YEAR)
    {
      plan->unit = "";
      mpq_set_d (plan->scale, 1 / peak);
      eg_input_note (self->input, 0,
                     _ ("the values add up to 1, so they were scaled to peak at the ratings"));
      return;
    }
  plan->unit = "kW";
  eg_input_note (self->input, 0, _ ("values with no unit were read as kW"));
}

static gboolean
give_to_sinks (const Reader *self, Plan *plan)
{
  const EgNetwork *network = self->input->network;
  const EgNode *sink = NULL;
  guint n_sinks = 0;
  EG_RATIONAL (total);

  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_network_node (network, i)->kind == EG_KIND_SINK)
      {
        sink = eg_network_node (network, i);
        n_sinks++;
        if (sink->rating != NULL)
          mpq_add (total, total, sink->rating->value);
      }
  if (n_sinks == 1)
    {
      plan->heading = eg_profile_names_count (self->names, sink->id) == 1 ? sink->id : "sinks";
      eg_input_note (self->input, 0, _ ("the load names no node, and went to the only sink, “%s”"),
                     eg_node_get_name (sink));
      return TRUE;
    }
  if (mpq_sgn (total) == 0)
    return eg_input_fail (self->input, 0,
                          _ ("the load names no node, and there is no demand to spread it over"));
  if (plan->is_amount)
    mpq_div (plan->scale, plan->scale, total);
  plan->is_amount = FALSE;
  plan->heading = "sinks";
  eg_input_note (self->input, 0,
                 _ ("the load names no node, and was spread over all sinks in proportion to their "
                    "demand; to give it to one, name the file after that node"));
  return TRUE;
}

/* The file's name, without its folder and its extension. */
static char *
name_stem (const Reader *self)
{
  g_autofree char *base = g_path_get_basename (eg_named_file_get_name (self->input->file));
  const char *point = strrchr (base, '.');
  const EgSheetFacts *sheet = eg_named_file_get_sheet (self->input->file);

  if (sheet != NULL && eg_profile_names_count (self->names, sheet->name) > 0)
    return g_strdup (sheet->name);
  return g_utf8_make_valid (base, point != NULL ? point - base : -1);
}

static gboolean
plan_load (const Reader *self, Plan *plan, const char *stem)
{
  if (plan->unit == NULL)
    assume_load_unit (self, plan);
  if (!convert_unit (self, plan, self->input->network->unit))
    return FALSE;
  if (eg_profile_names_count (self->names, stem) == 0)
    return give_to_sinks (self, plan);
  plan->heading = stem;
  eg_input_note (self->input, 0, _ ("the values went to “%s”, which the file is named after"),
                 eg_profile_names_settle (self->names, stem));
  return TRUE;
}

static gboolean
check_heading (const Reader *self, const Plan *plan)
{
  guint count = eg_profile_names_count (self->names, plan->heading);
  guint line = self->layout->heading_line;

  if (!g_hash_table_add (self->taken, eg_profile_names_identify (self->names, plan->heading)))
    return eg_input_fail (self->input, line, _ ("there are two columns for “%s”; keep one"),
                          plan->heading);
  if (count == 0)
    eg_input_note (self->input, line,
                   _ ("“%s” matches no node, profile or technology, so nothing follows it"),
                   plan->heading);
  else if (count > 1 && plan->is_amount)
    eg_input_note (self->input, line,
                   g_dngettext (GETTEXT_PACKAGE,
                                "“%s” matches %u node, which gets the whole amount",
                                "“%s” matches %u nodes, and each gets the whole amount", count),
                   plan->heading, count);
  return TRUE;
}

static gboolean
parse_cell (const Reader *self, const Plan *plan, guint row, mpq_ptr value)
{
  const char *cell = eg_layout_get (self->layout, row, plan->at);
  gboolean has_percent =
      g_str_has_suffix (cell, "%") && (*plan->unit == '\0' || *plan->unit == '%');
  g_autofree char *bare = has_percent ? g_strndup (cell, strlen (cell) - 1) : NULL;
  g_autoptr (GError) error = NULL;
  g_autoptr (EgQuantity) number =
      eg_amount_parse (has_percent ? bare : cell, plan->unit, self->sign, &error);
  guint line = eg_layout_get_line (self->layout, row);

  if (number == NULL)
    {
      g_autoptr (EgQuantity) power = eg_amount_parse (cell, "W", self->sign, NULL);
      gboolean has_unit = power != NULL && g_ascii_isalpha (cell[strlen (cell) - 1]);

      /* Translators: a column's heading, and what is wrong with one of its cells. */
      return eg_input_fail_with (self->input, error->code, line, _ ("“%s”: %s"), plan->heading,
                                 has_unit ? _ ("put the unit in the heading, as in “Mill (kW)”")
                                          : error->message);
    }
  mpq_mul (value, number->value, plan->scale);
  if (has_percent && *plan->unit == '\0')
    eg_rational_shift (value, -2);
  if (mpq_sgn (value) < 0 && self->layout->form == NULL)
    return eg_input_fail (self->input, line, _ ("“%s”: %.60s is negative, which no rating can be"),
                          plan->heading, cell);
  return mpq_get_d (value) < LARGEST_VALUE ||
         eg_input_fail_with (self->input, EG_ERROR_LIMIT, line,
                             _ ("“%s”: %.60s is past the limit of 1e15"), plan->heading, cell);
}

/* Most cells are plain decimals that fit their column as it is, and need no arithmetic. */
static gboolean
copy_digits (const char *cell, EgProfile *column, guint row)
{
  gsize n_whole = strspn (cell, G_CSET_DIGITS);
  const char *fraction = cell + n_whole + (cell[n_whole] == '.');
  gsize n_places = strspn (fraction, G_CSET_DIGITS);
  gint64 digits = 0;

  if (n_whole == 0 || fraction[n_places] != '\0' || n_places > column->places ||
      n_whole >= LONGEST_WHOLE || n_whole + column->places > EG_PROFILE_DIGITS)
    return FALSE;
  for (gsize i = 0; i < n_whole; i++)
    digits = digits * 10 + (cell[i] - '0');
  for (gsize i = 0; i < column->places; i++)
    digits = digits * 10 + (i < n_places ? fraction[i] - '0' : 0);
  column->cells[row] = digits;
  return TRUE;
}

static double
find_largest (const EgProfile *column, guint n_rows)
{
  gint64 largest = 0;

  for (guint row = 0; row < n_rows; row++)
    largest = MAX (largest, column->cells[row]);
  return (double) largest / pow (10, column->places);
}

static gboolean
fill_column (const Reader *self, const Plan *plan)
{
  EgProfile *column = eg_profiles_add_column (
      self->table, eg_profile_names_settle (self->names, plan->heading), plan->is_amount);
  guint n_negative = 0, first_negative = 0;
  gboolean is_verbatim = mpq_cmp_ui (plan->scale, 1, 1) == 0 && self->sign != EG_DECIMAL_COMMA;
  EG_RATIONAL (value);

  for (guint i = 0; i < self->table->n_rows; i++)
    {
      guint row = self->order[i], line = eg_layout_get_line (self->layout, row);
      const char *cell = eg_layout_get (self->layout, row, plan->at);
      gboolean is_absent = eg_word_is_absent (cell);

      eg_input_point_at (self->input, line, plan->at);
      if (is_absent ? !eg_profiles_is_series (self->table)
                    : is_verbatim && copy_digits (cell, column, i))
        continue;
      if (is_absent)
        return eg_input_fail (self->input, line,
                              _ ("“%s” has no value here; nothing is assumed, so fill it in"),
                              plan->heading);
      if (!parse_cell (self, plan, row, value))
        return FALSE;
      if (mpq_sgn (value) >= 0)
        eg_profiles_set (self->table, column, i, value);
      else if (n_negative++ == 0)
        first_negative = line;
    }

  double peak = find_largest (column, self->table->n_rows);
  if (n_negative > 0)
    eg_input_note (self->input, first_negative,
                   g_dngettext (GETTEXT_PACKAGE, "%u negative value was read as 0",
                                "%u negative values were read as 0", n_negative),
                   n_negative);
  if (*plan->unit == '\0' && peak > LARGEST_LIKELY_FACTOR)
    eg_input_note (self->input, self->layout->heading_line,
                   _ ("“%s” has no unit, so it multiplies the rating by up to %g; for amounts, "
                      "add a unit such as “(kW)”"),
                   plan->heading, peak);
  return TRUE;
}

static gboolean
read_column (const Reader *self, const EgLayoutColumn *column)
{
  g_autofree char *stem = name_stem (self);
  EG_RATIONAL (scale);
  Plan plan = { column->at, column->heading, column->unit, FALSE, scale };

  mpq_set_ui (scale, 1, 1);
  if (plan.unit == NULL && plan.heading != NULL)
    plan.unit = self->usual_unit;

  gboolean is_planned = plan.heading == NULL ? plan_load (self, &plan, stem)
                        : self->layout->size != NULL
                            ? plan_plant (self, &plan)
                            : convert_unit (self, &plan, self->input->network->unit);
  if (self->layout->form != NULL && column->heading != NULL && self->layout->size == NULL)
    eg_input_note (self->input, 0,
                   _ ("the file states no size, so its output replaces the ratings of “%s”"),
                   plan.heading);
  return is_planned && check_heading (self, &plan) && fill_column (self, &plan);
}

gboolean
eg_profile_columns_read (const EgLayout *layout,
                         const EgProfileNames *names,
                         const guint *order,
                         EgProfiles *table)
{
  g_autoptr (GHashTable) taken = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Reader self = { layout, names, order, table, layout->input, .taken = taken };

  if (!find_decimal_sign (&self))
    return FALSE;
  self.usual_unit = choose_usual_unit (&self);
  for (guint i = 0; i < layout->columns->len; i++)
    if (!read_column (&self, get_column (&self, i)))
      return FALSE;
  return TRUE;
}
