#include "eg-deck.h"

#include "eg-display.h"

#include <glib/gi18n-lib.h>

/* Takes @note and @diagram. */
static EgSlide *
slide_new (const char *title, char *note, EgDiagram *diagram, EgResult *result)
{
  EgSlide *self = g_new (EgSlide, 1);

  *self =
      (EgSlide){ g_strdup (title), note, diagram, result != NULL ? eg_result_ref (result) : NULL };
  return self;
}

void
eg_slide_free (EgSlide *self)
{
  g_free (self->title);
  g_free (self->note);
  eg_diagram_unref (self->diagram);
  g_clear_pointer (&self->result, eg_result_unref);
  g_free (self);
}

static char *
describe_totals (const EgNetwork *network)
{
  EG_RATIONAL (demand);
  EG_RATIONAL (production);

  eg_network_sum_ratings (network, EG_KIND_SINK, demand);
  eg_network_sum_ratings (network, EG_KIND_SOURCE, production);

  g_autofree char *asked = eg_display_amount (demand, network->unit);
  g_autofree char *offered = eg_display_amount (production, network->unit);
  return g_strdup_printf (_ ("The consumers need %s, and the sources can produce %s."), asked,
                          offered);
}

GPtrArray *
eg_deck_begin (EgAnswers *answers)
{
  GPtrArray *slides = g_ptr_array_new_with_free_func ((GDestroyNotify) eg_slide_free);
  EgNetwork *network = eg_document_get_network (eg_answers_get_document (answers));
  EgResult *shown = eg_answers_get_shown (answers);

  g_ptr_array_add (slides, slide_new (_ ("The network"), describe_totals (network),
                                      eg_diagram_new (network, NULL, NULL), NULL));
  if (shown != NULL && !shown->searched)
    g_ptr_array_add (slides,
                     slide_new (_ ("The present configuration"), g_strdup (""),
                                eg_diagram_new (network, shown->flow, shown->problems), shown));
  return slides;
}

static char *
mark_changes (EgDiagram *diagram, const EgResult *previous)
{
  if (previous == NULL || previous->flow == NULL || diagram->flow == NULL)
    return g_strdup ("");

  guint n_changes = eg_diagram_mark_changes (diagram, previous->flow->configuration);
  if (n_changes == 0)
    return g_strdup (_ ("No link differs from the step before."));
  return g_strdup_printf (
      g_dngettext (GETTEXT_PACKAGE, "%u link, picked out in purple, differs from the step before.",
                   "%u links, picked out in purple, differ from the step before.", n_changes),
      n_changes);
}

EgSlide *
eg_deck_solve (EgNetwork *network, const EgSolveOptions *options, const EgResult *previous)
{
  g_autoptr (EgResult) result = eg_solve (network, options);
  EgDiagram *diagram = eg_diagram_new (network, result->flow, result->problems);

  return slide_new (result->status == EG_STATUS_INFEASIBLE
                        ? _ ("Where it fails")
                        : eg_objective_get_title (options->objective),
                    mark_changes (diagram, previous), diagram, result);
}
