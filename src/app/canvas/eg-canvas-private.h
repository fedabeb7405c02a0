/* The canvas's state and the functions that its parts call, for those parts alone. */
#pragma once

#include "eg-canvas.h"
#include "eg-job.h"

struct _EgCanvas
{
  GtkWidget parent_instance;

  EgDiagram *diagram;
  EgDiagram *coloured; /* the same, as the settings have it */
  EgBox free_box;      /* at the last allocation */
  EgSelection *selection;
  EgCamera camera;
  gboolean is_fitted;
  gboolean is_presenting;
  const EgGesture *gesture;
  EgDiagram *preview; /* of the gesture, or NULL */
  gboolean is_preview_stale;
  GtkWidget *covers[EG_MOST_COVERS];
  guint n_covers;
  GtkWidget *side;

  GdkTexture *texture;
  EgBox texture_area;   /* in network coordinates */
  GArray *labels;       /* that the texture shows, or NULL */
  EgDocument *labelled; /* whose items they are */
  gboolean is_stale;
  gboolean is_large;
  EgJob *painting;
  EgJob *decoding;
};

void eg_canvas_invalidate (EgCanvas *self);
double eg_canvas_get_least_font (EgCanvas *self);
void eg_canvas_size_allocate (GtkWidget *widget, int width, int height, int baseline);
