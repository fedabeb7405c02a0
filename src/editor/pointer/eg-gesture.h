/* What pressing, dragging and releasing the pointer does, with each tool.
 *
 * A gesture changes the document only when it finishes, in one undo step, so freeing it earlier
 * gives it up. Until then its feedback and its preview say what would happen.
 */
#pragma once

#include "eg-tool.h"

typedef struct EgGesture EgGesture;

/* The document must not change while the gesture lasts. */
EgGesture *
eg_gesture_begin (EgTool tool, EgEditor *editor, EgDiagram *diagram, const EgPointer *pointer);
void eg_gesture_update (EgGesture *self, const EgPointer *pointer);

/* Returns the tool to go on with. */
EgTool eg_gesture_finish (EgGesture *self);
void eg_gesture_free (EgGesture *self);

const EgFeedback *eg_gesture_get_feedback (const EgGesture *self);

/* Whether it is moving or reshaping something. */
gboolean eg_gesture_has_preview (const EgGesture *self);

/* The diagram as it would then be, which the caller owns. */
EgDiagram *eg_gesture_make_preview (const EgGesture *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgGesture, eg_gesture_free)
