#include "eg-step-writers.h"

#define N_CSV_FIGURES 5 /* between the status and the sources */

EgStepWriters
eg_step_writers_start (const EgNetwork *network, const EgProfiles *series)
{
  return (EgStepWriters){ .network = network, .series = series };
}

void
eg_step_writers_clear (EgStepWriters *self)
{
  if (self->json.out != NULL)
    g_string_free (g_steal_pointer (&self->json.out), TRUE);
  if (self->csv.out != NULL)
    g_string_free (g_steal_pointer (&self->csv.out), TRUE);
}

void
eg_step_writers_begin_json (EgStepWriters *self)
{
  self->json = eg_json_writer_start ();
  eg_json_begin_object (&self->json, NULL, EG_JSON_LINES);
  eg_json_add_string (&self->json, "sharing", eg_sharing_names[self->network->sharing]);
  eg_json_begin_array (&self->json, "steps", EG_JSON_LINES);
}

void
eg_step_writers_begin_csv (EgStepWriters *self, EgCsvDialect dialect)
{
  const char *unit = self->network->unit;
  g_autofree char *energy = eg_field_get_unit (EG_FIELD_STORAGE, unit);

  self->csv = eg_csv_writer_start (dialect);
  eg_csv_add_text (&self->csv, "time");
  eg_csv_add_text (&self->csv, "sharing");
  eg_csv_add_text (&self->csv, "status");
  eg_csv_add_text (&self->csv, "max_load");
  eg_csv_add_heading (&self->csv, "demand", unit);
  eg_csv_add_heading (&self->csv, "shed", unit);
  eg_csv_add_heading (&self->csv, "spare", unit);
  eg_csv_add_heading (&self->csv, "stored", energy);
  for (guint i = 0; i < self->network->nodes->len; i++)
    if (eg_network_node (self->network, i)->kind == EG_KIND_SOURCE)
      eg_csv_add_heading (&self->csv, eg_node_get_name (eg_network_node (self->network, i)), unit);
  eg_csv_end_row (&self->csv);
}

static void
add_json_step (EgStepWriters *self, const char *time, const EgTimeStep *step, const double *carried)
{
  EgJsonWriter *json = &self->json;

  eg_json_begin_object (json, NULL, EG_JSON_ONE_LINE);
  eg_json_add_string (json, "time", time);
  eg_json_add_string (json, "status", eg_status_to_name (step->status));
  if (step->has_flow)
    eg_json_add_double (json, "max_load", step->max_load);
  else
    eg_json_add_rational (json, "max_load", NULL);
  eg_json_add_double (json, "demand", step->demand);
  eg_json_add_double (json, "shed", step->shed);
  eg_json_add_double (json, "spare", step->spare);
  eg_json_add_double (json, "stored", step->stored);
  eg_json_begin_object (json, "outputs", EG_JSON_ONE_LINE);
  for (guint i = 0; i < self->network->nodes->len; i++)
    if (eg_network_node (self->network, i)->kind == EG_KIND_SOURCE)
      eg_json_add_double (json, eg_network_node (self->network, i)->id, carried[i]);
  eg_json_end (json);
  eg_json_end (json);
}

static void
add_csv_step (EgStepWriters *self, const char *time, const EgTimeStep *step, const double *carried)
{
  const double numbers[] = { step->max_load, step->demand, step->shed, step->spare, step->stored };

  eg_csv_add_time (&self->csv, time);
  eg_csv_add_text (&self->csv, eg_sharing_names[self->network->sharing]);
  eg_csv_add_text (&self->csv, eg_status_to_name (step->status));
  for (guint i = 0; i < G_N_ELEMENTS (numbers); i++)
    eg_csv_add_double (&self->csv, numbers[i]);
  for (guint i = 0; i < self->network->nodes->len; i++)
    if (eg_network_node (self->network, i)->kind == EG_KIND_SOURCE)
      eg_csv_add_double (&self->csv, carried[i]);
  eg_csv_end_row (&self->csv);
}

static void
hear (guint index, const EgTimeStep *step, const double *carried, gpointer user_data)
{
  EgStepWriters *self = user_data;

  if (self->json.out == NULL && self->csv.out == NULL)
    return;

  g_autofree char *time = eg_profiles_name_row (self->series, index);
  if (self->json.out != NULL)
    add_json_step (self, time, step, carried);
  if (self->csv.out != NULL)
    add_csv_step (self, time, step, carried);
}

EgStepListener
eg_step_writers_get_listener (EgStepWriters *self)
{
  return (EgStepListener){ hear, self };
}

static void
add_tallies (EgJsonWriter *json, const EgTimeline *timeline, EgKind kind)
{
  eg_json_begin_object (json, kind == EG_KIND_SOURCE ? "sources" : "switches", EG_JSON_LINES);
  for (guint i = 0; timeline->steps->len > 0 && i < timeline->network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (timeline->network, i);
      const EgNodeTotals *tally = &timeline->tallies[i];

      if (node->kind != kind)
        continue;

      g_autofree char *time = eg_profiles_name_row (timeline->series, tally->peak_step);
      eg_json_begin_object (json, node->id, EG_JSON_ONE_LINE);
      if (kind == EG_KIND_SOURCE)
        {
          eg_json_add_double (json, "given", tally->given);
          eg_json_add_double (json, "taken", tally->taken);
          eg_json_add_double (json, "hours", tally->hours);
        }
      eg_json_add_double (json, "peak", tally->peak);
      eg_json_add_string (json, "peak_time", time);
      eg_json_end (json);
    }
  eg_json_end (json);
}

GBytes *
eg_step_writers_finish_json (EgStepWriters *self, const EgStudy *study)
{
  const EgTimeline *timeline = study->timeline;
  g_autofree char *worst =
      timeline->worst != EG_NONE ? eg_profiles_name_row (timeline->series, timeline->worst) : NULL;
  EgJsonWriter json = self->json;

  self->json.out = NULL;
  eg_json_end (&json);
  eg_json_begin_object (&json, "energy", EG_JSON_LINES);
  eg_json_add_double (&json, "demand", timeline->demand);
  eg_json_add_double (&json, "shed", timeline->shed);
  eg_json_add_double (&json, "spare", timeline->spare);
  eg_json_add_double (&json, "generated", timeline->generated);
  eg_json_add_double (&json, "renewable", timeline->renewable);
  add_tallies (&json, timeline, EG_KIND_SOURCE);
  eg_json_end (&json);
  add_tallies (&json, timeline, EG_KIND_SWITCH);
  eg_json_add_double (&json, "failing_hours", timeline->failing_hours);
  eg_json_add_string (&json, "worst", worst);
  eg_json_add_double (&json, "planned", study->n_planned);
  eg_json_add_double (&json, "undone", study->n_planned - study->n_done);
  eg_json_add_flag (&json, "complete", study->stop == EG_STOP_NONE);
  eg_json_add_double (&json, "seconds", study->seconds);
  eg_json_end (&json);
  return eg_json_writer_finish (&json);
}

/* It has the time, the rule and the word "stopped", and no figures. */
static void
add_undone_row (EgCsvWriter *csv, const EgStudy *study, guint row)
{
  g_autofree char *time = eg_profiles_name_row (study->profiles, row);

  eg_csv_add_time (csv, time);
  eg_csv_add_text (csv, eg_sharing_to_name (study->network->sharing));
  eg_csv_add_text (csv, "stopped");
  for (guint i = 0; i < N_CSV_FIGURES; i++)
    eg_csv_add_text (csv, NULL);
  for (guint i = 0; i < study->network->nodes->len; i++)
    if (eg_network_node (study->network, i)->kind == EG_KIND_SOURCE)
      eg_csv_add_text (csv, NULL);
  eg_csv_end_row (csv);
}

GBytes *
eg_step_writers_finish_csv (EgStepWriters *self, const EgStudy *study)
{
  EgCsvWriter csv = self->csv;

  self->csv.out = NULL;
  for (guint row = study->n_done; row < study->n_planned; row++)
    add_undone_row (&csv, study, row);
  return eg_csv_writer_finish (&csv);
}
