#include "eg-graphml-graphics.h"

#include "eg-limits.h"

#include <math.h>
#include <string.h>

EgGraphics *
eg_graphics_new (void)
{
  EgGraphics *self = g_new0 (EgGraphics, 1);

  self->label = g_string_new (NULL);
  return self;
}

void
eg_graphics_free (EgGraphics *self)
{
  g_string_free (self->label, TRUE);
  g_free (self->style_reference);
  g_free (self);
}

EgKind
eg_graphics_read_shape (const EgXmlElement *element)
{
  gboolean is_live = g_str_equal (element->name, "ShapeNodeStyle");

  if (g_str_equal (element->name, "RectangleNodeStyle"))
    return EG_KIND_SINK;
  if (!is_live && !g_str_equal (element->name, "Shape"))
    return EG_KIND_UNKNOWN;

  const char *written = eg_xml_element_get (element, is_live ? "shape" : "type");
  g_autofree char *shape = g_ascii_strdown (written != NULL ? written : "rectangle", -1);

  if (g_str_has_prefix (shape, "triangle"))
    return EG_KIND_SOURCE;
  if (g_str_equal (shape, "ellipse"))
    return EG_KIND_SWITCH;
  return strstr (shape, "rectangle") != NULL ? EG_KIND_SINK : EG_KIND_UNKNOWN;
}

static double
get_number (const EgXmlElement *element, const char *name)
{
  const char *text = eg_xml_element_get (element, name);

  return text != NULL ? g_ascii_strtod (text, NULL) : 0;
}

static void
read_box (EgGraphics *self, const EgXmlElement *element, const char *const names[4])
{
  double x = get_number (element, names[0]) + get_number (element, names[2]) / 2;
  double y = get_number (element, names[1]) + get_number (element, names[3]) / 2;

  if (self->placed || !(fabs (x) <= EG_MAX_COORDINATE && fabs (y) <= EG_MAX_COORDINATE))
    return;
  self->placed = TRUE;
  self->x = x;
  self->y = y;
}

void
eg_graphics_start (EgGraphics *self, const EgXmlElement *element, gboolean is_outermost)
{
  const char *name = element->name;

  eg_graphics_end (self);
  if (g_str_equal (name, "Geometry"))
    read_box (self, element, (const char *const[]){ "x", "y", "width", "height" });
  else if (g_str_equal (name, "RectD"))
    read_box (self, element, (const char *const[]){ "X", "Y", "Width", "Height" });
  else if (g_str_equal (name, "NodeLabel") || g_str_equal (name, "Label.Text"))
    self->in_label = self->label->len == 0;
  else if (g_str_equal (name, "Label") && self->label->len == 0 &&
           eg_xml_element_get (element, "Text") != NULL)
    g_string_assign (self->label, eg_xml_element_get (element, "Text"));
  else if (g_str_equal (name, "GraphMLReference") && is_outermost && self->style_reference == NULL)
    self->style_reference = g_strdup (eg_xml_element_get (element, "ResourceKey"));
  else if (self->shape == EG_KIND_UNKNOWN)
    self->shape = eg_graphics_read_shape (element);
}

void
eg_graphics_text (EgGraphics *self, const char *text, gsize length)
{
  if (self->in_label)
    g_string_append_len (self->label, text, (gssize) length);
}

/* yEd takes a label that starts with this tag for HTML. */
static void
strip_html (GString *label)
{
  static const char *const replacements[][2] = { { "<br */?>|</p>|&nbsp;", " " },
                                                 { "<[^>]*>", "" },
                                                 { "&lt;", "<" },
                                                 { "&gt;", ">" },
                                                 { "&quot;", "\"" },
                                                 { "&amp;", "&" } };

  if (g_ascii_strncasecmp (label->str, "<html>", strlen ("<html>")) != 0)
    return;
  for (guint i = 0; i < G_N_ELEMENTS (replacements); i++)
    {
      g_autoptr (GRegex) regex = g_regex_new (replacements[i][0], G_REGEX_CASELESS, 0, NULL);
      g_autofree char *replaced =
          g_regex_replace_literal (regex, label->str, -1, 0, replacements[i][1], 0, NULL);

      g_string_assign (label, replaced);
    }
}

void
eg_graphics_end (EgGraphics *self)
{
  if (self->in_label && self->label->len <= EG_MAX_NAME_LENGTH)
    strip_html (self->label);
  if (self->in_label)
    g_string_truncate (self->label, strlen (g_strstrip (self->label->str)));
  self->in_label = FALSE;
}
