#include "eg-legend.h"

#include "eg-caption.h"
#include "eg-line.h"
#include "eg-pictogram.h"
#include "eg-symbols.h"

#include <glib/gi18n-lib.h>

#define TEXT_SIZE 11.5
#define ROW_HEIGHT 22.0
#define LINE_SAMPLE 30.0
#define GLYPH_SAMPLE 16.0
#define PICTOGRAM_SAMPLE 18.0
#define GLYPH_SCALE 0.48

typedef struct
{
  gboolean kinds[EG_KIND_SINK + 1];
  gboolean technologies[EG_N_TECHNOLOGIES];
  gboolean other_switches; /* than buses */
  gboolean tones[EG_N_TONES];
  gboolean flow, no_flow, open, switchable;
} Contents;

typedef struct
{
  EgScene *scene;
  double left, right;
  EgPoint at;
} Row;

static void
take_stock_of_nodes (Contents *contents, const EgDiagram *diagram)
{
  const EgNetwork *network = diagram->network;
  g_autofree EgSpan *spans = eg_spans_new (network);
  g_autofree guint8 *is_in_span = g_new0 (guint8, network->nodes->len);

  for (guint i = 0; i < network->links->len; i++)
    if (spans[i].line != EG_NONE)
      is_in_span[spans[i].line] = TRUE;
  for (guint i = 0; i < network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (network, i);
      EgTechnology technology = eg_node_get_technology (node);

      contents->tones[diagram->node_marks[i].tone] = TRUE;
      if (diagram->node_marks[i].tone == EG_TONE_HIDDEN || is_in_span[i])
        continue;
      contents->kinds[node->kind] = TRUE;
      contents->technologies[technology] = TRUE;
      contents->other_switches |= node->kind == EG_KIND_SWITCH && technology != EG_TECHNOLOGY_BUS;
    }
}

static Contents
take_stock (const EgDiagram *diagram)
{
  const EgNetwork *network = diagram->network;
  Contents contents = { 0 };

  take_stock_of_nodes (&contents, diagram);
  for (guint i = 0; i < network->links->len; i++)
    {
      mpq_srcptr flow =
          diagram->flow != NULL ? eg_flow_get_link_flow (diagram->flow, network, i) : NULL;

      if (diagram->link_marks[i].tone == EG_TONE_HIDDEN)
        continue;
      contents.tones[diagram->link_marks[i].tone] = TRUE;
      contents.flow |= flow != NULL && mpq_sgn (flow) > 0;
      contents.no_flow |= flow != NULL && mpq_sgn (flow) == 0;
      contents.open |= eg_diagram_is_open (diagram, i);
      contents.switchable |=
          !eg_diagram_is_open (diagram, i) && eg_network_link (network, i)->switchable;
    }
  return contents;
}

/* Writes @title, and returns the line along which its sample goes. */
static EgSegment
add_entry (Row *row, double sample_width, const char *title)
{
  const EgFont font = { TEXT_SIZE, FALSE };
  double width = sample_width + 6 + eg_text_measure (title, font);

  if (row->at.x > row->left && row->at.x + width > row->right)
    row->at = (EgPoint){ row->left, row->at.y + ROW_HEIGHT };

  EgPoint start = { row->at.x, row->at.y + ROW_HEIGHT / 2 };
  eg_scene_add_text (row->scene, (EgPoint){ start.x + sample_width + 6, start.y - TEXT_SIZE * 0.6 },
                     EG_ALIGN_LEFT, title, font, EG_INK_SOFT_TEXT);
  row->at.x += width + 20;
  return (EgSegment){ start, { start.x + sample_width, start.y } };
}

static void
add_glyph_entry (Row *row, EgKind kind, const char *title)
{
  EgPoint centre = eg_segment_at (add_entry (row, GLYPH_SAMPLE, title), 0.5);

  centre.y += kind == EG_KIND_SOURCE ? 2 : 0;
  eg_symbols_add_glyph (
      row->scene,
      (EgGlyph){ .kind = kind, .centre = centre, .radius = EG_GLYPH_RADIUS * GLYPH_SCALE },
      eg_glyph_get_pen (kind, 0.75), 0, EG_INK_NONE);
}

/* In rows of their own. A bus has no pictogram in a diagram. */
static void
add_pictogram_entries (Row *row, const Contents *contents)
{
  gboolean is_first = TRUE;

  for (EgTechnology technology = 1; technology < EG_N_TECHNOLOGIES; technology++)
    {
      if (!contents->technologies[technology] || technology == EG_TECHNOLOGY_BUS)
        continue;
      if (is_first)
        row->at = (EgPoint){ row->left, row->at.y + ROW_HEIGHT };
      is_first = FALSE;

      EgPen pen = eg_glyph_get_pen (eg_technology_get_kind (technology), 1);
      EgSegment sample = add_entry (row, GLYPH_SAMPLE, eg_technology_get_title (technology));
      eg_pictogram_add (row->scene, technology, eg_segment_at (sample, 0.5), PICTOGRAM_SAMPLE,
                        pen.stroke, pen.fill);
    }
}

double
eg_legend_add (EgScene *scene, const EgDiagram *diagram, EgPoint at, double width)
{
  Contents contents = take_stock (diagram);
  Row row = { scene, at.x, at.x + width, at };
  EgPen line = { .stroke = EG_INK_LINE, .width = 2.4 };
  EgPen dotted = { .stroke = EG_INK_IDLE, .width = EG_STROKE_WIDTH, .dash = EG_DASH_DOTS };

  for (EgKind kind = EG_KIND_SOURCE; kind <= EG_KIND_SINK; kind++)
    if (contents.kinds[kind])
      add_glyph_entry (&row, kind,
                       kind == EG_KIND_SWITCH && !contents.other_switches
                           ? eg_technology_get_title (EG_TECHNOLOGY_BUS)
                           : eg_kind_get_title (kind));
  if (contents.flow)
    eg_symbols_add_arrow (scene, add_entry (&row, LINE_SAMPLE, _ ("Flow")), line, 0.7, NULL);
  if (contents.no_flow)
    eg_symbols_add_arrow (scene, add_entry (&row, LINE_SAMPLE, _ ("No flow")), dotted, 0.7, NULL);
  if (contents.open)
    eg_symbols_add_open_link (scene, add_entry (&row, LINE_SAMPLE, _ ("Open link")), EG_INK_LINE,
                              0.8, NULL);
  if (contents.switchable)
    {
      EgSegment sample = add_entry (&row, LINE_SAMPLE, _ ("Switchable link"));

      eg_scene_add_line (scene, sample, line);
      eg_symbols_add_breaker (scene, eg_segment_at (sample, 0.5), EG_INK_LINE, 1);
    }
  for (EgTone tone = EG_TONE_FADED; tone < EG_N_TONES; tone++)
    if (contents.tones[tone] && diagram->tone_titles[tone] != NULL)
      eg_scene_add_line (scene, add_entry (&row, GLYPH_SAMPLE, diagram->tone_titles[tone]),
                         (EgPen){ .stroke = eg_tone_get_ink (tone, EG_INK_LINE), .width = 5 });
  if (contents.tones[EG_TONE_FAULT] && diagram->tone_titles[EG_TONE_FAULT] == NULL)
    eg_symbols_add_fault_mark (
        scene,
        (EgGlyph){ .kind = EG_KIND_SWITCH,
                   .centre = eg_segment_at (add_entry (&row, GLYPH_SAMPLE, _ ("Problem")), 0.45) },
        0.9);
  add_pictogram_entries (&row, &contents);
  return row.at.y + ROW_HEIGHT;
}
