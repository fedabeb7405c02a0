#include "eg-paint-svg.h"

#include "eg-image-tone.h"
#include "eg-write.h"

static void
write_length (GString *out, const char *name, double value)
{
  g_string_append_printf (out, " %s=\"", name);
  eg_page_setup_write_number (out, value);
  g_string_append_c (out, '"');
}

static void
write_pair (GString *out, const char *before, double x, double y)
{
  g_string_append (out, before);
  eg_page_setup_write_number (out, x);
  g_string_append_c (out, ' ');
  eg_page_setup_write_number (out, y);
}

static void
write_ink (GString *out, EgInk ink, gboolean is_stroke, EgPalette palette)
{
  g_string_append_printf (out, " %s=\"#%06x\"", is_stroke ? "stroke" : "fill",
                          eg_palette_get (palette, ink));
  if (eg_ink_get_opacity (ink, is_stroke) < 1)
    write_length (out, is_stroke ? "stroke-opacity" : "fill-opacity",
                  eg_ink_get_opacity (ink, is_stroke));
}

static void
write_pen (GString *out, const EgPen *pen, EgPalette palette)
{
  double dashes[2];

  if (pen->fill != EG_INK_NONE)
    write_ink (out, pen->fill, FALSE, palette);
  if (pen->stroke == EG_INK_NONE)
    return;
  write_ink (out, pen->stroke, TRUE, palette);
  write_length (out, "stroke-width", pen->width);
  if (pen->dash != EG_DASH_NONE)
    {
      eg_pen_get_dashes (pen, dashes);
      write_pair (out, " stroke-dasharray=\"", dashes[0], dashes[1]);
      g_string_append_c (out, '"');
    }
}

static void
write_box (GString *out, const char *start, EgBox box)
{
  g_string_append (out, start);
  write_length (out, "x", box.left);
  write_length (out, "y", box.top);
  write_length (out, "width", eg_box_width (box));
  write_length (out, "height", eg_box_height (box));
}

static void
write_text (GString *out, const EgShape *shape, EgPalette palette)
{
  /* Viewers disagree on which end of right-to-left text is its start, but not on its middle. */
  gboolean is_reversed = eg_text_is_right_to_left (shape->text);
  EgAlign align = is_reversed ? EG_ALIGN_CENTRE : shape->align;

  g_string_append (out, "<text");
  write_length (out, "x", is_reversed ? eg_box_centre (shape->bounds).x : shape->points[0].x);
  write_length (out, "y", shape->points[0].y);
  write_length (out, "font-size", shape->font.size);
  if (shape->font.bold)
    g_string_append (out, " font-weight=\"bold\"");
  if (align != EG_ALIGN_LEFT)
    g_string_append_printf (out, " text-anchor=\"%s\"",
                            align == EG_ALIGN_CENTRE ? "middle" : "end");
  if (is_reversed)
    g_string_append (out, " direction=\"rtl\"");

  /* Viewers that know this keep a substitute font to the same width. */
  write_length (out, "textLength", eg_box_width (shape->bounds) / (1 + shape->font.slack));
  g_string_append (out, " lengthAdjust=\"spacingAndGlyphs\"");
  write_pen (out, &shape->pen, palette);
  g_string_append (out, " xml:space=\"preserve\">");
  eg_write_xml_text (out, shape->text);
  g_string_append (out, "</text>\n");
}

static void
write_path (GString *out, const EgShape *shape)
{
  g_string_append (out, "<path d=\"");
  for (guint i = 0; i < shape->path->steps->len; i++)
    {
      EgStep step = eg_shape_get_step (shape, i);

      g_string_append_c (out, "MLCZ"[step.kind]);
      for (guint j = 0; j < step.n_points; j++)
        write_pair (out, j > 0 ? " " : "", step.points[j].x, step.points[j].y);
    }
  g_string_append_c (out, '"');
}

static void
write_outline (GString *out, const EgShape *shape, EgPalette palette)
{
  if (shape->form == EG_FORM_CIRCLE)
    {
      g_string_append (out, "<circle");
      write_length (out, "cx", shape->points[0].x);
      write_length (out, "cy", shape->points[0].y);
      write_length (out, "r", shape->radius);
    }
  else if (shape->form == EG_FORM_PATH)
    write_path (out, shape);
  else if (shape->form == EG_FORM_BOX)
    {
      write_box (out, "<rect", eg_box_between (shape->points[0], shape->points[1]));
      write_length (out, "rx", shape->radius);
    }
  else
    {
      g_string_append (out, shape->form == EG_FORM_LINE ? "<polyline" : "<polygon");
      for (guint i = 0; i < shape->n_points; i++)
        write_pair (out, i == 0 ? " points=\"" : " ", shape->points[i].x, shape->points[i].y);
      g_string_append_c (out, '"');
    }
  write_pen (out, &shape->pen, palette);
  g_string_append (out, "/>\n");
}

static void
write_crossed_box (GString *out, EgBox box, EgPalette palette)
{
  g_autoptr (EgScene) scene = eg_scene_new ();

  eg_scene_add_crossed_box (scene, box);
  for (guint i = 0; i < scene->shapes->len; i++)
    write_outline (g_string_append (out, i > 0 ? "    " : ""), eg_scene_shape (scene, i), palette);
}

static void
write_image (GString *out, const EgShape *shape, EgPalette palette)
{
  g_autoptr (EgMipmap) image = eg_mipmap_get (shape->image);
  g_autoptr (GBytes) file = image != NULL ? eg_image_tone_to_file (image, palette) : NULL;

  if (file == NULL)
    {
      write_crossed_box (out, shape->bounds, palette);
      return;
    }

  g_autofree char *data = g_base64_encode (g_bytes_get_data (file, NULL), g_bytes_get_size (file));
  write_box (out, "<image", shape->bounds);
  write_length (out, "opacity", shape->opacity);

  /* Older viewers know only XLink's href. */
  g_string_append_printf (
      out,
      " preserveAspectRatio=\"none\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" "
      "xlink:href=\"data:image/%s;base64,%s\"/>\n",
      image->file.is_jpeg ? "jpeg" : "png", data);
}

static void
write_start (GString *out, const EgPageSetup *setup)
{
  g_string_append (
      out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"");
  write_length (out, "width", eg_page_setup_get_width (setup));
  write_length (out, "height", eg_page_setup_get_height (setup));
  write_pair (out, " viewBox=\"", setup->area.left, setup->area.top);
  write_pair (out, " ", eg_box_width (setup->area), eg_box_height (setup->area));
  g_string_append (out, "\" font-family=\"" EG_FONT_FAMILIES
                        "\" fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n");
  if (setup->title != NULL && *setup->title != '\0')
    {
      g_string_append (out, "  <title>");
      eg_write_xml_text (out, setup->title);
      g_string_append (out, "</title>\n");
    }
  if (!setup->transparent)
    {
      g_string_append (out, "  ");
      write_box (out, "<rect", setup->area);
      g_string_append_printf (out, " class=\"ground\" fill=\"#%06x\"/>\n",
                              eg_palette_get (setup->palette, EG_INK_GROUND));
    }
}

GBytes *
eg_paint_svg (const EgPageSetup *setup)
{
  static const char *const classes[] = {
    [EG_ROLE_FRAME] = "frame",
    [EG_ROLE_LINK] = "link",
    [EG_ROLE_FLOW] = "link",
    [EG_ROLE_GLYPH] = "node",
    [EG_ROLE_NODE_LABEL] = "node-label",
    [EG_ROLE_LINK_LABEL] = "link-label",
    [EG_ROLE_PLAN] = "site-plan",
    [EG_ROLE_AREA] = "area",
    [EG_ROLE_AREA_LABEL] = "area-label",
    [EG_ROLE_NOTE] = "note",
  };
  GString *out = g_string_new (NULL);
  const EgShape *last = NULL;

  write_start (out, setup);
  for (guint i = 0; i < setup->scene->shapes->len; i++)
    {
      const EgShape *shape = eg_scene_shape (setup->scene, i);

      if (last == NULL || last->role != shape->role || last->item != shape->item)
        g_string_append_printf (out, "%s  <g class=\"%s\">\n", last != NULL ? "  </g>\n" : "",
                                classes[shape->role]);
      g_string_append (out, "    ");
      if (shape->form == EG_FORM_TEXT)
        write_text (out, shape, setup->palette);
      else if (shape->form == EG_FORM_IMAGE)
        write_image (out, shape, setup->palette);
      else
        write_outline (out, shape, setup->palette);
      last = shape;
    }
  g_string_append (out, last != NULL ? "  </g>\n</svg>\n" : "</svg>\n");
  return g_string_free_to_bytes (out);
}
