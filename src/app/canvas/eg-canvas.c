#include "eg-canvas-private.h"

#include "eg-backdrop.h"
#include "eg-drawing.h"
#include "eg-item-text.h"
#include "eg-job.h"
#include "eg-legend.h"
#include "eg-overlay.h"
#include "eg-page-setup.h"
#include "eg-pixels.h"
#include "eg-settings.h"
#include "eg-site-image.h"
#include "eg-symbols.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

#define SPARE_MARGIN 0.2 /* painted round a large picture, so that panning shows no edge */
#define MOST_SELECTED_ON_TOP 150
#define LEAST_FONT 9.5
#define SLIDE_WIDTH 1280.0 /* in pixels at 96 to the inch */
#define KEY_WIDTH 17.0     /* in ems */
#define KEY_CLEARANCE 70.0 /* for the controls below it */

G_DEFINE_FINAL_TYPE (EgCanvas, eg_canvas, GTK_TYPE_WIDGET)

enum
{
  CAMERA_CHANGED,
  OVERLAY,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

typedef struct
{
  EgBackdrop backdrop;
  GdkTexture *texture;
  GArray *labels;
} Painting;

void
eg_canvas_invalidate (EgCanvas *self)
{
  self->is_stale = TRUE;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static EgDiagram *
get_shown (EgCanvas *self)
{
  return self->preview != NULL ? self->preview : self->coloured;
}

static void
recolour (EgCanvas *self)
{
  g_clear_pointer (&self->coloured, eg_diagram_unref);
  self->coloured = eg_diagram_new_coloured (self->diagram, eg_settings_get_colouring ());
  eg_canvas_invalidate (self);
}

/* A screen that is presented stands for a slide, on which no text is under 14 pt. */
double
eg_canvas_get_least_font (EgCanvas *self)
{
  GtkWidget *window = GTK_WIDGET (gtk_widget_get_root (GTK_WIDGET (self)));

  if (!self->is_presenting || window == NULL)
    return LEAST_FONT;
  return fmax (LEAST_FONT, 2 * EG_LEAST_FONT * gtk_widget_get_width (window) / SLIDE_WIDTH);
}

static void
add_colour_key (EgCanvas *self, EgScene *scene)
{
  EgFont font = EG_FONT (fmax (12, eg_canvas_get_least_font (self)), FALSE);
  EgBox screen = eg_widget_get_box (GTK_WIDGET (self));
  g_autoptr (EgScene) key = eg_scene_new ();

  if (self->coloured->colours == NULL)
    return;
  eg_legend_add_colours (key, self->coloured, (EgPoint){ 0, 0 }, KEY_WIDTH * font.size, font);
  if (eg_box_is_empty (key->bounds))
    return;

  EgBox plate = eg_box_grow (key->bounds, 8);
  EgPoint shift = { screen.right - 12 - plate.right,
                    screen.bottom - (self->is_presenting ? 12 : KEY_CLEARANCE) - plate.bottom };
  eg_scene_add_box (scene, eg_camera_box_to_screen ((EgCamera){ { -shift.x, -shift.y }, 1 }, plate),
                    8, (EgPen){ EG_INK_TRACK, EG_INK_GROUND, 1, EG_DASH_NONE });
  eg_scene_add_scene (scene, key, 1, shift);
}

static EgView
make_view (EgCanvas *self, EgBox area)
{
  return eg_view_for_screen (self->diagram, self->camera, area, eg_canvas_get_least_font (self));
}

/* None while the picture is of another version of the document, whose items may be others. */
static const GArray *
get_labels (EgCanvas *self)
{
  return self->labelled == get_shown (self)->document ? self->labels : NULL;
}

static void
forget_labels (EgCanvas *self)
{
  g_clear_pointer (&self->labels, g_array_unref);
  g_clear_pointer (&self->labelled, eg_document_unref);
}

static gboolean
is_selection_large (EgCanvas *self)
{
  return self->selection != NULL && eg_selection_get_size (self->selection) > MOST_SELECTED_ON_TOP;
}

static void
painting_free (gpointer data)
{
  g_autofree Painting *painting = data;

  eg_diagram_unref (painting->backdrop.diagram);
  g_clear_pointer (&painting->backdrop.selection, eg_selection_free);
  g_clear_object (&painting->texture);
  g_clear_pointer (&painting->labels, g_array_unref);
}

static void
paint (gpointer data, EgJob *job)
{
  Painting *painting = data;

  painting->texture =
      eg_texture_from_surface (eg_backdrop_paint (&painting->backdrop, &painting->labels));
}

static void
show_painting (EgCanvas *self, Painting *painting)
{
  g_set_object (&self->texture, painting->texture);
  self->texture_area = eg_camera_box_to_network (painting->backdrop.view.camera,
                                                 eg_backdrop_get_extent (&painting->backdrop));
  forget_labels (self);
  self->labels = g_steal_pointer (&painting->labels);
  self->labelled = eg_document_ref (painting->backdrop.diagram->document);
}

static void
on_painted (gpointer data, gpointer owner)
{
  EgCanvas *self = owner;

  self->painting = NULL;
  show_painting (self, data);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
decode (gpointer image, EgJob *job)
{
  eg_site_image_prepare (image);
}

static void
on_decoded (gpointer image, gpointer owner)
{
  EgCanvas *self = owner;

  self->decoding = NULL;
  if (!self->is_presenting && eg_site_image_is_ready (image) && !eg_site_image_prepare (image))
    eg_widget_toast (GTK_WIDGET (self),
                     _ ("The site plan’s picture is damaged or too large to be shown"));
  eg_canvas_invalidate (self);
}

/* Returns FALSE while the site plan's image is being decoded. */
static gboolean
prepare_plan (EgCanvas *self)
{
  static const EgJobType type = { decode, on_decoded, (GDestroyNotify) g_bytes_unref };
  const EgSitePlan *plan = eg_document_get_plan (self->diagram->document);

  if (plan == NULL || eg_site_image_is_ready (plan->image))
    return TRUE;
  if (self->decoding == NULL)
    self->decoding = eg_job_start (&type, g_bytes_ref (plan->image), self);
  return FALSE;
}

static void
add_cover (EgCanvas *self, GtkWidget *cover, EgView *view)
{
  graphene_rect_t place;

  if (gtk_widget_get_mapped (cover) && gtk_widget_compute_bounds (cover, GTK_WIDGET (self), &place))
    view->covers[view->n_covers++] =
        (EgBox){ place.origin.x, place.origin.y, place.origin.x + place.size.width,
                 place.origin.y + place.size.height };
}

static Painting *
painting_new (EgCanvas *self, EgBox area)
{
  Painting *painting = g_new0 (Painting, 1);

  painting->backdrop = (EgBackdrop){
    .diagram = eg_diagram_ref (get_shown (self)),
    .view = make_view (self, area),
    .selection = is_selection_large (self) ? eg_selection_copy (self->selection) : NULL,
    .area = area,
    .scale = eg_pixels_get_scale (GTK_WIDGET (self)),
    .palette = eg_style_get_palette (),
    .has_grid = !self->is_presenting,
  };
  painting->backdrop.view.skips_plan_image = !prepare_plan (self);
  for (guint i = 0; i < self->n_covers; i++)
    add_cover (self, self->covers[i], &painting->backdrop.view);

  g_autoptr (EgScene) key = eg_scene_new ();
  add_colour_key (self, key);
  if (!eg_box_is_empty (key->bounds))
    painting->backdrop.view.covers[painting->backdrop.view.n_covers++] = key->bounds;
  return painting;
}

static void
repaint (EgCanvas *self, const EgView *view)
{
  static const EgJobType type = { paint, on_painted, painting_free };
  EgBox area = eg_widget_get_box (GTK_WIDGET (self));

  self->is_large = eg_drawing_count_visible (self->diagram, view) > EG_BACKDROP_QUICK_ITEMS;
  if (self->is_large && self->painting != NULL)
    return;
  self->is_stale = FALSE;
  g_clear_pointer (&self->painting, eg_job_abandon);

  Painting *painting = painting_new (
      self, self->is_large ? eg_box_grow (area, floor (SPARE_MARGIN * area.bottom)) : area);
  if (self->is_large)
    {
      painting->backdrop.view.frame = view->frame;
      self->painting = eg_job_start (&type, painting, self);
      return;
    }
  paint (painting, NULL);
  show_painting (self, painting);
  painting_free (painting);
}

/* A large picture would lag behind the pointer, so moved nodes are only sketched on top of it. */
static gboolean
is_sketching (EgCanvas *self)
{
  return self->gesture != NULL && self->is_large && self->preview == NULL &&
         eg_gesture_get_feedback (self->gesture)->moved != NULL &&
         eg_selection_count (self->selection, EG_DOMAIN_NODE) > 0;
}

static void
update_preview (EgCanvas *self)
{
  gboolean has_preview =
      self->gesture != NULL && eg_gesture_has_preview (self->gesture) && !is_sketching (self);

  self->is_preview_stale = FALSE;
  self->is_stale |= has_preview || self->preview != NULL;
  g_clear_pointer (&self->preview, eg_diagram_unref);
  self->preview = has_preview ? eg_gesture_make_preview (self->gesture) : NULL;
}

static void
append_backdrop (EgCanvas *self, GtkSnapshot *snapshot, EgBox screen)
{
  guint32 ground = eg_palette_get (eg_style_get_palette (), EG_INK_GROUND);
  EgPoint corner = eg_camera_to_screen (
      self->camera, (EgPoint){ self->texture_area.left, self->texture_area.top });
  double width = eg_box_width (self->texture_area) * self->camera.zoom;
  double height = eg_box_height (self->texture_area) * self->camera.zoom;

  gtk_snapshot_append_color (
      snapshot,
      &(GdkRGBA){ (float) (ground >> 16) / 255, (float) (ground >> 8 & 0xff) / 255,
                  (float) (ground & 0xff) / 255, 1 },
      &GRAPHENE_RECT_INIT (0, 0, (float) screen.right, (float) screen.bottom));
  if (self->texture != NULL && width > screen.right / 20 && width < screen.right * 20 &&
      eg_box_overlaps (screen, (EgBox){ corner.x, corner.y, corner.x + width, corner.y + height }))
    eg_snapshot_append_image (snapshot, GTK_WIDGET (self), self->texture,
                              (EgBox){ corner.x, corner.y, corner.x + width, corner.y + height });
}

static void
eg_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  EgCanvas *self = EG_CANVAS (widget);
  EgBox screen = eg_widget_get_box (widget);
  EgView view = make_view (self, screen);
  g_autoptr (EgScene) overlay = eg_scene_new ();

  if (self->is_preview_stale)
    update_preview (self);
  if (self->is_stale)
    repaint (self, &view);
  append_backdrop (self, snapshot, screen);

  if (is_sketching (self))
    eg_overlay_add_moved (overlay, self->diagram, &view, eg_gesture_get_feedback (self->gesture));
  if (self->selection != NULL && !is_selection_large (self))
    eg_overlay_add_selection (overlay, get_shown (self), &view, get_labels (self), self->selection);
  add_colour_key (self, overlay);
  g_signal_emit (self, signals[OVERLAY], 0, overlay, &view);
  eg_snapshot_append_scene (snapshot, widget, overlay);
}

static gboolean
eg_canvas_query_tooltip (GtkWidget *widget, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  EgCanvas *self = EG_CANVAS (widget);
  const EgDiagram *diagram = self->diagram;
  EgPointer pointer = eg_canvas_make_pointer (self, (EgPoint){ x, y }, 0);
  EgItem item = eg_pick_item (diagram, &pointer);

  if (by_keyboard || self->gesture != NULL ||
      (item.domain != EG_DOMAIN_NODE && item.domain != EG_DOMAIN_LINK) || !eg_item_exists (item))
    return FALSE;

  g_autofree char *name = eg_item_text_name (diagram->document, diagram->flow, item);
  g_autofree char *item_text = eg_item_text_describe (diagram->network, diagram->flow, item);
  g_autofree char *markup =
      g_markup_printf_escaped ("<b>%s</b>%s%s", name, *item_text != '\0' ? "\n" : "", item_text);
  gtk_tooltip_set_markup (tooltip, markup);
  gtk_tooltip_set_tip_area (tooltip, &(GdkRectangle){ x - 12, y - 12, 24, 24 });
  return TRUE;
}

void
eg_canvas_set_presenting (EgCanvas *self)
{
  self->is_presenting = TRUE;
  gtk_widget_set_has_tooltip (GTK_WIDGET (self), FALSE);
}

EgDiagram *
eg_canvas_get_diagram (EgCanvas *self)
{
  return self->diagram;
}

void
eg_canvas_set_diagram (EgCanvas *self, EgDiagram *diagram, const EgSelection *selection)
{
  g_autoptr (EgDiagram) old = g_steal_pointer (&self->diagram);
  gboolean was_large = is_selection_large (self);

  self->diagram = eg_diagram_ref (diagram);
  g_clear_pointer (&self->selection, eg_selection_free);
  self->selection = selection != NULL ? eg_selection_copy (selection) : NULL;
  if (diagram != old)
    recolour (self);
  if (was_large || is_selection_large (self))
    self->is_stale = TRUE;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
eg_canvas_follow_gesture (EgCanvas *self, const EgGesture *gesture)
{
  self->gesture = gesture;
  self->is_preview_stale = TRUE;
  if (gesture == NULL)
    update_preview (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
eg_canvas_add_cover (EgCanvas *self, GtkWidget *cover, gboolean is_side)
{
  g_return_if_fail (self->n_covers + 1 < EG_MOST_COVERS);
  self->covers[self->n_covers++] = cover;
  if (is_side)
    self->side = cover;

  /* A new allocation fits and paints afresh. */
  g_signal_connect_object (cover, "notify::visible", G_CALLBACK (gtk_widget_queue_allocate), self,
                           G_CONNECT_SWAPPED);
}

EgPointer
eg_canvas_make_pointer (EgCanvas *self, EgPoint on_screen, GdkModifierType modifiers)
{
  EgView view = make_view (self, (EgBox){ 0 });

  return (EgPointer){
    .at = eg_camera_to_network (self->camera, on_screen),
    .pixel = 1 / self->camera.zoom,
    .radius = EG_GLYPH_RADIUS * view.symbol_scale / self->camera.zoom,
    .text_unit = view.text_scale / self->camera.zoom,
    .labels = get_labels (self),
    .visible = eg_canvas_get_visible (self),
    .extends = (modifiers & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) != 0,
    .is_free = (modifiers & GDK_ALT_MASK) != 0,
  };
}

static void
eg_canvas_finalize (GObject *object)
{
  EgCanvas *self = EG_CANVAS (object);

  g_clear_pointer (&self->painting, eg_job_abandon);
  g_clear_pointer (&self->decoding, eg_job_abandon);
  g_clear_pointer (&self->diagram, eg_diagram_unref);
  g_clear_pointer (&self->coloured, eg_diagram_unref);
  g_clear_pointer (&self->preview, eg_diagram_unref);
  forget_labels (self);
  g_clear_pointer (&self->selection, eg_selection_free);
  g_clear_object (&self->texture);
  G_OBJECT_CLASS (eg_canvas_parent_class)->finalize (object);
}

static void
eg_canvas_class_init (EgCanvasClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = eg_canvas_finalize;
  widget_class->snapshot = eg_canvas_snapshot;
  widget_class->size_allocate = eg_canvas_size_allocate;
  widget_class->query_tooltip = eg_canvas_query_tooltip;
  gtk_widget_class_set_css_name (widget_class, "canvas");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  signals[CAMERA_CHANGED] = g_signal_new ("camera-changed", EG_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0,
                                          NULL, NULL, NULL, G_TYPE_NONE, 0);
  signals[OVERLAY] = g_signal_new ("overlay", EG_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 2, G_TYPE_POINTER, G_TYPE_POINTER);
}

static void
eg_canvas_init (EgCanvas *self)
{
  g_autoptr (EgDocument) empty = eg_document_new ();
  GtkWidget *widget = GTK_WIDGET (self);

  self->diagram = eg_diagram_new (empty, NULL, NULL);
  self->camera.zoom = 1;
  recolour (self);
  g_signal_connect_object (eg_settings_get (), "changed::link-colours", G_CALLBACK (recolour), self,
                           G_CONNECT_SWAPPED);
  gtk_widget_set_focusable (widget, TRUE);
  gtk_widget_set_has_tooltip (widget, TRUE);
  gtk_widget_set_overflow (widget, GTK_OVERFLOW_HIDDEN);
  eg_style_watch (widget, G_CALLBACK (eg_canvas_invalidate));
  eg_pixels_watch_scale (widget, G_CALLBACK (eg_canvas_invalidate));
}
