#include "eg-scene.h"

EgScene *
eg_scene_new (void)
{
  EgScene *self = g_new0 (EgScene, 1);

  self->shapes = g_array_new (FALSE, FALSE, sizeof (EgShape));
  self->strings = g_string_chunk_new (1024);
  self->images = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  self->paths = g_ptr_array_new_with_free_func ((GDestroyNotify) eg_path_free);
  self->bounds = self->sheet = EG_BOX_EMPTY;
  return self;
}

void
eg_scene_free (EgScene *self)
{
  g_array_unref (self->shapes);
  g_string_chunk_free (self->strings);
  g_ptr_array_unref (self->images);
  g_ptr_array_unref (self->paths);
  g_free (self);
}

void
eg_scene_begin (EgScene *self, EgRole role, guint item)
{
  self->role = role;
  self->item = item;
}

static void
add_shape (EgScene *self, EgShape *shape, EgBox outline)
{
  shape->role = self->role;
  shape->item = self->item;
  shape->bounds =
      eg_box_grow (outline, shape->pen.stroke != EG_INK_NONE ? shape->pen.width / 2 : 0);
  self->bounds = eg_box_join (self->bounds, shape->bounds);
  g_array_append_vals (self->shapes, shape, 1);
}

void
eg_scene_add_line (EgScene *self, EgSegment line, EgPen pen)
{
  EgShape shape = {
    .form = EG_FORM_LINE, .pen = pen, .n_points = 2, .points = { line.from, line.to }
  };

  add_shape (self, &shape, eg_box_between (line.from, line.to));
}

void
eg_scene_add_polygon (EgScene *self, const EgPoint *points, guint n_points, EgPen pen)
{
  EgShape shape = { .form = EG_FORM_POLYGON, .pen = pen, .n_points = n_points };
  EgBox outline = EG_BOX_EMPTY;

  g_return_if_fail (n_points <= G_N_ELEMENTS (shape.points));

  for (guint i = 0; i < n_points; i++)
    {
      shape.points[i] = points[i];
      outline = eg_box_join (outline, eg_box_around (points[i], 0, 0));
    }
  add_shape (self, &shape, outline);
}

void
eg_scene_add_circle (EgScene *self, EgPoint centre, double radius, EgPen pen)
{
  EgShape shape = {
    .form = EG_FORM_CIRCLE, .pen = pen, .n_points = 1, .points = { centre }, .radius = radius
  };

  add_shape (self, &shape, eg_box_around (centre, radius, radius));
}

void
eg_scene_add_box (EgScene *self, EgBox box, double radius, EgPen pen)
{
  EgShape shape = { .form = EG_FORM_BOX,
                    .pen = pen,
                    .n_points = 2,
                    .points = { { box.left, box.top }, { box.right, box.bottom } },
                    .radius = fmin (radius, fmin (eg_box_width (box), eg_box_height (box)) / 2) };

  add_shape (self, &shape, box);
}

void
eg_scene_add_path (EgScene *self, const EgPath *path, double scale, EgPoint shift, EgPen pen)
{
  EgShape shape = { .form = EG_FORM_PATH,
                    .pen = pen,
                    .n_points = 1,
                    .points = { shift },
                    .radius = scale,
                    .path = path };
  EgBox box = path->bounds;

  add_shape (self, &shape,
             eg_box_between (eg_point_step (shift, (EgPoint){ box.left, box.top }, scale),
                             eg_point_step (shift, (EgPoint){ box.right, box.bottom }, scale)));
}

void
eg_scene_add_outline (EgScene *self, const GArray *points, EgPen pen)
{
  EgPath *path = eg_path_new_through (points, pen.fill != EG_INK_NONE);

  g_ptr_array_add (self->paths, path);
  eg_scene_add_path (self, path, 1, (EgPoint){ 0, 0 }, pen);
}

void
eg_scene_add_image (EgScene *self, GBytes *image, EgBox box, double opacity)
{
  EgShape shape = { .form = EG_FORM_IMAGE,
                    .n_points = 2,
                    .points = { { box.left, box.top }, { box.right, box.bottom } },
                    .image = image,
                    .opacity = CLAMP (opacity, 0, 1) };

  g_ptr_array_add (self->images, g_bytes_ref (image));
  add_shape (self, &shape, box);
}

void
eg_scene_add_crossed_box (EgScene *self, EgBox box)
{
  const EgPen pen = EG_PEN_NO_IMAGE;

  eg_scene_add_box (self, box, 0, pen);
  eg_scene_add_line (self, (EgSegment){ { box.left, box.top }, { box.right, box.bottom } }, pen);
  eg_scene_add_line (self, (EgSegment){ { box.left, box.bottom }, { box.right, box.top } }, pen);
}

double
eg_scene_add_text (EgScene *self,
                   EgPoint at,
                   EgAlign align,
                   const char *line,
                   EgFont font,
                   EgInk ink)
{
  if (*line == '\0')
    return 0;

  double width = eg_text_measure (line, font);
  double left = at.x - width * align / 2;
  EgShape shape = { .form = EG_FORM_TEXT,
                    .pen = { .fill = ink },
                    .n_points = 1,
                    .points = { { at.x, at.y + font.size * EG_BASELINE } },
                    .text = g_string_chunk_insert (self->strings, line),
                    .font = font,
                    .align = align };

  add_shape (self, &shape, (EgBox){ left, at.y, left + width, at.y + font.size * EG_LINE_HEIGHT });
  return width;
}

double
eg_scene_add_paragraph (EgScene *self,
                        EgPoint at,
                        double width,
                        const char *text,
                        EgFont font,
                        EgInk ink)
{
  g_auto (GStrv) lines = eg_text_wrap (text, font, width);

  for (GStrv line = lines; *text != '\0' && *line != NULL; line++)
    {
      eg_scene_add_text (self, at, EG_ALIGN_LEFT, *line, font, ink);
      at.y += font.size * EG_LINE_HEIGHT * 1.1;
    }
  return at.y;
}

void
eg_scene_add_gauge (EgScene *self, EgBox box, double fraction, gboolean is_over)
{
  double radius = eg_box_height (box) / 3;

  eg_scene_add_box (self, box, radius, (EgPen){ .fill = EG_INK_TRACK });
  box.right = box.left + eg_box_width (box) * MIN (fraction, 1);
  if (fraction > 0)
    eg_scene_add_box (self, box, radius, (EgPen){ .fill = is_over ? EG_INK_FAULT : EG_INK_GAUGE });
}

void
eg_scene_add_scene (EgScene *self, const EgScene *other, double scale, EgPoint shift)
{
  for (guint i = 0; i < other->shapes->len; i++)
    {
      EgShape shape = *eg_scene_shape (other, i);
      EgBox bounds = shape.bounds;

      for (guint j = 0; j < shape.n_points; j++)
        shape.points[j] = eg_point_step (shift, shape.points[j], scale);
      shape.bounds =
          eg_box_between (eg_point_step (shift, (EgPoint){ bounds.left, bounds.top }, scale),
                          eg_point_step (shift, (EgPoint){ bounds.right, bounds.bottom }, scale));
      shape.pen.width *= scale;
      shape.radius *= scale;
      shape.font.size *= scale;
      if (shape.text != NULL)
        shape.text = g_string_chunk_insert (self->strings, shape.text);
      if (shape.image != NULL)
        g_ptr_array_add (self->images, g_bytes_ref (shape.image));
      self->bounds = eg_box_join (self->bounds, shape.bounds);
      g_array_append_val (self->shapes, shape);
    }
  for (guint i = 0; i < other->paths->len; i++)
    g_ptr_array_add (self->paths, eg_path_ref (other->paths->pdata[i]));
  self->n_left_out += other->n_left_out;
}

void
eg_pen_get_dashes (const EgPen *self, double lengths[2])
{
  lengths[0] = self->width * (self->dash == EG_DASH_DOTS ? 0.1 : 3);
  lengths[1] = self->width * (self->dash == EG_DASH_DOTS ? 2.4 : 3);
}
