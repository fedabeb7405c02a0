#include "eg-web-shapes.h"

#include "eg-image-tone.h"
#include "eg-write.h"

struct EgWebShapes
{
  EgPalette palette;
  GHashTable *classes; /* the text of a rule to its number, plus one */
  GHashTable *defined; /* a path or an image to its number, plus one */
  GString *rules, *definitions;
  GPtrArray *paths; /* kept, so that no later one has the same address */
};

EgWebShapes *
eg_web_shapes_new (EgPalette palette)
{
  EgWebShapes *self = g_new (EgWebShapes, 1);

  *self = (EgWebShapes){ palette,
                         g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL),
                         g_hash_table_new (NULL, NULL),
                         g_string_new (NULL),
                         g_string_new (NULL),
                         g_ptr_array_new_with_free_func ((GDestroyNotify) eg_path_free) };
  return self;
}

void
eg_web_shapes_free (EgWebShapes *self)
{
  g_hash_table_unref (self->classes);
  g_hash_table_unref (self->defined);
  g_string_free (self->rules, TRUE);
  g_string_free (self->definitions, TRUE);
  g_ptr_array_unref (self->paths);
  g_free (self);
}

static void
write_number (GString *out, const char *before, double value, double precision)
{
  g_string_append (out, before);
  eg_write_double (out, round (value * precision) / precision + 0.0);
}

static void
write_point (GString *out, const char *before, const char *between, EgPoint point)
{
  write_number (out, before, point.x, 10);
  write_number (out, between, point.y, 10);
}

static void
write_ink (const EgWebShapes *self, GString *rule, EgInk ink, gboolean is_stroke)
{
  if (ink != EG_INK_NONE)
    g_string_append_printf (rule, "%s:#%06x%02x;", is_stroke ? "stroke" : "fill",
                            eg_palette_get (self->palette, ink),
                            (guint) round (255 * eg_ink_get_opacity (ink, is_stroke)));
}

static void
write_class (EgWebShapes *self, GString *out, const EgShape *shape)
{
  static const char *const anchors[] = { "start", "middle", "end" };
  g_autoptr (GString) rule = g_string_new (NULL);
  double dashes[2];

  write_ink (self, rule, shape->pen.fill, FALSE);
  write_ink (self, rule, shape->pen.stroke, TRUE);
  if (shape->pen.stroke != EG_INK_NONE)
    write_number (rule, "stroke-width:",
                  shape->pen.width / (shape->form == EG_FORM_PATH ? shape->radius : 1), 10);
  if (shape->pen.dash != EG_DASH_NONE)
    {
      eg_pen_get_dashes (&shape->pen, dashes);
      write_point (rule, ";stroke-dasharray:", " ", (EgPoint){ dashes[0], dashes[1] });
    }
  if (shape->form == EG_FORM_TEXT)
    {
      write_number (rule, "font-size:", shape->font.size, 100);
      g_string_append_printf (rule, "px;text-anchor:%s;font-weight:%s", anchors[shape->align],
                              shape->font.bold ? "bold" : "normal");
    }

  guint number = GPOINTER_TO_UINT (g_hash_table_lookup (self->classes, rule->str));
  if (number == 0)
    {
      number = g_hash_table_size (self->classes) + 1;
      g_hash_table_insert (self->classes, g_strdup (rule->str), GUINT_TO_POINTER (number));
      g_string_append_printf (self->rules, ".p%u{%s}\n", number, rule->str);
    }
  g_string_append_printf (out, "\" class=\"p%u\"", number);
}

static void
define_path (GString *out, const EgPath *path, guint number)
{
  g_string_append_printf (out, "<path id=\"d%u\" d=\"", number);
  for (guint i = 0; i < path->steps->len; i++)
    {
      EgStep step = g_array_index (path->steps, EgStep, i);

      g_string_append_c (out, "MLCZ"[step.kind]);
      for (guint j = 0; j < step.n_points; j++)
        write_point (out, j > 0 ? " " : "", " ", step.points[j]);
    }
  g_string_append (out, "\"/>");
}

/* In a unit square. One that is damaged is an empty group. */
static void
define_image (EgWebShapes *self, GBytes *bytes, guint number)
{
  g_autoptr (EgMipmap) image = eg_mipmap_get (bytes);
  g_autoptr (GBytes) file = image != NULL ? eg_image_tone_to_file (image, self->palette) : NULL;
  g_autofree char *data =
      file != NULL ? g_base64_encode (g_bytes_get_data (file, NULL), g_bytes_get_size (file))
                   : NULL;

  if (data == NULL)
    g_string_append_printf (self->definitions, "<g id=\"d%u\"/>", number);
  else
    g_string_append_printf (self->definitions,
                            "<image id=\"d%u\" width=\"1\" height=\"1\" "
                            "preserveAspectRatio=\"none\" href=\"data:image/%s;base64,%s\"/>",
                            number, image->file.is_jpeg ? "jpeg" : "png", data);
}

static void
write_use (EgWebShapes *self, GString *out, const EgShape *shape)
{
  gboolean is_path = shape->form == EG_FORM_PATH;
  gpointer key = is_path ? (gpointer) shape->path : shape->image;
  guint number = GPOINTER_TO_UINT (g_hash_table_lookup (self->defined, key));

  if (number == 0)
    {
      number = g_hash_table_size (self->defined) + 1;
      g_hash_table_insert (self->defined, key, GUINT_TO_POINTER (number));
      if (is_path)
        {
          define_path (self->definitions, shape->path, number);
          g_ptr_array_add (self->paths, eg_path_ref (key));
        }
      else
        define_image (self, shape->image, number);
    }
  g_string_append_printf (out, "<use href=\"#d%u\"", number);
  if (!is_path)
    {
      write_number (out, " opacity=\"", shape->opacity, 100);
      g_string_append_c (out, '"');
    }
  write_point (out, " transform=\"translate(", " ", shape->points[0]);
  if (is_path)
    write_number (out, ")scale(", shape->radius, 100);
  else
    write_point (out, ")scale(", " ", eg_point_minus (shape->points[1], shape->points[0]));
  g_string_append_c (out, ')');
}

/* Each leaves its last attribute open. */
static void
write_start (EgWebShapes *self, GString *out, const EgShape *shape)
{
  switch (shape->form)
    {
    case EG_FORM_CIRCLE:
      write_point (out, "<circle cx=\"", "\" cy=\"", shape->points[0]);
      write_number (out, "\" r=\"", shape->radius, 10);
      break;
    case EG_FORM_BOX:
      write_point (out, "<rect x=\"", "\" y=\"", shape->points[0]);
      write_point (out, "\" width=\"", "\" height=\"",
                   eg_point_minus (shape->points[1], shape->points[0]));
      write_number (out, "\" rx=\"", shape->radius, 10);
      break;
    case EG_FORM_TEXT:
      write_point (out, "<text x=\"", "\" y=\"", shape->points[0]);
      write_number (out, "\" textLength=\"", eg_box_width (shape->bounds), 10);
      g_string_append (out, "\" lengthAdjust=\"spacingAndGlyphs");
      break;
    case EG_FORM_PATH:
    case EG_FORM_IMAGE:
      write_use (self, out, shape);
      break;
    default:
      for (guint i = 0; i < shape->n_points; i++)
        write_point (out, i == 0 ? "<path d=\"M" : " ", " ", shape->points[i]);
      g_string_append (out, shape->form == EG_FORM_POLYGON ? "Z" : "");
    }
}

guint
eg_web_shapes_write_item (EgWebShapes *self, GString *out, const EgScene *scene, guint first)
{
  const EgShape *start = eg_scene_shape (scene, first);
  guint i = first;

  for (; i < scene->shapes->len && eg_scene_shape (scene, i)->role == start->role &&
         eg_scene_shape (scene, i)->item == start->item;
       i++)
    {
      const EgShape *shape = eg_scene_shape (scene, i);

      write_start (self, out, shape);
      write_class (self, out, shape);
      if (shape->form == EG_FORM_TEXT)
        eg_write_xml_text (g_string_append_c (out, '>'), shape->text);
      g_string_append (out, shape->form == EG_FORM_TEXT ? "</text>" : "/>");
    }
  return i;
}

void
eg_web_shapes_open (GString *out, EgBox box, const char *attributes)
{
  EgPoint size = { eg_box_width (box), eg_box_height (box) };

  write_point (out, "<svg viewBox=\"", " ", eg_box_get_corner (box, 0));
  write_point (out, " ", " ", size);
  write_point (out, "\" width=\"", "\" height=\"", size);
  g_string_append_printf (out, "\"%s>", attributes);
}

void
eg_web_shapes_write_scene (EgWebShapes *self, GString *out, const EgScene *scene)
{
  if (eg_box_is_empty (scene->bounds))
    return;
  eg_web_shapes_open (out, eg_box_grow (scene->bounds, 2), "");
  for (guint i = 0; i < scene->shapes->len;)
    i = eg_web_shapes_write_item (self, out, scene, i);
  g_string_append (out, "</svg>\n");
}

const char *
eg_web_shapes_get_rules (const EgWebShapes *self)
{
  return self->rules->str;
}

const char *
eg_web_shapes_get_definitions (const EgWebShapes *self)
{
  return self->definitions->str;
}
