#include "eg-paint-tikz.h"

#include "eg-tex-image.h"
#include "eg-tex.h"

typedef struct
{
  GString *out;
  const EgPageSetup *setup;
  gboolean is_whole;
} Writer;

/* Lengths are in big points, with y growing downwards as in the scene. */
static void
write_length (Writer *self, const char *before, double length, const char *after)
{
  g_string_append (self->out, before);
  eg_page_setup_write_number (self->out, length * self->setup->scale * EG_POINTS_PER_PIXEL);
  g_string_append (self->out, after);
}

static void
write_point (Writer *self, const char *before, EgPoint point)
{
  g_string_append (self->out, before);
  write_length (self, "(", point.x - self->setup->area.left, ",");
  write_length (self, "", point.y - self->setup->area.top, ")");
}

static void
write_text (Writer *self, const EgShape *shape)
{
  static const char *const anchors[] = { "base west", "base", "base east" };

  g_string_append_printf (self->out, "  \\node[anchor=%s, text=eg%s", anchors[shape->align],
                          eg_ink_to_name (shape->pen.fill));
  write_length (self, shape->font.bold ? ", strong=" : ", plain=",
                fmax (shape->font.size, 0.1 / self->setup->scale), "]");
  write_point (self, " at ", shape->points[0]);
  g_string_append (self->out, " {");
  self->is_whole &= eg_tex_write_text (self->out, shape->text);
  g_string_append (self->out, "};\n");
}

static void
write_opacity (Writer *self, EgInk ink, gboolean is_stroke)
{
  if (eg_ink_get_opacity (ink, is_stroke) == 1)
    return;
  g_string_append (self->out, is_stroke ? ", draw opacity=" : ", fill opacity=");
  eg_page_setup_write_number (self->out, eg_ink_get_opacity (ink, is_stroke));
}

static void
write_pen (Writer *self, const EgShape *shape)
{
  const EgPen *pen = &shape->pen;
  double dashes[2];

  if (pen->stroke == EG_INK_NONE)
    g_string_append_printf (self->out, "  \\fill[eg%s", eg_ink_to_name (pen->fill));
  else
    {
      g_string_append_printf (self->out, "  \\draw[eg%s", eg_ink_to_name (pen->stroke));
      if (pen->fill != EG_INK_NONE)
        g_string_append_printf (self->out, ", fill=eg%s", eg_ink_to_name (pen->fill));
      write_length (self, ", line width=", pen->width, "bp");
    }
  if (pen->stroke != EG_INK_NONE && pen->dash != EG_DASH_NONE)
    {
      eg_pen_get_dashes (pen, dashes);
      write_length (self, ", dash pattern=on ", dashes[0], "bp");
      write_length (self, " off ", fmax (dashes[1], 0.1 / self->setup->scale), "bp");
    }
  if (shape->form == EG_FORM_BOX && shape->radius > 0)
    write_length (self, ", rounded corners=", shape->radius, "bp");
  write_opacity (self, pen->fill, FALSE);
  write_opacity (self, pen->stroke, TRUE);
  g_string_append_c (self->out, ']');
}

static void
write_outline (Writer *self, const EgShape *shape)
{
  write_pen (self, shape);
  write_point (self, " ", shape->points[0]);
  for (guint i = 1; i < shape->n_points; i++)
    write_point (self, shape->form == EG_FORM_BOX ? " rectangle " : " -- ", shape->points[i]);
  if (shape->form == EG_FORM_CIRCLE)
    write_length (self, " circle[radius=", shape->radius, "bp]");
  g_string_append (self->out, shape->form == EG_FORM_POLYGON ? " -- cycle;\n" : ";\n");
}

static void
write_path (Writer *self, const EgShape *shape)
{
  static const char *const joints[][3] = {
    [EG_STEP_MOVE] = { "\n    " },
    [EG_STEP_LINE] = { " -- " },
    [EG_STEP_CURVE] = { " .. controls ", " and ", " .. " },
  };

  write_pen (self, shape);
  for (guint i = 0; i < shape->path->steps->len; i++)
    {
      EgStep step = eg_shape_get_step (shape, i);

      if (step.kind == EG_STEP_CLOSE)
        g_string_append (self->out, " -- cycle");
      else
        for (guint j = 0; j < step.n_points; j++)
          write_point (self, joints[step.kind][j], step.points[j]);
    }
  g_string_append (self->out, ";\n");
}

static void
write_crossed_box (Writer *self, EgBox box)
{
  g_autoptr (EgScene) scene = eg_scene_new ();

  eg_scene_add_crossed_box (scene, box);
  for (guint i = 0; i < scene->shapes->len; i++)
    write_outline (self, eg_scene_shape (scene, i));
}

static void
write_image (Writer *self, const EgShape *shape)
{
  g_autoptr (EgMipmap) image = eg_mipmap_get (shape->image);
  double scale = self->setup->scale * EG_POINTS_PER_PIXEL;

  if (image == NULL)
    {
      write_crossed_box (self, shape->bounds);
      return;
    }
  write_point (self, "  \\node[anchor=north west, outer sep=0pt] at ", shape->points[0]);
  g_string_append (self->out, " {");
  eg_tex_write_image (self->out, image, self->setup->palette,
                      fmax (eg_box_width (shape->bounds) * scale, 0.01),
                      fmax (eg_box_height (shape->bounds) * scale, 0.01), shape->opacity);
  g_string_append (self->out, "};\n");
}

static void
write_colours (Writer *self)
{
  gboolean is_used[EG_N_INKS] = { [EG_INK_GROUND] = TRUE };

  for (guint i = 0; i < self->setup->scene->shapes->len; i++)
    {
      const EgPen *pen = &eg_scene_shape (self->setup->scene, i)->pen;

      is_used[pen->stroke] = is_used[pen->fill] = TRUE;
      is_used[EG_PEN_NO_IMAGE.stroke] |=
          eg_scene_shape (self->setup->scene, i)->form == EG_FORM_IMAGE;
    }
  for (EgInk ink = EG_INK_GROUND; ink < EG_N_INKS; ink++)
    if (is_used[ink])
      g_string_append_printf (self->out, "\\definecolor{eg%s}{HTML}{%06X}\n", eg_ink_to_name (ink),
                              eg_palette_get (self->setup->palette, ink));
}

static void
write_start (Writer *self)
{
  EgBox area = self->setup->area;

  g_string_append (self->out, "\\documentclass{article}\n");
  write_length (self, "\\usepackage[paperwidth=", eg_box_width (area), "bp, ");
  write_length (self, "paperheight=", eg_box_height (area), "bp, margin=0pt]{geometry}\n");
  g_string_append (
      self->out,
      "\\ifdefined\\Umathchar\\else\\usepackage[T1]{fontenc}\\fi\n"
      "\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{\\usepackage{fix-cm}}\n"
      "\\usepackage{tikz}\n"
      "\\pagestyle{empty}\n"
      "\\topskip=0pt\n"
      "\\begin{document}\n"
      "% To use the figure in another document, copy from here to \\end{tikzpicture}.\n");
  g_string_append (self->out, eg_tex_char_definition);
  write_colours (self);
  g_string_append (
      self->out,
      "\\noindent\n"
      "\\begin{tikzpicture}[x=1bp, y=-1bp, line cap=round, line join=round, inner sep=0pt,\n"
      "    plain/.style={font=\\sffamily\\fontsize{#1bp}{#1bp}\\selectfont},\n"
      "    strong/.style={font=\\sffamily\\bfseries\\fontsize{#1bp}{#1bp}\\selectfont}]\n");
  g_string_append (self->out, self->setup->transparent
                                  ? "  \\path[use as bounding box]"
                                  : "  \\path[use as bounding box, fill=egGround]");
  write_length (self, " (0,0) rectangle (", eg_box_width (area) - 0.1 / self->setup->scale, ",");
  write_length (self, "", eg_box_height (area) - 0.1 / self->setup->scale, ");\n");
}

GBytes *
eg_paint_tikz (const EgPageSetup *setup, gboolean *is_whole)
{
  static const char *const headings[] = {
    [EG_ROLE_FRAME] = "Frame",
    [EG_ROLE_LINK] = "Links",
    [EG_ROLE_FLOW] = "Links",
    [EG_ROLE_GLYPH] = "Nodes",
    [EG_ROLE_NODE_LABEL] = "Labels of nodes",
    [EG_ROLE_LINK_LABEL] = "Labels of links",
    [EG_ROLE_PLAN] = "Site plan",
    [EG_ROLE_AREA] = "Areas",
    [EG_ROLE_AREA_LABEL] = "Labels of areas",
    [EG_ROLE_NOTE] = "Notes",
  };
  EgPageSetup limited = eg_page_setup_limit_size (setup);
  Writer self = { g_string_new (NULL), &limited, TRUE };
  const char *heading = "";

  write_start (&self);
  for (guint i = 0; i < setup->scene->shapes->len; i++)
    {
      const EgShape *shape = eg_scene_shape (setup->scene, i);

      if (!g_str_equal (heading, headings[shape->role]))
        g_string_append_printf (self.out, "\n  %% %s\n", headings[shape->role]);
      heading = headings[shape->role];
      if (shape->form == EG_FORM_TEXT)
        write_text (&self, shape);
      else if (shape->form == EG_FORM_PATH)
        write_path (&self, shape);
      else if (shape->form == EG_FORM_IMAGE)
        write_image (&self, shape);
      else
        write_outline (&self, shape);
    }
  g_string_append (self.out, "\\end{tikzpicture}\n\\end{document}\n");
  *is_whole = self.is_whole;
  return g_string_free_to_bytes (self.out);
}
