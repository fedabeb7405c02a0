#include "eg-web-choices.h"

#include "eg-study-text.h"
#include "eg-verdict.h"
#include "eg-web-map.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MOST_SECONDS 10

static const EgDocument *
get_document (const EgWebChoices *self)
{
  return ((const EgDiagram *) self->diagrams->pdata[0])->document;
}

static gboolean
is_full (const EgWebChoices *self)
{
  return self->results->len == EG_WEB_MOST_CONFIGURATIONS;
}

/* Takes @title. @document has the ratings that @result is for. */
static void
add (EgWebChoices *self, const EgDocument *document, EgResult *result, char *title)
{
  g_ptr_array_add (self->results, eg_result_ref (result));
  g_ptr_array_add (self->titles, title);
  g_ptr_array_add (self->diagrams,
                   eg_diagram_new ((EgDocument *) document, result->flow, result->problems));
}

/* Objectives that lead to one configuration share it. */
static void
add_configuration (EgWebChoices *self, const EgStudy *study, guint row)
{
  EgResult *result = eg_study_result (study, row);
  g_autofree char *title = eg_study_text_name_row (study, row);

  for (guint i = 0; i < self->results->len && result->flow != NULL; i++)
    if (((const EgDiagram *) self->diagrams->pdata[i])->document == get_document (self) &&
        eg_result_has_same_flow (self->results->pdata[i], result))
      {
        g_autofree char *old = self->titles->pdata[i];

        self->titles->pdata[i] =
            strstr (old, title) != NULL ? g_strdup (old) : g_strjoin (" · ", old, title, NULL);
        return;
      }
  if (eg_result_is_feasible (result) && !is_full (self))
    add (self, get_document (self), result, g_steal_pointer (&title));
}

/* Takes @title. */
static void
add_moment (EgWebChoices *self, EgResult *solved, char *title)
{
  g_autofree char *owned = title;

  if (solved->flow == NULL || is_full (self))
    return;

  g_autoptr (EgResult) result = eg_study_rebind_moment (solved, get_document (self)->network);
  g_autoptr (EgDocument) moment =
      eg_document_copy_with_network (get_document (self), result->network);
  add (self, moment, result, g_steal_pointer (&owned));
}

/* The step that holds @time of day, on the worst step's day or else the next; or EG_NONE. */
static guint
find_step (const EgTimeline *timeline, gint64 time)
{
  const EgProfiles *series = timeline->series;
  gint64 worst = series->start + (gint64) timeline->worst * series->step;
  gint64 elapsed = worst - worst % EG_DAY + time - series->start;

  if (elapsed < 0)
    elapsed += EG_DAY;
  return elapsed >= 0 && series->step < EG_DAY && elapsed / series->step < timeline->steps->len
             ? (guint) (elapsed / series->step)
             : EG_NONE;
}

static void
add_times (EgWebChoices *self, const EgStudy *study, const EgSolveOptions *search)
{
  const EgTimeline *timeline = study->timeline;

  if (timeline->worst == EG_NONE)
    return;

  /* A stopped study does not know which moment is the worst. */
  const guint steps[] = { find_step (timeline, 0), find_step (timeline, EG_DAY / 2),
                          study->stop == EG_STOP_NONE ? timeline->worst : EG_NONE };
  const char *const names[] = { _ ("Night"), _ ("Noon"), _ ("Worst moment") };
  for (guint i = 0; i < G_N_ELEMENTS (steps); i++)
    if (steps[i] != EG_NONE)
      {
        g_autoptr (EgResult) result = eg_timeline_solve_step (timeline, steps[i], search);
        g_autofree char *when = eg_study_text_name_row (study, steps[i]);

        add_moment (self, result, g_strdup_printf ("%s\n%s", names[i], when));
      }
}

/* NULL if @studies lacks it and so does @search, with which it would be run. */
static EgStudy *
ensure_study (const EgWebChoices *self,
              EgStudyKind kind,
              const GPtrArray *studies,
              const EgSolveOptions *search)
{
  for (guint i = 0; studies != NULL && i < studies->len; i++)
    if (((const EgStudy *) studies->pdata[i])->kind == kind)
      return eg_study_ref (studies->pdata[i]);
  return search != NULL ? eg_study_run_on (kind, get_document (self), NULL, search) : NULL;
}

EgWebChoices
eg_web_choices_gather (const EgDiagram *diagram,
                       const EgResult *result,
                       const GPtrArray *studies,
                       const EgSolveOptions *search)
{
  EgWebChoices self = { g_ptr_array_new_with_free_func ((GDestroyNotify) eg_result_unref),
                        g_ptr_array_new_with_free_func ((GDestroyNotify) eg_diagram_unref),
                        g_ptr_array_new_with_free_func (g_free) };
  const EgDocument *document = diagram->document;
  gboolean is_equal = result->sharing == EG_SHARING_EQUAL;
  gboolean is_as_drawn =
      search != NULL && (document->series != NULL || document->scenarios != NULL);
  EgSolveOptions brief = search != NULL ? *search : (EgSolveOptions){ 0 };
  const EgSolveOptions *running = search != NULL && result->flow != NULL ? &brief : NULL;

  brief.time_limit = brief.time_limit > 0 ? brief.time_limit : MOST_SECONDS;
  brief.objective = result->objective;
  g_ptr_array_add (self.results, eg_result_ref ((EgResult *) result));
  g_ptr_array_add (self.diagrams, eg_diagram_ref ((EgDiagram *) diagram));
  g_ptr_array_add (self.titles, g_strdup (is_as_drawn && !is_equal ? _ ("As drawn")
                                          : result->searched       ? eg_verdict_get_aim (result)
                                                             : _ ("The present configuration")));

  /* A controller has no other objectives. */
  g_autoptr (EgStudy) compared =
      is_equal ? ensure_study (&self, EG_STUDY_COMPARE, studies, running) : NULL;
  for (guint i = 0; compared != NULL && i < compared->results->len; i++)
    if (eg_study_result (compared, i)->searched)
      add_configuration (&self, compared, i);

  g_autoptr (EgStudy) timed =
      ensure_study (&self, EG_STUDY_TIME, studies, document->series != NULL ? running : NULL);
  if (timed != NULL)
    add_times (&self, timed, &brief);

  g_autoptr (EgStudy) scenarios = ensure_study (&self, EG_STUDY_SCENARIOS, studies,
                                                document->scenarios != NULL ? running : NULL);
  for (guint i = 0; scenarios != NULL && i < scenarios->results->len; i++)
    add_moment (&self, eg_study_result (scenarios, i), eg_study_text_name_row (scenarios, i));

  g_autoptr (EgStudy) tradeoff =
      is_equal ? ensure_study (&self, EG_STUDY_TRADEOFF, studies, NULL) : NULL;
  for (guint i = 0;
       tradeoff != NULL && i < MIN (tradeoff->results->len, EG_WEB_MOST_CONFIGURATIONS); i++)
    add_configuration (&self, tradeoff, i);
  return self;
}

void
eg_web_choices_clear (EgWebChoices *self)
{
  g_ptr_array_unref (self->results);
  g_ptr_array_unref (self->diagrams);
  g_ptr_array_unref (self->titles);
}
