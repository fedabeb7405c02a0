/* The state of a gesture, and the behaviours that it can have. Only gestures include this. */
#pragma once

#include "eg-tool.h"

typedef struct EgGesture EgGesture;

typedef struct
{
  /* Follows the pointer, once it has moved. */
  void (*drag) (EgGesture *self, const EgPointer *pointer);

  /* Does to a copy of the document what the drag has done so far, for the canvas to show. NULL if
   * the feedback says it all. */
  void (*edit) (const EgGesture *self, EgDocument *document);
  void (*finish) (EgGesture *self);
} EgBehaviour;

struct EgGesture
{
  const EgBehaviour *behaviour;
  EgTool tool;
  EgEditor *editor;
  EgDiagram *diagram;
  EgPointer start;    /* without its labels */
  EgFeedback pressed; /* what was under it */
  EgItem item;        /* that was pressed, or whose handle or grip was */
  gboolean has_moved;
  EgFeedback feedback;

  /* Of some behaviours only. */
  EgSelection *group;
  guint8 *moved;
  gboolean may_split;
  EgPoint label_centre;
};

/* In eg-adding.c. */
extern const EgBehaviour eg_placing, eg_connecting;

/* In eg-moving.c. */
extern const EgBehaviour eg_moving, eg_banding;

/* In eg-reshaping.c. */
extern const EgBehaviour eg_bending, eg_resizing, eg_labelling;
