#include "eg-answers.h"

#include "eg-commands.h"
#include "eg-job.h"
#include "eg-premises.h"

#include <glib/gi18n-lib.h>

#define GRACE_MILLISECONDS 70

struct _EgAnswers
{
  GObject parent_instance;

  EgEditor *editor;
  EgObjective objective;
  EgQuantity *epsilon;
  EgSwitchingRules rules;
  gboolean live;
  gboolean prefers_best;

  GPtrArray *problems;
  EgResult *best, *own;
  EgResult *proven; /* the own one with the best one's proof, if that holds for it */
  EgResult *widest;
  EgAdviser *adviser;
  EgJob *solving, *checking;
  EgDiagram *diagram; /* made when it is asked for */
  guint grace;
};

G_DEFINE_FINAL_TYPE (EgAnswers, eg_answers, G_TYPE_OBJECT)

static guint changed_signal;

typedef struct
{
  EgNetwork *network;
  EgConfiguration *configuration; /* to check; NULL to search */
  EgObjective objective;
  EgSwitchingRules rules;
  EgQuantity *epsilon;
  EgResult *result;
} Question;

static void
question_free (gpointer data)
{
  Question *question = data;

  eg_network_unref (question->network);
  g_clear_pointer (&question->configuration, eg_configuration_free);
  eg_quantity_unref (question->epsilon);
  g_clear_pointer (&question->result, eg_result_unref);
  g_free (question);
}

static void
answer (gpointer data, EgJob *job)
{
  Question *question = data;
  EgSolveOptions options = eg_job_make_options (job, question->epsilon);

  options.objective = question->objective;
  options.rules = question->rules;

  question->result = question->configuration != NULL
                         ? eg_check_within (question->network, question->configuration, &options)
                         : eg_solve (question->network, &options);
}

static void
on_grace_over (gpointer user_data)
{
  EgAnswers *self = user_data;

  self->grace = 0;
  g_signal_emit (self, changed_signal, 0);
}

/* Several configurations may be equally good, and a bound holds for them all. */
static EgResult *
prove_own (EgAnswers *self)
{
  const EgResult *own = self->own;
  EgResult *best = self->best;

  if (own == NULL || own->flow == NULL || best == NULL || best->flow == NULL)
    return NULL;
  if (eg_configuration_equal (own->flow->configuration, best->flow->configuration))
    return eg_result_ref (best);

  /* It may join grids that the best one keeps apart. */
  if (!eg_result_is_feasible (own) || best->status < EG_STATUS_APPROXIMATE || !best->has_bound ||
      best->rules.keeps_grids_apart)
    return NULL;

  g_autoptr (EgResult) proven =
      eg_result_new (own->network, best->objective, g_ptr_array_ref (own->problems));
  proven->status = EG_STATUS_FEASIBLE;
  proven->flow = eg_flow_ref (own->flow);
  proven->searched = proven->has_bound = TRUE;
  proven->has_idle = best->has_idle;
  proven->is_heuristic = best->is_heuristic;
  proven->is_shortest = best->is_shortest;
  proven->rules = best->rules;
  mpq_set (proven->bound, best->bound);
  eg_result_grade (proven, self->epsilon->value);
  return proven->status >= best->status ? g_steal_pointer (&proven) : NULL;
}

static void
announce (EgAnswers *self, gboolean may_wait)
{
  g_clear_pointer (&self->diagram, eg_diagram_unref);
  g_clear_pointer (&self->proven, eg_result_unref);
  self->proven = prove_own (self);
  if (may_wait && (self->solving != NULL || self->checking != NULL))
    {
      if (self->grace == 0)
        self->grace = g_timeout_add_once (GRACE_MILLISECONDS, on_grace_over, self);
      return;
    }
  g_clear_handle_id (&self->grace, g_source_remove);
  g_signal_emit (self, changed_signal, 0);
}

static guint
get_limit (const EgResult *result)
{
  return result->rules.limits_operations ? result->rules.max_operations : G_MAXUINT;
}

static void
follow_best (EgAnswers *self)
{
  if (self->best != NULL &&
      (self->widest == NULL || get_limit (self->best) > get_limit (self->widest)))
    {
      g_clear_pointer (&self->widest, eg_result_unref);
      self->widest = eg_result_ref (self->best);
    }
  eg_adviser_consider (self->adviser, self->best, self->epsilon);
}

static void
on_answered (gpointer data, gpointer owner)
{
  Question *question = data;
  EgAnswers *self = owner;
  gboolean is_own = question->configuration != NULL;

  /* Nodes may have been moved or renamed meanwhile. */
  *(is_own ? &self->own : &self->best) =
      eg_result_rebind (question->result, eg_editor_get_network (self->editor));
  *(is_own ? &self->checking : &self->solving) = NULL;
  if (!is_own)
    follow_best (self);
  announce (self, self->grace != 0);
}

static EgJob *
ask (EgAnswers *self, EgConfiguration *configuration)
{
  static const EgJobType type = { answer, on_answered, question_free };
  Question *question = g_new (Question, 1);

  *question = (Question){ eg_network_ref (eg_editor_get_network (self->editor)),
                          configuration,
                          self->objective,
                          self->rules,
                          eg_quantity_ref (self->epsilon),
                          NULL };
  return eg_job_start (&type, question, self);
}

static void
renew_best (EgAnswers *self, gboolean is_wanted)
{
  g_clear_pointer (&self->solving, eg_job_abandon);
  g_clear_pointer (&self->best, eg_result_unref);
  g_clear_pointer (&self->widest, eg_result_unref);
  follow_best (self);
  if (is_wanted && eg_answers_can_solve (self))
    self->solving = ask (self, NULL);
}

static void
renew_own (EgAnswers *self)
{
  const EgNetwork *network = eg_editor_get_network (self->editor);
  g_autoptr (EgConfiguration) saved = eg_configuration_new_saved (network);

  g_clear_pointer (&self->checking, eg_job_abandon);
  g_clear_pointer (&self->own, eg_result_unref);
  self->prefers_best = FALSE;
  if (saved != NULL && network->sharing == EG_SHARING_EQUAL && eg_configuration_has_arcs (saved) &&
      eg_answers_can_solve (self))
    self->checking = ask (self, g_steal_pointer (&saved));
}

static void
rebind (EgResult **result, EgNetwork *network)
{
  g_autoptr (EgResult) old = g_steal_pointer (result);

  if (old != NULL)
    *result = eg_result_rebind (old, network);
}

/* Their controls are hidden then, and nothing unseen may act later. */
static void
drop_idle_rules (EgAnswers *self, const EgNetwork *network)
{
  if (!eg_network_has_switchable (network))
    self->rules = (EgSwitchingRules){ 0 };
  else if (self->rules.keeps_grids_apart)
    self->rules.keeps_grids_apart = eg_premises_count_grids (network) > 1;
}

static void
on_document_changed (EgAnswers *self, guint impact)
{
  EgNetwork *network = eg_editor_get_network (self->editor);

  g_clear_pointer (&self->problems, g_ptr_array_unref);
  self->problems = eg_problems_find (network);
  drop_idle_rules (self, network);
  if (impact == EG_IMPACT_MODEL)
    renew_best (self, self->live);
  if (impact >= EG_IMPACT_DIRECTIONS)
    renew_own (self);
  rebind (&self->best, network);
  rebind (&self->own, network);

  /* What only a controller heeds changes no answer under equal split, but it does the remedies. */
  if (impact == EG_IMPACT_DIRECTIONS)
    follow_best (self);
  announce (self, impact > EG_IMPACT_LOOK);
}

EgAnswers *
eg_answers_new (EgEditor *editor)
{
  EgAnswers *self = g_object_new (EG_TYPE_ANSWERS, NULL);

  self->editor = g_object_ref (editor);
  self->adviser = eg_adviser_new (editor);
  g_signal_connect_object (editor, "changed", G_CALLBACK (on_document_changed), self,
                           G_CONNECT_SWAPPED);
  on_document_changed (self, EG_IMPACT_MODEL);
  return self;
}

EgEditor *
eg_answers_get_editor (EgAnswers *self)
{
  return self->editor;
}

EgObjective
eg_answers_get_objective (EgAnswers *self)
{
  return self->objective;
}

static void
ask_anew (EgAnswers *self)
{
  renew_best (self, self->live);
  self->prefers_best = self->live && !eg_editor_is_directed_by_hand (self->editor);
  announce (self, TRUE);
}

void
eg_answers_set_objective (EgAnswers *self, EgObjective objective)
{
  if (objective == self->objective)
    return;
  self->objective = objective;
  ask_anew (self);
}

EgQuantity *
eg_answers_get_epsilon (EgAnswers *self)
{
  return self->epsilon;
}

void
eg_answers_set_epsilon (EgAnswers *self, EgQuantity *epsilon)
{
  if (eg_quantity_equal (epsilon, self->epsilon))
    return;
  eg_quantity_unref (self->epsilon);
  self->epsilon = eg_quantity_ref (epsilon);
  ask_anew (self);
}

EgSwitchingRules
eg_answers_get_rules (EgAnswers *self)
{
  return self->rules;
}

void
eg_answers_set_rules (EgAnswers *self, EgSwitchingRules rules)
{
  if (eg_switching_rules_equal (rules, self->rules))
    return;

  EgResult *widest = rules.keeps_grids_apart == self->rules.keeps_grids_apart
                         ? g_steal_pointer (&self->widest)
                         : NULL;
  self->rules = rules;
  renew_best (self, TRUE);
  self->widest = widest;
  self->prefers_best = !eg_editor_is_directed_by_hand (self->editor);
  announce (self, TRUE);
}

gboolean
eg_answers_get_live (EgAnswers *self)
{
  return self->live;
}

void
eg_answers_set_live (EgAnswers *self, gboolean live)
{
  self->live = live;
  if (live && self->best == NULL && self->solving == NULL)
    {
      renew_best (self, TRUE);
      announce (self, TRUE);
    }
}

gboolean
eg_answers_can_solve (EgAnswers *self)
{
  return eg_editor_get_network (self->editor)->nodes->len > 0 &&
         !eg_problems_block_solving (self->problems);
}

static void
show_best (EgAnswers *self, const char *edit_title)
{
  if (eg_editor_is_directed_by_hand (self->editor))
    {
      g_autoptr (EgDocument) document = eg_editor_begin (self->editor);

      eg_configuration_save (NULL, document->network);
      eg_editor_commit_directions (self->editor, document, edit_title, FALSE);
    }
  if (self->solving == NULL && (self->best == NULL || self->best->stop != EG_STOP_NONE))
    renew_best (self, TRUE);
  self->prefers_best = TRUE;
  announce (self, TRUE);
}

void
eg_answers_solve (EgAnswers *self)
{
  show_best (self, C_ ("edit", "Solve"));
}

void
eg_answers_unpin (EgAnswers *self)
{
  show_best (self, C_ ("edit", "Unpin"));
}

void
eg_answers_pin (EgAnswers *self, EgResult *result)
{
  g_autoptr (EgResult) kept = eg_result_ref (result);

  eg_command_adopt (self->editor, kept->flow);
  if (kept->status < EG_STATUS_APPROXIMATE || kept->sharing == EG_SHARING_CONTROLLED)
    return;

  /* Only switchable links have been set, so the proof still holds; but operations now count from
   * the links as they are set. */
  gboolean counts_operations = kept->rules.limits_operations || kept->gains != NULL;
  self->objective = kept->objective;
  renew_best (self, counts_operations);
  if (!counts_operations)
    {
      self->best = eg_result_rebind (kept, eg_editor_get_network (self->editor));
      follow_best (self);
    }
  announce (self, TRUE);
}

gboolean
eg_answers_is_settled (EgAnswers *self)
{
  return self->grace == 0 && self->checking == NULL &&
         (self->solving == NULL || eg_answers_get_shown (self) != NULL);
}

void
eg_answers_stop (EgAnswers *self)
{
  if (self->solving != NULL)
    eg_job_stop (self->solving);
  eg_adviser_stop (self->adviser);
}

gboolean
eg_answers_is_solving (EgAnswers *self)
{
  return self->solving != NULL;
}

double
eg_answers_get_progress (EgAnswers *self)
{
  return self->solving != NULL ? eg_job_get_fraction (self->solving) : 0;
}

EgResult *
eg_answers_get_best (EgAnswers *self)
{
  return self->best;
}

EgResult *
eg_answers_get_shown (EgAnswers *self)
{
  gboolean has_own = self->own != NULL || self->checking != NULL;

  if (self->prefers_best || !has_own)
    return self->best;
  return self->proven != NULL ? self->proven : self->own;
}

const EgResult *
eg_answers_get_widest (EgAnswers *self)
{
  return self->widest;
}

EgAdviser *
eg_answers_get_adviser (EgAnswers *self)
{
  return self->adviser;
}

const GPtrArray *
eg_answers_get_problems (EgAnswers *self)
{
  const EgResult *shown = eg_answers_get_shown (self);

  return shown != NULL ? shown->problems : self->problems;
}

EgDiagram *
eg_answers_get_diagram (EgAnswers *self)
{
  const EgResult *shown = eg_answers_get_shown (self);

  if (self->diagram == NULL)
    self->diagram =
        eg_diagram_new (eg_editor_get_document (self->editor), shown != NULL ? shown->flow : NULL,
                        eg_answers_get_problems (self));
  return self->diagram;
}

EgDocument *
eg_answers_make_snapshot (EgAnswers *self, EgFlow **flow)
{
  EgDocument *document = eg_editor_begin (self->editor);
  const EgResult *shown = eg_answers_get_shown (self);

  document->objective = self->objective;
  *flow = shown != NULL && shown->flow != NULL ? eg_flow_ref (shown->flow) : NULL;
  if (*flow != NULL)
    eg_configuration_adopt ((*flow)->configuration, document->network);
  return document;
}

static void
eg_answers_dispose (GObject *object)
{
  EgAnswers *self = EG_ANSWERS (object);

  g_clear_pointer (&self->solving, eg_job_abandon);
  g_clear_pointer (&self->checking, eg_job_abandon);
  g_clear_handle_id (&self->grace, g_source_remove);
  G_OBJECT_CLASS (eg_answers_parent_class)->dispose (object);
}

static void
eg_answers_finalize (GObject *object)
{
  EgAnswers *self = EG_ANSWERS (object);

  g_clear_object (&self->editor);
  g_clear_object (&self->adviser);
  g_clear_pointer (&self->widest, eg_result_unref);
  g_clear_pointer (&self->epsilon, eg_quantity_unref);
  g_clear_pointer (&self->problems, g_ptr_array_unref);
  g_clear_pointer (&self->best, eg_result_unref);
  g_clear_pointer (&self->own, eg_result_unref);
  g_clear_pointer (&self->proven, eg_result_unref);
  g_clear_pointer (&self->diagram, eg_diagram_unref);
  G_OBJECT_CLASS (eg_answers_parent_class)->finalize (object);
}

static void
eg_answers_class_init (EgAnswersClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = eg_answers_dispose;
  G_OBJECT_CLASS (klass)->finalize = eg_answers_finalize;
  changed_signal = g_signal_new ("changed", EG_TYPE_ANSWERS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

static void
eg_answers_init (EgAnswers *self)
{
  self->epsilon = eg_epsilon_parse (EG_DEFAULT_EPSILON, NULL);
  self->live = TRUE;
}
