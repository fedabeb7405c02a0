#include "eg-web-page.h"

#include "eg-figure.h"
#include "eg-report-appendix.h"
#include "eg-verdict.h"
#include "eg-web-choices.h"
#include "eg-web-data.h"
#include "eg-web-map.h"
#include "eg-web-resources.h"
#include "eg-write.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define CHART_WIDTH 400.0
#define FIGURE_SIZE ((EgPoint){ 640, 700 })

typedef struct
{
  EgReportWriter writer;
  GString *out;
  EgWebShapes *shapes;
  const EgWebChoices *choices;
} Page;

static void
write_text (GString *out, const char *before, const char *text, const char *after)
{
  g_autofree char *glued = eg_text_glue_units (text);

  eg_write_xml_text (g_string_append (out, before), glued);
  g_string_append (out, after);
}

static void
add_heading (EgReportWriter *writer, const char *text, double following)
{
  write_text (((Page *) writer)->out, "<h2>", text, "</h2>\n");
}

static void
add_text (EgReportWriter *writer, EgTextStyle style, const char *text)
{
  static const char *const starts[] = {
    [EG_TEXT_HEADLINE] = "<p class=\"headline\">",
    [EG_TEXT_FAILURE] = "<p class=\"headline failure\">",
    [EG_TEXT_PARAGRAPH] = "<p>",
    [EG_TEXT_ASIDE] = "<p class=\"aside\">",
  };
  GString *out = ((Page *) writer)->out;
  gboolean goes_on = out->len > strlen ("</ul>\n") &&
                     g_str_equal (out->str + out->len - strlen ("</ul>\n"), "</ul>\n");

  if (*text == '\0')
    return;
  if (style != EG_TEXT_BULLET)
    write_text (out, starts[style], text, "</p>\n");
  else if (goes_on)
    write_text (g_string_truncate (out, out->len - strlen ("</ul>\n")), "<li>", text,
                "</li></ul>\n");
  else
    write_text (out, "<ul><li>", text, "</li></ul>\n");
}

static void
add_tiles (EgReportWriter *writer, const GPtrArray *cells)
{
  GString *out = g_string_append (((Page *) writer)->out, "<div class=\"tiles\">");

  for (guint i = 0; i < cells->len; i += 2)
    {
      write_text (out, "<div><b>", cells->pdata[i], "</b> ");
      write_text (out, "", cells->pdata[i + 1], "</div>");
    }
  g_string_append (out, "</div>\n");
}

static void
add_table (EgReportWriter *writer, const GPtrArray *cells, guint n_columns)
{
  GString *out = g_string_append (((Page *) writer)->out, "<div class=\"table\"><table><thead>");

  for (guint i = 0; i < cells->len; i++)
    {
      g_string_append (out, i % n_columns == 0 ? "<tr>" : "");
      write_text (out, i < n_columns ? "<th scope=\"col\">" : "<td>", cells->pdata[i],
                  i < n_columns ? "</th>" : "</td>");
      g_string_append (out, (i + 1) % n_columns == 0 ? "</tr>\n" : "");
      g_string_append (out, i + 1 == n_columns ? "</thead><tbody>" : "");
    }
  g_string_append (out, "</tbody></table></div>\n");
}

static void
add_step (EgReportWriter *writer, const char *text, const EgLink *link)
{
  GString *out = ((Page *) writer)->out;

  g_string_append_printf (out, "<button class=\"step\" data-ends=\"%u %u\">", link->from, link->to);
  write_text (out, "", text, "</button>\n");
}

static void
write_chart (Page *self, const char *css_class, const EgScene *chart)
{
  g_string_append_printf (self->out, "<div class=\"%s\">", css_class);
  eg_web_shapes_write_scene (self->shapes, self->out, chart);
  g_string_append (self->out, "</div>\n");
}

static void
add_chart (EgReportWriter *writer, const EgScene *chart)
{
  /* On a phone a wide one scrolls, since shrinking it would make it unreadable. */
  write_chart ((Page *) writer,
               eg_box_width (chart->bounds) > 1.2 * CHART_WIDTH ? "figure" : "chart", chart);
}

static void
add_narrow_chart (EgReportWriter *writer, const EgScene *chart)
{
  write_chart ((Page *) writer, "chart narrow", chart);
}

static void
add_figure (EgReportWriter *writer, const char *heading, const EgDiagram *diagram)
{
  Page *self = (Page *) writer;
  g_auto (EgFitted) fitted = eg_fit (
      diagram, &(EgFitOptions){ FIGURE_SIZE, writer->options->annotations, EG_COLOURING_NONE, 0 });
  g_autoptr (EgScene) key = eg_figure_build_key (&fitted, FIGURE_SIZE.x);

  add_heading (writer, heading, 0);
  eg_web_shapes_write_scene (self->shapes, g_string_append (self->out, "<div class=\"figure\">"),
                             fitted.scene);
  eg_web_shapes_write_scene (self->shapes, self->out, key);
  g_string_append (self->out, "</div>\n");
}

static void
write_chooser (Page *self)
{
  if (self->choices->results->len < 2)
    return;
  write_text (self->out, "<fieldset id=\"configurations\" hidden aria-label=\"",
              _ ("Configuration"), "\">");
  for (guint i = 0; i < self->choices->results->len; i++)
    {
      g_string_append_printf (self->out,
                              "<label><input type=\"radio\" name=\"configuration\" "
                              "autocomplete=\"off\" value=\"%u\"%s>",
                              i, i == 0 ? " checked" : "");
      write_text (self->out, "", self->choices->titles->pdata[i], "</label>");
    }
  g_string_append (self->out, "</fieldset>\n");
}

static void
write_for_each (Page *self, void (*add) (EgReportWriter *writer, const EgResult *result))
{
  for (guint i = 0; i < self->choices->results->len; i++)
    {
      g_string_append_printf (self->out, "<div data-c=\"%u\">\n", i);
      add (&self->writer, self->choices->results->pdata[i]);
      g_string_append (self->out, "</div>\n");
    }
}

static void
add_model_note (EgReportWriter *writer, const EgResult *result)
{
  add_text (writer, EG_TEXT_ASIDE, eg_verdict_get_model_note (result->sharing));
}

static void
write_explorer (Page *self)
{
  const EgReportOptions *options = self->writer.options;
  g_autoptr (GString) legends = g_string_new (NULL);
  GString *out = self->out;

  write_text (out,
              "<div id=\"tools\" hidden><input id=\"search\" type=\"search\" autocomplete=\"off\" "
              "aria-label=\"",
              _ ("Find by name"), "\"");
  write_text (out, " placeholder=\"", _ ("Find by name"), "\">");
  write_text (out, "<button id=\"out\" aria-label=\"", _ ("Zoom out"), "\">−</button>");
  write_text (out, "<button id=\"in\" aria-label=\"", _ ("Zoom in"), "\">+</button>");
  write_text (out, "<button id=\"fit\">", _ ("Show all"),
              "</button><div id=\"matches\"></div></div>\n");
  write_text (out, "<div id=\"map\" role=\"group\" aria-label=\"",
              _ ("Diagram. The arrow keys move it, plus and minus zoom, and N and P go through the "
                 "consumers."),
              "\">\n");
  eg_web_map_write (
      out, legends, self->shapes, self->choices->diagrams,
      &(EgFitOptions){ .annotations = options->annotations, .colouring = options->colouring });
  write_text (
      out,
      "<div id=\"marker\" hidden></div></div>\n<div id=\"answer\" aria-live=\"polite\" hidden>",
      _ ("Point at a consumer, or tap it, to see who supplies it. Zoom in for more detail."),
      "</div>\n");
  g_string_append (out, legends->str);
  write_for_each (self, add_model_note);
}

static void
append_resource (GString *out, const char *name)
{
  g_autofree char *path = g_strconcat ("/org/equigrid/web/", name, NULL);
  g_autoptr (GBytes) bytes = g_resource_lookup_data (eg_web_get_resource (), path, 0, NULL);

  g_string_append_len (out, g_bytes_get_data (bytes, NULL), (gssize) g_bytes_get_size (bytes));
}

/* The styles come first in the file, but are known only once the body is written. */
static GBytes *
wrap_body (Page *self)
{
  GString *out = g_string_new (NULL);

  /* Translators: the code of your language, for web pages. */
  write_text (out, "<!DOCTYPE html>\n<html lang=\"", C_ ("language", "en"),
              "\">\n<head>\n<meta charset=\"utf-8\">\n");
  g_string_append (out,
                   "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                   "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
                   "img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n"
                   "<link rel=\"icon\" href=\"data:,\">\n");
  write_text (out, "<title>", eg_report_get_title (self->writer.options), "</title>\n<style>\n");
  append_resource (out, "page.css");
  for (guint i = 0; i < self->choices->results->len; i++)
    g_string_append_printf (
        out, "[data-shown=\"%u\"] [data-c]:not([data-c*=\"%u\"]){display:none}\n", i, i);
  g_string_append_printf (out,
                          "%s</style>\n</head>\n<body data-shown=\"0\">\n<svg id=\"definitions\" "
                          "aria-hidden=\"true\"><defs>%s</defs></svg>\n<main>\n%s</main>\n",
                          eg_web_shapes_get_rules (self->shapes),
                          eg_web_shapes_get_definitions (self->shapes), self->out->str);
  eg_web_data_write (g_string_append (out, "<script id=\"data\" type=\"application/json\">"),
                     self->choices->diagrams);
  append_resource (g_string_append (out, "</script>\n<script>\n"), "page.js");
  return g_string_free_to_bytes (g_string_append (out, "</script>\n</body>\n</html>\n"));
}

GBytes *
eg_web_page_write (const EgDiagram *diagram,
                   const EgResult *result,
                   const EgReportOptions *options,
                   const EgSolveOptions *search)
{
  g_autoptr (GString) body = g_string_new (NULL);
  g_autoptr (EgWebShapes) shapes =
      eg_web_shapes_new (options->monochrome ? EG_PALETTE_MONOCHROME : EG_PALETTE_LIGHT);
  g_auto (EgWebChoices) choices = eg_web_choices_gather (diagram, result, options->studies, search);
  Page self = { { add_heading, add_text, add_tiles, add_table, add_step, add_chart,
                  add_narrow_chart, add_figure, options, CHART_WIDTH, FIGURE_SIZE },
                body,
                shapes,
                &choices };

  write_text (body, "<h1>", eg_report_get_title (options), "</h1>\n");
  write_chooser (&self);
  write_for_each (&self, eg_report_add_headline);
  write_explorer (&self);
  write_for_each (&self, eg_report_add_findings);
  g_string_append (body, "<div data-c=\"0\">\n");
  eg_report_add_advice (&self.writer, result->network);
  g_string_append (body, "</div>\n");
  write_for_each (&self, eg_report_add_plan);
  write_for_each (&self, eg_report_add_loads);
  write_for_each (&self, eg_report_add_details);
  eg_report_add_appendix (&self.writer, diagram->document, result->sharing);
  return wrap_body (&self);
}
