#include "eg-minimap.h"

#include "eg-paint-cairo.h"
#include "eg-pixels.h"
#include "eg-widgets.h"

#define WIDTH 176
#define HEIGHT 120
#define PADDING 8.0
#define MOST_ITEMS 4000
#define NARROWEST_CANVAS 420 /* with room for the zoom control beside it */
#define SMALLEST_EXCESS 1.3

struct _EgMinimap
{
  GtkWidget parent_instance;

  EgCanvas *canvas;   /* not owned */
  EgDiagram *diagram; /* that the texture shows */
  GdkTexture *texture;
  EgPoint drag_start;
};

G_DEFINE_FINAL_TYPE (EgMinimap, eg_minimap, GTK_TYPE_WIDGET)

static EgCamera
get_camera (EgMinimap *self)
{
  return eg_camera_fit (eg_canvas_get_diagram (self->canvas)->bounds,
                        eg_box_grow ((EgBox){ 0, 0, WIDTH, HEIGHT }, -PADDING), 1);
}

/* An even sample of a huge network looks the same at this size. */
static GdkTexture *
paint_texture (EgMinimap *self)
{
  const EgNetwork *network = self->diagram->network;
  double scale = eg_pixels_get_scale (GTK_WIDGET (self));
  cairo_surface_t *surface = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, (int) round (WIDTH * scale), (int) round (HEIGHT * scale));
  cairo_t *cr = cairo_create (surface);
  EgCamera camera = get_camera (self);
  gboolean is_sparse = network->nodes->len < MOST_ITEMS / 4;
  int size = is_sparse ? 3 : 1;

  cairo_scale (cr, scale, scale);
  cairo_set_line_width (cr, 0.8);
  eg_paint_set_ink (cr, eg_style_get_palette (), EG_INK_IDLE);
  for (guint i = 0; is_sparse && i < MIN (network->links->len, MOST_ITEMS); i++)
    {
      EgPoint from = eg_camera_to_screen (
          camera, eg_network_locate (network, eg_network_link (network, i)->from));
      EgPoint to = eg_camera_to_screen (
          camera, eg_network_locate (network, eg_network_link (network, i)->to));

      if (eg_diagram_is_open (self->diagram, i))
        continue;
      cairo_move_to (cr, from.x, from.y);
      cairo_line_to (cr, to.x, to.y);
      cairo_stroke (cr);
    }
  for (guint i = 0; i < network->nodes->len; i += network->nodes->len / MOST_ITEMS + 1)
    {
      EgKind kind = eg_network_node (network, i)->kind;
      EgPoint at = eg_camera_to_screen (camera, eg_network_locate (network, i));
      EgInk ink = kind == EG_KIND_SOURCE ? EG_INK_GAUGE
                  : kind == EG_KIND_SINK ? EG_INK_SINK
                                         : EG_INK_IDLE;

      eg_paint_set_ink (cr, eg_style_get_palette (),
                        self->diagram->node_marks[i].tone == EG_TONE_FAULT ? EG_INK_FAULT : ink);
      cairo_rectangle (cr, round (at.x - size / 2.0), round (at.y - size / 2.0), size, size);
      cairo_fill (cr);
    }
  cairo_destroy (cr);
  return eg_texture_from_surface (surface);
}

static void
forget_texture (EgMinimap *self)
{
  g_clear_pointer (&self->diagram, eg_diagram_unref);
  g_clear_object (&self->texture);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
eg_minimap_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  EgMinimap *self = EG_MINIMAP (widget);
  g_autoptr (EgScene) scene = eg_scene_new ();
  EgBox seen = eg_canvas_get_visible (self->canvas);
  EgBox box = eg_box_between (
      eg_camera_to_screen (get_camera (self), (EgPoint){ seen.left, seen.top }),
      eg_camera_to_screen (get_camera (self), (EgPoint){ seen.right, seen.bottom }));

  if (self->diagram == NULL)
    {
      self->diagram = eg_diagram_ref (eg_canvas_get_diagram (self->canvas));
      self->texture = paint_texture (self);
    }
  eg_snapshot_append_image (snapshot, widget, self->texture, (EgBox){ 0, 0, WIDTH, HEIGHT });
  box = (EgBox){ CLAMP (box.left, 1, WIDTH - 3), CLAMP (box.top, 1, HEIGHT - 3),
                 CLAMP (box.right, 3, WIDTH - 1), CLAMP (box.bottom, 3, HEIGHT - 1) };
  eg_scene_add_box (scene, box, 2, (EgPen){ EG_INK_SELECTION, EG_INK_HALO, 1.4, EG_DASH_NONE });
  eg_snapshot_append_scene (snapshot, widget, scene);
}

static void
on_drag_update (EgMinimap *self, double dx, double dy)
{
  EgPoint target = eg_camera_to_network (get_camera (self),
                                         (EgPoint){ CLAMP (self->drag_start.x + dx, 0, WIDTH),
                                                    CLAMP (self->drag_start.y + dy, 0, HEIGHT) });

  eg_canvas_set_camera (
      self->canvas,
      eg_camera_aim (target, eg_box_centre (eg_widget_get_box (GTK_WIDGET (self->canvas))),
                     eg_canvas_get_camera (self->canvas).zoom));
}

static void
on_drag_begin (EgMinimap *self, double x, double y)
{
  self->drag_start = (EgPoint){ x, y };
  on_drag_update (self, 0, 0);
}

void
eg_minimap_update (EgMinimap *self, EgCanvas *canvas)
{
  EgBox all = eg_canvas_get_diagram (canvas)->bounds;
  EgBox seen = eg_canvas_get_visible (canvas);
  gboolean is_larger = eg_box_width (all) > SMALLEST_EXCESS * eg_box_width (seen) ||
                       eg_box_height (all) > SMALLEST_EXCESS * eg_box_height (seen);
  gboolean is_needed = !eg_box_is_empty (all) && eg_box_width (seen) > 0 &&
                       gtk_widget_get_width (GTK_WIDGET (canvas)) > NARROWEST_CANVAS &&
                       (is_larger || !eg_box_overlaps (eg_box_grow (all, 1), seen));

  self->canvas = canvas;
  if (self->diagram != eg_canvas_get_diagram (canvas))
    forget_texture (self);

  /* This avoids the "visible" property, which must not change while GTK allocates sizes. */
  gtk_widget_set_opacity (GTK_WIDGET (self), is_needed);
  gtk_widget_set_can_target (GTK_WIDGET (self), is_needed);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
eg_minimap_measure (GtkWidget *widget,
                    GtkOrientation orientation,
                    int for_size,
                    int *minimum,
                    int *natural,
                    int *minimum_baseline,
                    int *natural_baseline)
{
  *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL ? WIDTH : HEIGHT;
}

static void
eg_minimap_dispose (GObject *object)
{
  forget_texture (EG_MINIMAP (object));
  G_OBJECT_CLASS (eg_minimap_parent_class)->dispose (object);
}

static void
eg_minimap_class_init (EgMinimapClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = eg_minimap_dispose;
  GTK_WIDGET_CLASS (klass)->snapshot = eg_minimap_snapshot;
  GTK_WIDGET_CLASS (klass)->measure = eg_minimap_measure;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void
eg_minimap_init (EgMinimap *self)
{
  GtkGesture *drag = gtk_gesture_drag_new ();

  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drag));
  gtk_widget_set_opacity (GTK_WIDGET (self), 0);
  eg_style_watch (GTK_WIDGET (self), G_CALLBACK (forget_texture));
  eg_pixels_watch_scale (GTK_WIDGET (self), G_CALLBACK (forget_texture));
}
