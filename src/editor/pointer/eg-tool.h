/* The pointer's tools, and what each shows of what a press would do. */
#pragma once

#include "eg-commands.h"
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
  EgItem item; /* under the pointer, the target of a new link, or a link about to be split */
  gboolean is_on_label;
  guint grip;         /* of the selected item */
  guint handle_owner; /* the node whose handles show */
  guint handle;
  guint link_from;  /* a new link, from this node to the point below */
  EgNodeSort ghost; /* a new node at the point below, unless its kind is unknown */
  EgPoint point;
  EgBox band;          /* empty if there is none */
  EgPoint guides;      /* the x and the y that line up with another node, or NAN */
  const guint8 *moved; /* a flag for each node, if the selection is being dragged */
  EgPoint offset;
} EgFeedback;

EgFeedback eg_feedback_none (void);

/* As the action "win.tool" has it. */
const char *eg_tool_to_name (EgTool tool);

gboolean eg_tool_places_nodes (EgTool tool);

/* @diagram, here and below, shows the document's present network. */
EgFeedback eg_tool_hover (EgTool tool,
                          const EgDiagram *diagram,
                          const EgSelection *selection,
                          const EgPointer *pointer);

/* What dropping a new node would do: it joins the node or splits the link that it is dropped on. */
EgFeedback eg_tool_hover_new (EgNodeSort sort, const EgDiagram *diagram, const EgPointer *pointer);

/* In line with a visible node that is not @ignored, which may be NULL; or else on the grid. */
EgPoint eg_tool_snap (const EgDiagram *diagram,
                      const EgPointer *pointer,
                      EgPoint wanted,
                      const guint8 *ignored,
                      EgPoint *guides);

/* The nearest point of @link. */
EgPoint eg_tool_project (const EgDiagram *diagram, guint link, EgPoint point);
