#include "eg-adviser.h"

#include "eg-job.h"

#include <glib/gi18n-lib.h>

/* Nobody asked for this work, so it does not go on for ever. */
#define MOST_SECONDS 30
#define QUIET_MILLISECONDS 700

struct _EgAdviser
{
  GObject parent_instance;

  EgEditor *editor;
  EgAdvice *advice;
  EgJob *advising;
  guint quiet; /* the timeout that runs until the job counts as slow */
};

G_DEFINE_FINAL_TYPE (EgAdviser, eg_adviser, G_TYPE_OBJECT)

static guint changed_signal;

typedef struct
{
  EgResult *result;
  EgQuantity *epsilon;
  EgAdvice *advice;
} Request;

static void
request_free (gpointer data)
{
  g_autofree Request *request = data;

  eg_result_unref (request->result);
  eg_quantity_unref (request->epsilon);
  g_clear_pointer (&request->advice, eg_advice_unref);
}

static void
advise (gpointer data, EgJob *job)
{
  Request *request = data;
  EgSolveOptions options = eg_job_make_options (job, request->epsilon);

  options.time_limit = MOST_SECONDS;
  request->advice = eg_advise (request->result, &options);
}

static void
on_advised (gpointer data, gpointer owner)
{
  EgAdviser *self = owner;

  self->advising = NULL;
  self->advice = g_steal_pointer (&((Request *) data)->advice);
  g_clear_handle_id (&self->quiet, g_source_remove);
  g_signal_emit (self, changed_signal, 0);
}

static void
on_quiet_over (gpointer user_data)
{
  EgAdviser *self = user_data;

  self->quiet = 0;
  g_signal_emit (self, changed_signal, 0);
}

static void
forget (EgAdviser *self)
{
  g_clear_pointer (&self->advising, eg_job_abandon);
  g_clear_pointer (&self->advice, eg_advice_unref);
  g_clear_handle_id (&self->quiet, g_source_remove);
}

EgAdviser *
eg_adviser_new (EgEditor *editor)
{
  EgAdviser *self = g_object_new (EG_TYPE_ADVISER, NULL);

  self->editor = g_object_ref (editor);
  return self;
}

void
eg_adviser_consider (EgAdviser *self, EgResult *result, EgQuantity *epsilon)
{
  static const EgJobType type = { advise, on_advised, request_free };

  forget (self);
  if (result != NULL && eg_advice_is_wanted (result))
    {
      Request request = { eg_result_ref (result), eg_quantity_ref (epsilon), NULL };

      self->advising = eg_job_start (&type, g_memdup2 (&request, sizeof request), self);
      self->quiet = g_timeout_add_once (QUIET_MILLISECONDS, on_quiet_over, self);
    }
  g_signal_emit (self, changed_signal, 0);
}

void
eg_adviser_stop (EgAdviser *self)
{
  if (self->advising != NULL)
    eg_job_stop (self->advising);
}

gboolean
eg_adviser_is_busy (EgAdviser *self)
{
  return self->advising != NULL;
}

gboolean
eg_adviser_is_slow (EgAdviser *self)
{
  return self->advising != NULL && self->quiet == 0;
}

EgAdvice *
eg_adviser_get_advice (EgAdviser *self)
{
  return self->advice;
}

const EgRemedy *
eg_adviser_get_remedy (EgAdviser *self, guint index)
{
  return self->advice != NULL && index < self->advice->remedies->len
             ? eg_advice_remedy (self->advice, index)
             : NULL;
}

void
eg_adviser_apply (EgAdviser *self, guint index)
{
  static const char *const titles[] = {
    [EG_REMEDY_FREE] = NC_ ("edit", "Set Switchable"),
    [EG_REMEDY_SWITCH] = NC_ ("edit", "Switch Links"),
    [EG_REMEDY_CONTROL] = NC_ ("edit", "Use Controlled Sharing"),
    [EG_REMEDY_RAISE] = NC_ ("edit", "Raise Ratings"),
    [EG_REMEDY_SHED] = NC_ ("edit", "Shed Demand"),
  };
  const EgRemedy *remedy = eg_adviser_get_remedy (self, index);

  if (remedy == NULL)
    return;

  g_autoptr (EgDocument) document = eg_editor_begin (self->editor);
  eg_remedy_apply (remedy, document->network);
  eg_editor_commit_directions (self->editor, document,
                               g_dpgettext2 (GETTEXT_PACKAGE, "edit", titles[remedy->kind]), FALSE);
}

static void
eg_adviser_dispose (GObject *object)
{
  forget (EG_ADVISER (object));
  g_clear_object (&EG_ADVISER (object)->editor);
  G_OBJECT_CLASS (eg_adviser_parent_class)->dispose (object);
}

static void
eg_adviser_class_init (EgAdviserClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = eg_adviser_dispose;
  changed_signal = g_signal_new ("changed", EG_TYPE_ADVISER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

static void
eg_adviser_init (EgAdviser *self)
{
}
