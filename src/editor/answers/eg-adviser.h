/* Works out in the background what would help, once there is an answer.
 *
 * Signal: "changed". */
#pragma once

#include "eg-advice.h"
#include "eg-editor.h"

#define EG_TYPE_ADVISER (eg_adviser_get_type ())
G_DECLARE_FINAL_TYPE (EgAdviser, eg_adviser, EG, ADVISER, GObject)

EgAdviser *eg_adviser_new (EgEditor *editor);

/* Drops the advice, and looks for that on @result, which is about the editor's network or is NULL.
 */
void eg_adviser_consider (EgAdviser *self, EgResult *result, EgQuantity *epsilon);

/* Ends the search with the remedies that it has checked. */
void eg_adviser_stop (EgAdviser *self);
gboolean eg_adviser_is_busy (EgAdviser *self);

/* Whether it has been busy for long enough to say so. */
gboolean eg_adviser_is_slow (EgAdviser *self);

/* May be NULL. */
EgAdvice *eg_adviser_get_advice (EgAdviser *self);

/* The remedy at @index of the advice, or NULL if there is none any more. */
const EgRemedy *eg_adviser_get_remedy (EgAdviser *self, guint index);

/* Makes one undo step of that remedy, which also lets go of a pinned configuration. */
void eg_adviser_apply (EgAdviser *self, guint index);
