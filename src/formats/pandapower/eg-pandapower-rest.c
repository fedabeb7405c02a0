/* What becomes of each table and column that is not read. docs/pandapower.md has the same lists.
 * Each is of patterns with spaces between them. */
#include "eg-pandapower-net.h"
#include "eg-vocabulary.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define MOST_NAMES 12

/* Results, costs, types, drawings, and what only concerns voltages or faults; and the profiles,
 * which are read. */
static const char quiet_tables[] =
    "_* res_* *std_types dtypes parameters user_pf_options *_geodata measurement *_cost group "
    "*characteristic* q_capability_curve_table svc ssc protection substation output_writer "
    "load_profiles renewables_profiles powerplants_profiles loadcases";

/* In any table: names, reactive power, voltages, impedances, taps and short circuits. */
static const char quiet_columns[] =
    "name type std_type in_service geo description zone *_mvar *_kvar *_pu *_kv *_degree *_ohm "
    "*_per_km tap_* tap2_* tp_* vk* vsc*_percent id_* *characteristic* curve_style "
    "reactive_capability_curve cos_phi* rx* r0x0_* x0x_* s_sc_* sk_* k kappa current_source "
    "generator_type max_ik_ka pg_percent power_station_* slack_weight controllable scaling";

/* An unknown column with such a name could be a power, a limit or a state. */
static const char weighty_columns[] =
    "*_mw *_kw *_mva *_kva *_mwh *_kwh *_ka *_a max_* min_* *limit* "
    "*rating* *scal* *factor* *status* *service* closed open";

#define PHASES "bus p_?_?w sn_*va"
#define POWERS "bus p_?w sn_?va min_p_?w max_p_?w profile"
#define TRANSFORMER "?v_bus sn_*va parallel df max_loading_percent pfe_kw i0_percent vector_group "
#define LINE                                                                                       \
  "from_bus* to_bus* max_i_ka imax_ka df parallel max_loading_percent length_km alpha "            \
  "temperature_degree_celsius tdpf wind_* air_temperature_* conductor_* solar_* emissivity "       \
  "r_theta* mc_joule* q_mm2"

/* The tables that are read, with their own columns that are used or do not matter. */
static const struct
{
  const char *name, *columns;
} tables[] = {
  { "bus", "" },
  { "bus_dc", "" },
  { "switch", "bus element et closed in_ka" },
  { "line", LINE },
  { "line_dc", LINE },
  { "trafo", TRANSFORMER "mag0_* si0_* oltc pt_percent leakage_*" },
  { "trafo3w", TRANSFORMER },
  { "impedance", "*_bus sn_?va" },
  { "tcsc", "*_bus set_p_to_mw" },
  { "dcline", "*_bus p_?w loss_* max_p_?w min_p_?w" },
  { "vsc", "bus bus_dc ref_bus pl_dc_mw control_*" },
  { "ext_grid", POWERS },
  { "gen", POWERS " slack" },
  { "sgen", POWERS },
  { "asymmetric_sgen", PHASES },
  { "storage", POWERS " max_e_?wh min_e_?wh soc_percent" },
  { "source_dc", "bus_dc" },
  { "load", POWERS " const_*" },
  { "asymmetric_load", PHASES },
  { "load_dc", "bus_dc p_dc_mw" },
  { "motor", "bus pn_mech_?w loading_percent efficiency_*" },
  { "ward", "bus p?_?w" },
  { "xward", "bus p?_?w" },
  { "shunt", "bus p_?w step max_step step_dependency_table" },
};

static gboolean
matches (const char *name, const char *patterns)
{
  g_auto (GStrv) list = g_strsplit (patterns, " ", -1);

  for (GStrv pattern = list; *pattern != NULL; pattern++)
    if (g_pattern_match_simple (*pattern, name))
      return TRUE;
  return FALSE;
}

static gboolean
is_above_0 (const EgDataFrame *frame, guint row, const char *column)
{
  return eg_data_frame_get_number (frame, row, column, 0) > 0;
}

static gboolean
is_below_0 (const EgDataFrame *frame, guint row, const char *column)
{
  return eg_data_frame_get_number (frame, row, column, 0) < 0;
}

static gboolean
is_not_0 (const EgDataFrame *frame, guint row, const char *column)
{
  return fabs (eg_data_frame_get_number (frame, row, column, 0)) > 0;
}

static gboolean
is_above_100 (const EgDataFrame *frame, guint row, const char *column)
{
  return eg_data_frame_get_number (frame, row, column, 0) > 100;
}

static gboolean
is_not_half (const EgDataFrame *frame, guint row, const char *column)
{
  return eg_data_frame_get_number (frame, row, column, 50) != 50;
}

static gboolean
is_set (const EgDataFrame *frame, guint row, const char *column)
{
  return eg_data_frame_get_flag (frame, row, column, FALSE);
}

static gboolean
is_given (const EgDataFrame *frame, guint row, const char *column)
{
  return !eg_word_is_absent (eg_data_frame_get (frame, row, column));
}

/* A battery charges as fast as it discharges, here. */
static gboolean
is_other_intake (const EgDataFrame *frame, guint row, const char *column)
{
  return fabs (eg_data_frame_get_power (frame, row, "max_p") +
               eg_data_frame_get_power (frame, row, "min_p")) > 0;
}

typedef gboolean (*CellTest) (const EgDataFrame *frame, guint row, const char *column);

/* Known columns that the model has no place for, and the cells in which that matters. */
static const struct
{
  const char *tables, *columns;
  CellTest matters;
} omissions[] = {
  { "gen sgen ext_grid", "min_p_mw", is_above_0 },
  { "gen sgen ext_grid", "max_p_kw", is_below_0 },
  { "gen ext_grid storage", "profile", is_given },
  { "storage", "soc_percent", is_not_half },
  { "storage", "max_p_?w", is_other_intake },
  { "load", "controllable", is_set },
  { "shunt", "p_?w", is_not_0 },
  { "line line_dc trafo trafo3w", "max_loading_percent", is_above_100 },
};

/* A branch's node is not known until the end, so a bus stands for it. */
static void
add_row_to_note (const EgDataFrame *frame, guint row, EgNote *note)
{
  static const char *const columns[] = { "from_bus", "hv_bus", "bus" };
  gboolean has_node = !matches (frame->name, "line trafo shunt switch impedance tcsc dcline vsc");

  for (guint i = 0; !has_node && i < G_N_ELEMENTS (columns); i++)
    if (eg_data_frame_has_column (frame, columns[i]))
      {
        g_autofree char *index = eg_data_frame_get_key (frame, row, columns[i]);
        g_autofree char *bus = g_strconcat ("bus", index, NULL);

        eg_note_add_node (note, bus);
        return;
      }

  g_autofree char *id = eg_data_frame_make_id (frame, row);
  eg_note_add_node (note, id);
}

static void
warn_of_column (const EgDataFrame *frame, const char *column, CellTest matters)
{
  EgNote *note = NULL;

  for (guint row = 0; row < eg_data_frame_get_length (frame); row++)
    if (matters (frame, row, column) && eg_data_frame_is_in_service (frame, row))
      {
        if (note == NULL)
          note = eg_input_warn (frame->input, 0, _ ("in the table “%s”, this was left out: %s"),
                                frame->name, column);
        if (note == NULL)
          return;
        add_row_to_note (frame, row, note);
      }
}

static gboolean
has_values (const EgDataFrame *frame, const char *column)
{
  for (guint row = 0; row < eg_data_frame_get_length (frame); row++)
    if (is_given (frame, row, column))
      return TRUE;
  return FALSE;
}

static void
note_columns (const EgDataFrame *frame, const char *known)
{
  g_autoptr (GString) others = g_string_new (NULL);
  guint n_others = 0;

  for (guint i = 0; i < frame->headings->len; i++)
    {
      const char *column = frame->headings->pdata[i];

      for (guint k = 0; k < G_N_ELEMENTS (omissions); k++)
        if (matches (frame->name, omissions[k].tables) && matches (column, omissions[k].columns))
          warn_of_column (frame, column, omissions[k].matters);
      if (matches (column, known) || matches (column, quiet_columns) || !has_values (frame, column))
        continue;
      if (matches (column, weighty_columns))
        warn_of_column (frame, column, is_given);
      else if (++n_others <= MOST_NAMES + 1)
        g_string_append_printf (others, "%s%s", n_others > 1 ? ", " : "",
                                n_others > MOST_NAMES ? "…" : column);
    }
  if (n_others > 0)
    eg_input_note (frame->input, 0, _ ("in the table “%s”, this was left out: %s"), frame->name,
                   others->str);
}

static void
note_table (EgPandaNet *self, const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (tables); i++)
    if (g_str_equal (name, tables[i].name))
      {
        note_columns (eg_panda_store_get (self->store, name), tables[i].columns);
        return;
      }
  if (matches (name, quiet_tables))
    return;

  const EgDataFrame *frame = eg_panda_store_try (self->store, name, FALSE);
  if (frame == NULL || eg_data_frame_get_length (frame) > 0)
    eg_case_builder_leave_out (self->builder, 0, name);
}

gboolean
eg_panda_net_note_the_rest (EgPandaNet *self)
{
  const GPtrArray *names = eg_panda_store_list (self->store);

  for (guint i = 0; self->input->error == NULL && i < names->len; i++)
    note_table (self, names->pdata[i]);
  return self->input->error == NULL;
}
