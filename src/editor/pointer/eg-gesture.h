/* What pressing, dragging and releasing the pointer does, with each tool.
 *
 * A gesture changes the network only when it finishes, in one undo step, so freeing it earlier
 * gives it up. Until then its feedback says what would happen.
 */
#pragma once

#include "eg-editor.h"
#include "eg-pick.h"

typedef enum
{
  EG_TOOL_SELECT,
  EG_TOOL_SOURCE = EG_KIND_SOURCE,
  EG_TOOL_SWITCH = EG_KIND_SWITCH,
  EG_TOOL_SINK = EG_KIND_SINK,
  EG_TOOL_LINK,
} EgTool;

typedef struct
{
  EgItem item;        /* under the pointer, the target of a new link, or a link about to be split */
  guint handle_owner; /* the node whose handles show */
  guint handle;
  guint link_from; /* a new link, from this node to the point below */
  EgKind ghost;    /* a new node at the point below, or EG_KIND_UNKNOWN */
  EgPoint point;
  EgBox band;     /* empty if there is none */
  EgPoint guides; /* the x and the y that line up with another node, or NAN */
  const guint8 *moved;
  EgPoint offset;
} EgFeedback;

EgFeedback eg_feedback_none (void);

/* What a press would do. @diagram, here and below, shows the document's present network. */
EgFeedback eg_tool_hover (EgTool tool, const EgDiagram *diagram, const EgPointer *pointer);

typedef struct EgGesture EgGesture;

/* The network must not change while the gesture lasts. */
EgGesture *
eg_gesture_begin (EgTool tool, EgEditor *editor, EgDiagram *diagram, const EgPointer *pointer);
void eg_gesture_update (EgGesture *self, const EgPointer *pointer);
void eg_gesture_finish (EgGesture *self);
void eg_gesture_free (EgGesture *self);

const EgFeedback *eg_gesture_get_feedback (const EgGesture *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgGesture, eg_gesture_free)
