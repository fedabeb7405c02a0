#include "eg-slide-deck.h"

#include "eg-job.h"
#include "eg-study-text.h"
#include "eg-verdict.h"

#include <glib/gi18n-lib.h>

/* An audience should not wait for a proof; a slide says so if its search was cut short. */
#define MOST_SECONDS_A_SLIDE 10
#define MOST_POINTS 6
#define MOST_OUTAGES 3

struct _EgSlideDeck
{
  GObject parent_instance;

  GPtrArray *slides;
  GQueue orders; /* for those to come, but the one in hand */
  EgJob *making;
};

G_DEFINE_FINAL_TYPE (EgSlideDeck, eg_slide_deck, G_TYPE_OBJECT)

static guint changed_signal;

typedef struct
{
  EgDocument *document;
  EgQuantity *epsilon;
  EgSwitchingRules rules;
  EgStudy *study;
  guint item; /* a row of the study, or else an objective */
  EgResult *previous;
  EgSlide *slide;
} Order;

static void make_next (EgSlideDeck *self);

static void
order_free (gpointer data)
{
  g_autofree Order *order = data;

  eg_document_unref (order->document);
  eg_quantity_unref (order->epsilon);
  g_clear_pointer (&order->study, eg_study_unref);
  g_clear_pointer (&order->previous, eg_result_unref);
  g_clear_pointer (&order->slide, eg_slide_free);
}

static void
fulfil (gpointer data, EgJob *job)
{
  Order *order = data;
  EgSolveOptions options = eg_job_make_options (job, order->epsilon);

  options.rules = order->rules;
  options.time_limit = MOST_SECONDS_A_SLIDE;
  if (order->study != NULL)
    {
      order->slide = eg_slide_new_for_study (order->document, order->study, order->item, &options);
      if (order->study->kind == EG_STUDY_TIME && order->item != EG_NONE)
        {
          g_autofree char *when = order->slide->title;

          order->slide->title = g_strdup_printf (_ ("The worst moment: %s"), when);
        }
      return;
    }
  options.objective = order->item;

  g_autoptr (EgResult) result = eg_solve (order->document->network, &options);
  order->slide = eg_slide_new_for_result (order->document, result, order->previous);
}

/* A moment has ratings of its own, so it is like no other even if the flow is. */
static gboolean
can_share (const EgSlide *slide)
{
  return slide->result != NULL &&
         (slide->study == NULL || !eg_study_needs_profiles (slide->study->kind));
}

/* Objectives that lead to one configuration share a slide. Frees @slide if it returns TRUE. */
static gboolean
join_twin (EgSlideDeck *self, EgSlide *slide)
{
  for (guint i = 0; i < self->slides->len && can_share (slide); i++)
    {
      EgSlide *twin = g_ptr_array_index (self->slides, i);

      if (!can_share (twin) || (twin->study == NULL) != (slide->study == NULL) ||
          !eg_result_has_same_flow (twin->result, slide->result))
        continue;

      g_autofree char *title = twin->title;
      twin->title = g_strjoin (" · ", title, slide->title, NULL);
      eg_slide_free (slide);
      return TRUE;
    }
  return FALSE;
}

static void
on_fulfilled (gpointer data, gpointer owner)
{
  EgSlideDeck *self = owner;
  EgSlide *slide = g_steal_pointer (&((Order *) data)->slide);
  gboolean has_failed = slide->study == NULL && slide->result->status == EG_STATUS_INFEASIBLE;

  /* The other objectives would fail in the same way. */
  while (has_failed && self->orders.head != NULL &&
         ((Order *) self->orders.head->data)->study == NULL)
    order_free (g_queue_pop_head (&self->orders));
  if (!join_twin (self, slide))
    g_ptr_array_add (self->slides, slide);
  make_next (self);
  g_signal_emit (self, changed_signal, 0);
}

static void
make_next (EgSlideDeck *self)
{
  static const EgJobType type = { fulfil, on_fulfilled, order_free };
  EgResult *previous = eg_slide_deck_get_slide (self, self->slides->len - 1)->result;
  Order *order = g_queue_pop_head (&self->orders);

  if (order != NULL && previous != NULL)
    order->previous = eg_result_ref (previous);
  self->making = order != NULL ? eg_job_start (&type, order, self) : NULL;
}

static void
add_order (EgSlideDeck *self, EgAnswers *answers, EgStudy *study, guint item)
{
  Order order = { .document =
                      eg_document_ref (eg_editor_get_document (eg_answers_get_editor (answers))),
                  .epsilon = eg_quantity_ref (eg_answers_get_epsilon (answers)),
                  .rules = eg_answers_get_rules (answers),
                  .study = study != NULL ? eg_study_ref (study) : NULL,
                  .item = item };

  g_queue_push_tail (&self->orders, g_memdup2 (&order, sizeof order));
}

/* The objectives' own slides are the comparison. */
static void
order_study (EgSlideDeck *self, EgAnswers *answers, EgStudy *study)
{
  guint n_rows = eg_study_text_count_rows (study), n_points = MIN (n_rows, MOST_POINTS);

  if (study->kind == EG_STUDY_TRADEOFF && study->network->sharing == EG_SHARING_EQUAL &&
      eg_result_is_feasible (eg_study_result (study, 0)))
    for (guint i = 0; i < n_points; i++)
      add_order (self, answers, study, i * (n_rows - 1) / MAX (1, n_points - 1));
  for (guint row = 0; study->kind == EG_STUDY_SCENARIOS && row < n_rows; row++)
    add_order (self, answers, study, row);
  if (study->kind == EG_STUDY_TIME && study->timeline->worst != EG_NONE)
    {
      add_order (self, answers, study, EG_NONE);
      add_order (self, answers, study, study->timeline->worst);
    }
  if (study->kind != EG_STUDY_OUTAGES)
    return;
  add_order (self, answers, study, EG_NONE);
  for (guint row = 0; row < MIN (n_rows, MOST_OUTAGES); row++)
    add_order (self, answers, study, row);
}

EgSlideDeck *
eg_slide_deck_new (EgStudies *studies)
{
  EgSlideDeck *self = g_object_new (EG_TYPE_SLIDE_DECK, NULL);
  EgAnswers *answers = eg_studies_get_answers (studies);
  EgDocument *document = eg_editor_get_document (eg_answers_get_editor (answers));
  EgResult *shown = eg_answers_get_shown (answers);
  g_autoptr (GPtrArray) done = eg_studies_list (studies);

  g_ptr_array_add (self->slides, eg_slide_new_bare (document));
  if (shown != NULL && shown != eg_answers_get_best (answers))
    g_ptr_array_add (self->slides, eg_slide_new_for_own (document, shown));
  for (EgObjective objective = 0;
       eg_answers_can_solve (answers) &&
       objective < (document->network->sharing == EG_SHARING_EQUAL ? EG_N_MEASURES : 1);
       objective++)
    add_order (self, answers, NULL, objective);
  for (guint i = 0; i < done->len; i++)
    order_study (self, answers, g_ptr_array_index (done, i));
  make_next (self);
  return self;
}

guint
eg_slide_deck_count_ready (EgSlideDeck *self)
{
  return self->slides->len;
}

guint
eg_slide_deck_count_all (EgSlideDeck *self)
{
  return self->slides->len + (self->making != NULL) + self->orders.length;
}

const EgSlide *
eg_slide_deck_get_slide (EgSlideDeck *self, guint index)
{
  return g_ptr_array_index (self->slides, index);
}

static void
eg_slide_deck_finalize (GObject *object)
{
  EgSlideDeck *self = EG_SLIDE_DECK (object);

  g_clear_pointer (&self->making, eg_job_abandon);
  g_queue_clear_full (&self->orders, order_free);
  g_ptr_array_unref (self->slides);
  G_OBJECT_CLASS (eg_slide_deck_parent_class)->finalize (object);
}

static void
eg_slide_deck_class_init (EgSlideDeckClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = eg_slide_deck_finalize;
  changed_signal = g_signal_new ("changed", EG_TYPE_SLIDE_DECK, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
eg_slide_deck_init (EgSlideDeck *self)
{
  self->slides = g_ptr_array_new_with_free_func ((GDestroyNotify) eg_slide_free);
}
