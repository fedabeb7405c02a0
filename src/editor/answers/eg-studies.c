#include "eg-studies.h"

#include "eg-idle.h"
#include "eg-job.h"
#include "eg-properties.h"
#include "eg-study-text.h"

#include <glib/gi18n-lib.h>

struct _EgStudies
{
  GObject parent_instance;

  EgAnswers *answers;
  EgDocument *document; /* what all of the below is about */
  EgQuantity *epsilon;
  EgSwitchingRules rules;
  EgObjective objective;

  EgStudy *done[EG_N_STUDIES];
  gboolean is_open;
  EgStudyKind kind;
  guint row;
  EgSlide *preview;
  EgJob *studying, *drawing, *finding_idle;
  EgJob *surveying; /* the scenarios, while they are not open */
};

G_DEFINE_FINAL_TYPE (EgStudies, eg_studies, G_TYPE_OBJECT)

static guint changed_signal, set_aside_signal;

typedef struct
{
  EgDocument *document;
  EgQuantity *epsilon;
  EgSwitchingRules rules;
  EgObjective objective;
  EgStudyKind kind;
  guint row;
  EgStudy *study;
  EgSlide *slide;
  GArray *idle;
} Task;

static void
task_free (gpointer data)
{
  g_autofree Task *task = data;

  eg_document_unref (task->document);
  eg_quantity_unref (task->epsilon);
  g_clear_pointer (&task->study, eg_study_unref);
  g_clear_pointer (&task->slide, eg_slide_free);
  g_clear_pointer (&task->idle, g_array_unref);
}

static EgSolveOptions
make_options (const Task *task, EgJob *job)
{
  EgSolveOptions options = eg_job_make_options (job, task->epsilon);

  options.rules = task->rules;
  return options;
}

static EgJob *
start (EgStudies *self, const EgJobType *type, EgStudyKind kind, EgStudy *study)
{
  Task task = { .document = eg_document_ref (self->document),
                .epsilon = eg_quantity_ref (self->epsilon),
                .rules = self->rules,
                .objective = self->objective,
                .kind = kind,
                .row = self->row,
                .study = study != NULL ? eg_study_ref (study) : NULL };

  return eg_job_start (type, g_memdup2 (&task, sizeof task), self);
}

static EgEditor *
get_editor (EgStudies *self)
{
  return eg_answers_get_editor (self->answers);
}

static void
draw (gpointer data, EgJob *job)
{
  Task *task = data;
  EgSolveOptions options = make_options (task, job);

  if (eg_study_needs_profiles (task->kind))
    options.objective = task->objective;
  task->slide = eg_slide_new_for_study (task->document, task->study, task->row, &options);
}

static void
on_drawn (gpointer data, gpointer owner)
{
  EgStudies *self = owner;

  self->drawing = NULL;
  g_clear_pointer (&self->preview, eg_slide_free);
  self->preview = g_steal_pointer (&((Task *) data)->slide);
  g_signal_emit (self, changed_signal, 0);
}

/* The last preview stays until the next is drawn, so that the canvas does not flicker. */
static void
renew_preview (EgStudies *self)
{
  static const EgJobType type = { draw, on_drawn, task_free };
  EgStudy *study = eg_studies_get_open (self);

  g_clear_pointer (&self->drawing, eg_job_abandon);
  if (study != NULL &&
      (self->row < eg_study_text_count_rows (study) || study->kind == EG_STUDY_OUTAGES))
    self->drawing = start (self, &type, self->kind, study);
  else
    g_clear_pointer (&self->preview, eg_slide_free);
  g_signal_emit (self, changed_signal, 0);
}

static void
run_study (gpointer data, EgJob *job)
{
  Task *task = data;
  EgSolveOptions options = make_options (task, job);

  if (eg_study_needs_profiles (task->kind))
    options.objective = task->objective;
  task->study = eg_study_run_on (task->kind, task->document, NULL, &options);
}

static void
on_studied (gpointer data, gpointer owner)
{
  Task *task = data;
  EgStudies *self = owner;

  self->studying = NULL;
  self->done[task->kind] = eg_study_rebind (task->study, self->document->network);
  renew_preview (self);
}

static void
on_surveyed (gpointer data, gpointer owner)
{
  Task *task = data;
  EgStudies *self = owner;

  self->surveying = NULL;
  self->done[task->kind] = eg_study_rebind (task->study, self->document->network);
  g_signal_emit (self, changed_signal, 0);
}

static void
survey (EgStudies *self)
{
  static const EgJobType type = { run_study, on_surveyed, task_free };

  if (eg_studies_is_open (self, EG_STUDY_SCENARIOS))
    g_clear_pointer (&self->surveying, eg_job_abandon);
  else if (self->document->scenarios != NULL && self->done[EG_STUDY_SCENARIOS] == NULL &&
           self->surveying == NULL && eg_answers_get_live (self->answers) &&
           eg_answers_can_solve (self->answers))
    self->surveying = start (self, &type, EG_STUDY_SCENARIOS, NULL);
}

gboolean
eg_studies_is_open (EgStudies *self, EgStudyKind kind)
{
  return self->is_open && self->kind == kind;
}

/* The scenarios or the series that the open study is about, or NULL. */
static const EgProfiles *
get_open_profiles (EgStudies *self)
{
  return self->is_open && eg_study_needs_profiles (self->kind)
             ? eg_document_get_profiles (self->document, self->kind == EG_STUDY_TIME)
             : NULL;
}

void
eg_studies_run (EgStudies *self)
{
  static const EgJobType type = { run_study, on_studied, task_free };

  g_return_if_fail (self->is_open);

  if (get_open_profiles (self) == NULL)
    self->row = EG_NONE;
  g_clear_pointer (&self->studying, eg_job_abandon);
  g_clear_pointer (&self->done[self->kind], eg_study_unref);
  if (eg_answers_can_solve (self->answers) &&
      (!eg_study_needs_profiles (self->kind) || get_open_profiles (self) != NULL))
    self->studying = start (self, &type, self->kind, NULL);
  renew_preview (self);
}

void
eg_studies_open (EgStudies *self, EgStudyKind kind)
{
  if (eg_studies_is_open (self, kind))
    return;
  g_clear_pointer (&self->studying, eg_job_abandon);
  self->is_open = TRUE;
  self->kind = kind;
  self->row = EG_NONE;
  survey (self);
  if (self->done[kind] == NULL)
    eg_studies_run (self);
  else
    eg_studies_choose (self, EG_NONE);
}

void
eg_studies_close (EgStudies *self)
{
  g_clear_pointer (&self->studying, eg_job_abandon);
  self->is_open = FALSE;
  survey (self);
  eg_studies_choose (self, EG_NONE);
}

static void
catch_up (EgStudies *self, EgImpact impact)
{
  g_clear_pointer (&self->preview, eg_slide_free);
  if (impact == EG_IMPACT_MODEL)
    {
      g_clear_pointer (&self->finding_idle, eg_job_abandon);
      g_clear_pointer (&self->surveying, eg_job_abandon);
    }
  for (EgStudyKind kind = 0; kind < EG_N_STUDIES; kind++)
    {
      g_autoptr (EgStudy) old = g_steal_pointer (&self->done[kind]);
      gboolean is_spoiled =
          impact >= (kind == EG_STUDY_COMPARE ? EG_IMPACT_DIRECTIONS : EG_IMPACT_MODEL);

      if (old != NULL && !is_spoiled)
        self->done[kind] = eg_study_rebind (old, self->document->network);
      if (kind != self->kind || !is_spoiled)
        continue;
      g_clear_pointer (&self->studying, eg_job_abandon);
      if (!eg_study_needs_profiles (kind))
        self->row = EG_NONE;
    }
  survey (self);

  /* A chosen scenario is solved even if solving is not live, or the canvas would belie its name. */
  if (self->is_open && self->done[self->kind] == NULL && self->studying == NULL &&
      (eg_answers_get_live (self->answers) || eg_studies_get_scenario (self) != EG_NONE))
    eg_studies_run (self);
  else
    renew_preview (self);
}

/* Where @row of @before is in @after, which may be NULL: by its name or time, unless it is renamed.
 */
static guint
follow_row (const EgProfiles *before, guint row, const EgProfiles *after)
{
  if (after == NULL || row >= before->n_rows)
    return EG_NONE;

  g_autofree char *name = eg_profiles_name_row (before, row);
  guint found = eg_profiles_find_row (after, name);
  return found == EG_NONE && !eg_profiles_is_series (after) && after->n_rows == before->n_rows
             ? row
             : found;
}

static void
on_document_changed (EgStudies *self, guint impact)
{
  g_autoptr (EgDocument) old = self->document;
  const EgProfiles *before = get_open_profiles (self);

  self->document = eg_document_ref (eg_editor_get_document (get_editor (self)));
  if (before != NULL)
    self->row = follow_row (before, self->row, get_open_profiles (self));
  catch_up (self, impact);
}

static void
on_answers_changed (EgStudies *self)
{
  gboolean has_new_aim = self->objective != eg_answers_get_objective (self->answers) &&
                         eg_document_has_profiles (self->document);

  self->objective = eg_answers_get_objective (self->answers);
  if (self->epsilon == eg_answers_get_epsilon (self->answers) && !has_new_aim &&
      eg_switching_rules_equal (self->rules, eg_answers_get_rules (self->answers)))
    return;
  self->rules = eg_answers_get_rules (self->answers);
  eg_quantity_unref (self->epsilon);
  self->epsilon = eg_quantity_ref (eg_answers_get_epsilon (self->answers));
  catch_up (self, EG_IMPACT_MODEL);
}

EgStudies *
eg_studies_new (EgAnswers *answers)
{
  EgStudies *self = g_object_new (EG_TYPE_STUDIES, NULL);

  self->answers = g_object_ref (answers);
  self->objective = eg_answers_get_objective (answers);
  self->rules = eg_answers_get_rules (answers);
  self->document = eg_document_ref (eg_editor_get_document (get_editor (self)));
  self->epsilon = eg_quantity_ref (eg_answers_get_epsilon (answers));
  g_signal_connect_object (get_editor (self), "changed", G_CALLBACK (on_document_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (answers, "changed", G_CALLBACK (on_answers_changed), self,
                           G_CONNECT_SWAPPED);
  return self;
}

EgAnswers *
eg_studies_get_answers (EgStudies *self)
{
  return self->answers;
}

EgStudy *
eg_studies_get_open (EgStudies *self)
{
  return self->is_open ? self->done[self->kind] : NULL;
}

char *
eg_studies_sum_up (EgStudies *self, const EgStudy *study)
{
  if (study != NULL)
    return eg_study_text_sum_up (study);
  if (eg_studies_is_running (self))
    return g_strdup (_ ("Studying…"));
  return g_strdup (eg_answers_can_solve (self->answers)
                       ? _ ("The network has changed since this study was run.")
                       : _ ("The network cannot be solved yet"));
}

GPtrArray *
eg_studies_list (EgStudies *self)
{
  GPtrArray *studies = g_ptr_array_new_with_free_func ((GDestroyNotify) eg_study_unref);

  for (EgStudyKind kind = 0; kind < EG_N_STUDIES; kind++)
    if (self->done[kind] != NULL)
      g_ptr_array_add (studies, eg_study_ref (self->done[kind]));
  return studies;
}

void
eg_studies_choose (EgStudies *self, guint row)
{
  const EgStudy *study = eg_studies_get_open (self);
  const EgProfiles *profiles = get_open_profiles (self);
  guint n_rows = study != NULL ? eg_study_text_count_rows (study) : 0;
  gboolean is_scenario =
      profiles != NULL && !eg_profiles_is_series (profiles) && row < profiles->n_rows;

  self->row = row < n_rows || is_scenario ? row : EG_NONE;
  if (is_scenario && row >= n_rows && self->studying == NULL)
    eg_studies_run (self);
  else
    renew_preview (self);
}

guint
eg_studies_get_scenario (EgStudies *self)
{
  const EgProfiles *scenarios = eg_editor_get_document (get_editor (self))->scenarios;

  return eg_studies_is_open (self, EG_STUDY_SCENARIOS) && scenarios != NULL &&
                 self->row < scenarios->n_rows
             ? self->row
             : EG_NONE;
}

EgResult *
eg_studies_get_scenario_result (EgStudies *self, guint row)
{
  const EgStudy *study = self->done[EG_STUDY_SCENARIOS];

  return study != NULL && row < study->results->len ? eg_study_result (study, row) : NULL;
}

guint
eg_studies_get_chosen (EgStudies *self)
{
  return self->row;
}

/* Others may hear of an edit before this object does. */
const EgSlide *
eg_studies_get_preview (EgStudies *self)
{
  return self->document == eg_editor_get_document (get_editor (self)) ? self->preview : NULL;
}

static void
find_idle (gpointer data, EgJob *job)
{
  Task *task = data;
  EgSolveOptions options = make_options (task, job);
  EgSolveBatch batch = eg_solve_batch_start (&options);

  eg_network_unref (eg_idle_set_aside (task->document->network, &batch, &task->idle));
}

static void
on_idle_found (gpointer data, gpointer owner)
{
  EgStudies *self = owner;
  g_autoptr (EgSelection) idle = eg_selection_new_from (EG_DOMAIN_NODE, ((Task *) data)->idle);

  self->finding_idle = NULL;
  eg_properties_set_choice (get_editor (self), idle, EG_FIELD_STANDBY, TRUE);
  g_signal_emit (self, changed_signal, 0);
  g_signal_emit (self, set_aside_signal, 0, ((Task *) data)->idle->len);
}

void
eg_studies_set_aside_idle (EgStudies *self)
{
  static const EgJobType type = { find_idle, on_idle_found, task_free };

  if (self->finding_idle == NULL && eg_answers_can_solve (self->answers))
    self->finding_idle = start (self, &type, self->kind, NULL);
  g_signal_emit (self, changed_signal, 0);
}

void
eg_studies_stop (EgStudies *self)
{
  if (self->studying != NULL)
    eg_job_stop (self->studying);
  if (self->finding_idle != NULL)
    eg_job_stop (self->finding_idle);
  if (self->surveying != NULL)
    eg_job_stop (self->surveying);
  if (self->drawing != NULL)
    eg_job_stop (self->drawing);
}

gboolean
eg_studies_is_running (EgStudies *self)
{
  return self->studying != NULL || self->finding_idle != NULL || self->surveying != NULL;
}

gboolean
eg_studies_is_running_kind (EgStudies *self, EgStudyKind kind)
{
  return self->studying != NULL && self->kind == kind;
}

gboolean
eg_studies_is_settled (EgStudies *self)
{
  return !eg_studies_is_running (self) && self->drawing == NULL;
}

double
eg_studies_get_progress (EgStudies *self)
{
  EgJob *job = self->studying != NULL       ? self->studying
               : self->finding_idle != NULL ? self->finding_idle
                                            : self->surveying;

  return job != NULL ? eg_job_get_fraction (job) : 0;
}

static void
eg_studies_dispose (GObject *object)
{
  EgStudies *self = EG_STUDIES (object);

  self->is_open = FALSE;
  g_clear_pointer (&self->studying, eg_job_abandon);
  g_clear_pointer (&self->drawing, eg_job_abandon);
  g_clear_pointer (&self->finding_idle, eg_job_abandon);
  g_clear_pointer (&self->surveying, eg_job_abandon);
  G_OBJECT_CLASS (eg_studies_parent_class)->dispose (object);
}

static void
eg_studies_finalize (GObject *object)
{
  EgStudies *self = EG_STUDIES (object);

  for (EgStudyKind kind = 0; kind < EG_N_STUDIES; kind++)
    g_clear_pointer (&self->done[kind], eg_study_unref);
  g_clear_pointer (&self->preview, eg_slide_free);
  eg_quantity_unref (self->epsilon);
  eg_document_unref (self->document);
  g_object_unref (self->answers);
  G_OBJECT_CLASS (eg_studies_parent_class)->finalize (object);
}

static void
eg_studies_class_init (EgStudiesClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = eg_studies_dispose;
  G_OBJECT_CLASS (klass)->finalize = eg_studies_finalize;
  changed_signal = g_signal_new ("changed", EG_TYPE_STUDIES, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
  set_aside_signal = g_signal_new ("set-aside", EG_TYPE_STUDIES, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void
eg_studies_init (EgStudies *self)
{
  self->row = EG_NONE;
}
