#include "eg-legend.h"

#include "eg-caption.h"
#include "eg-pictogram.h"
#include "eg-symbols.h"

#include <glib/gi18n-lib.h>

/* For text of NATURAL_SIZE. */
#define NATURAL_SIZE 11.5
#define ROW_HEIGHT 20.0
#define LINE_SAMPLE 28.0
#define GLYPH_SAMPLE 16.0
#define PICTOGRAM_SAMPLE 17.0
#define GLYPH_SCALE 0.48
#define SAMPLE_GAP 6.0
#define ENTRY_GAP 17.0

typedef struct
{
  EgScene *scene;
  EgFont font;
  double scale;
  double left, right;
  EgPoint at;
} Row;

static Row
start_row (EgScene *scene, EgPoint at, double width, EgFont font)
{
  return (Row){ scene, font, font.size / NATURAL_SIZE, at.x, at.x + width, at };
}

static double
finish_row (const Row *row)
{
  return row->at.y + (row->at.x > row->left ? ROW_HEIGHT * row->scale : 0);
}

/* Writes @title, and returns the line along which its sample goes. */
static EgSegment
add_entry (Row *row, double sample_width, const char *title)
{
  double indent = (sample_width + SAMPLE_GAP) * row->scale;
  g_autofree char *text = eg_text_shorten (title, row->font, row->right - row->left - indent);
  double width = indent + eg_text_measure (text, row->font);

  if (row->at.x > row->left && row->at.x + width > row->right)
    row->at = (EgPoint){ row->left, finish_row (row) };

  eg_scene_begin (row->scene, EG_ROLE_FRAME, row->scene->item + 1);

  EgPoint start = { row->at.x + 2 * row->scale, row->at.y + ROW_HEIGHT * row->scale / 2 };
  eg_scene_add_text (row->scene, (EgPoint){ row->at.x + indent, start.y - row->font.size * 0.6 },
                     EG_ALIGN_LEFT, text, row->font, EG_INK_SOFT_TEXT);
  row->at.x += width + ENTRY_GAP * row->scale;
  return (EgSegment){ start, { start.x + (sample_width - 2) * row->scale, start.y } };
}

static EgPoint
add_point_entry (Row *row, const char *title)
{
  return eg_segment_at (add_entry (row, GLYPH_SAMPLE, title), 0.5);
}

static void
add_swatch_entry (Row *row, EgInk ink, const char *title)
{
  eg_scene_add_line (row->scene, add_entry (row, GLYPH_SAMPLE, title),
                     (EgPen){ .stroke = ink, .width = 4 * row->scale });
}

static void
add_dot_entry (Row *row, EgKind kind, EgInk ink, const char *title)
{
  EgGlyph dot = { .kind = kind,
                  .centre = add_point_entry (row, title),
                  .radius = EG_DOT_RADIUS * row->scale };

  eg_symbols_add_glyph (row->scene, dot, (EgPen){ .fill = ink }, 0, EG_INK_NONE);
}

static void
add_idle_entry (Row *row, EgDash dash)
{
  /* Translators: in a legend, a bus or a switch through which no power passes. */
  EgPoint centre = add_point_entry (row, _ ("Carries nothing"));

  eg_scene_add_circle (
      row->scene, centre, 0.9 * EG_GLYPH_RADIUS * GLYPH_SCALE * row->scale,
      (EgPen){ EG_INK_IDLE, EG_INK_GROUND, 0.75 * EG_STROKE_WIDTH * row->scale, dash });
}

static void
add_glyph_entries (Row *row, const EgTally *tally)
{
  for (EgKind kind = EG_KIND_SOURCE; kind <= EG_KIND_SINK; kind++)
    {
      gboolean has_gauge = kind == EG_KIND_SOURCE && (tally->symbols & EG_SYMBOL_GAUGE);
      const char *title = has_gauge ? _ ("Source, filled to its load") : eg_kind_get_title (kind);

      if (!(tally->kinds & eg_bit (kind)))
        continue;
      if (kind == EG_KIND_SINK)
        title = _ ("Consumer");
      if (kind == EG_KIND_SWITCH && !(tally->symbols & EG_SYMBOL_OTHER_SWITCH))
        title = eg_technology_get_title (EG_TECHNOLOGY_BUS);

      EgGlyph glyph = { .kind = kind,
                        .centre = add_point_entry (row, title),
                        .radius = EG_GLYPH_RADIUS * GLYPH_SCALE * row->scale };
      glyph.centre.y += kind == EG_KIND_SOURCE ? 2 * row->scale : 0;
      eg_symbols_add_glyph (row->scene, glyph, eg_glyph_get_pen (kind, 0.75 * row->scale),
                            has_gauge ? 0.6 : 0, EG_INK_GAUGE);
    }
  if (tally->symbols & EG_SYMBOL_SOURCE_DOT)
    add_dot_entry (row, EG_KIND_SOURCE, EG_INK_SOURCE, _ ("Small source"));
  if (tally->symbols & EG_SYMBOL_SINK_DOT)
    add_dot_entry (row, EG_KIND_SINK, EG_INK_SINK, _ ("Small consumer"));
  if (tally->symbols & EG_SYMBOL_FAULT_DOT)
    add_dot_entry (row, EG_KIND_SINK, EG_INK_FAULT, _ ("Small consumer that goes short"));
  if (tally->symbols & (EG_SYMBOL_IDLE_NODE | EG_SYMBOL_DOTTED_NODE))
    add_idle_entry (row, (tally->symbols & EG_SYMBOL_DOTTED_NODE) ? EG_DASH_DOTS : EG_DASH_NONE);
  for (EgTechnology technology = 1; technology < EG_N_TECHNOLOGIES; technology++)
    if (tally->technologies & eg_bit (technology))
      {
        EgPen pen = eg_glyph_get_pen (eg_technology_get_kind (technology), 1);

        eg_pictogram_add (row->scene, technology,
                          add_point_entry (row, eg_technology_get_title (technology)),
                          PICTOGRAM_SAMPLE * row->scale, pen.stroke, pen.fill);
      }
}

static void
add_link_entries (Row *row, const EgTally *tally)
{
  EgScene *scene = row->scene;
  double scale = row->scale;
  EgPen line = { .stroke = EG_INK_LINE, .width = 2.4 * scale };
  EgPen idle = { .stroke = EG_INK_IDLE, .width = EG_STROKE_WIDTH * scale, .dash = EG_DASH_DOTS };

  if (tally->symbols & EG_SYMBOL_FLOW)
    eg_symbols_add_arrow (scene, add_entry (row, LINE_SAMPLE, _ ("Flow; wider is more")), line,
                          0.7 * scale, NULL);
  if (tally->symbols & EG_SYMBOL_IDLE_ARROW)
    eg_symbols_add_arrow (scene, add_entry (row, LINE_SAMPLE, _ ("No flow")), idle, 0.7 * scale,
                          NULL);
  if (tally->symbols & EG_SYMBOL_IDLE_LINE)
    eg_scene_add_line (scene, add_entry (row, GLYPH_SAMPLE, _ ("No flow")),
                       (EgPen){ .stroke = EG_INK_IDLE, .width = 1 });
  if (tally->symbols & EG_SYMBOL_OPEN_LINK)
    eg_symbols_add_open_link (scene,
                              add_entry (row, LINE_SAMPLE,
                                         (tally->symbols & EG_SYMBOL_LETTER)
                                             ? _ ("Open link; its two ends share a letter")
                                             : _ ("Open link")),
                              EG_INK_LINE, 0.8 * scale, NULL);
  if (tally->symbols & EG_SYMBOL_OPEN_RING)
    eg_symbols_add_open_ring (scene, add_point_entry (row, _ ("Open link")), 5.5 * scale,
                              EG_INK_TEXT);
  if (tally->symbols & EG_SYMBOL_SWITCHABLE)
    {
      EgSegment sample = add_entry (row, LINE_SAMPLE, _ ("Switchable link"));

      eg_scene_add_line (scene, sample, line);
      eg_symbols_add_breaker (scene, eg_segment_at (sample, 0.5), EG_INK_LINE, scale);
    }
}

static void
add_colour_entries (Row *row, const EgLinkColours *colours, guint64 shown)
{
  for (guint i = 0; i < EG_N_INKS; i++)
    {
      /* The colour of a fault comes last. */
      EgInk ink = (EG_INK_FIRST_SUPPLIER + i) % EG_N_INKS;

      if (colours->titles[ink] != NULL && (shown & eg_bit (ink)))
        add_swatch_entry (row, ink, colours->titles[ink]);
    }
}

static void
add_fault_entry (Row *row, const char *title)
{
  /* The mark sits on a glyph's shoulder. */
  EgPoint centre = eg_point_step (add_point_entry (row, title), (EgPoint){ -3, 3 }, row->scale);

  eg_symbols_add_fault_mark (row->scene, (EgGlyph){ .kind = EG_KIND_SWITCH, .centre = centre },
                             0.9 * row->scale);
}

static void
add_loss_entry (Row *row, const char *sample, EgInk ink)
{
  EgFont bold = { row->font.size, TRUE, row->font.slack };
  EgSegment place = add_entry (row, eg_text_measure (sample, bold) / row->scale + 2,
                               _ ("Demand not met, at the worst losses"));

  eg_scene_add_text (row->scene, (EgPoint){ place.from.x, place.from.y - bold.size * 0.6 },
                     EG_ALIGN_LEFT, sample, bold, ink);
}

double
eg_legend_add (EgScene *scene,
               const EgDiagram *diagram,
               const EgTally *tally,
               EgPoint at,
               double width,
               EgFont font)
{
  Row row = start_row (scene, at, width, font);

  add_glyph_entries (&row, tally);
  add_link_entries (&row, tally);
  if (diagram->colours != NULL)
    add_colour_entries (&row, diagram->colours, tally->inks);
  for (EgTone tone = EG_TONE_FADED; tone < EG_N_TONES; tone++)
    if ((tally->tones & eg_bit (tone)) && diagram->tone_titles[tone] != NULL)
      add_swatch_entry (&row, eg_tone_get_ink (tone, EG_INK_LINE), diagram->tone_titles[tone]);
  if (diagram->is_outage_map && (tally->symbols & EG_SYMBOL_FAULT_MARK))
    add_fault_entry (&row, _ ("Source whose loss costs a tenth or more"));
  if (!diagram->is_outage_map && (tally->tones & eg_bit (EG_TONE_FAULT)))
    add_fault_entry (&row, _ ("Problem"));
  if (diagram->worst_loss != NULL)
    add_loss_entry (&row, diagram->worst_loss,
                    (tally->tones & eg_bit (EG_TONE_FAULT)) ? EG_INK_FAULT : EG_INK_WARNING);
  return finish_row (&row);
}

double
eg_legend_add_colours (EgScene *scene,
                       const EgDiagram *diagram,
                       EgPoint at,
                       double width,
                       EgFont font)
{
  Row row = start_row (scene, at, width, font);

  add_colour_entries (&row, diagram->colours, G_MAXUINT64);
  return finish_row (&row);
}

static void
add_omission (GString *list, guint count, const char *format)
{
  g_autofree char *number = g_strdup_printf ("%u", count);
  g_autoptr (GString) text = g_string_new (format);

  if (count == 0)
    return;
  g_string_replace (text, "%u", number, 1);
  g_string_append_printf (list, "%s%s", list->len > 0 ? ", " : "", text->str);
}

static void
add_omitted_switches (GString *list, const EgTally *tally)
{
  guint n_gone = eg_count_get_missing (tally->switch_glyphs);
  guint n_names = eg_count_get_missing (tally->switch_names);

  n_names -= MIN (n_names, n_gone);
  /* Translators: this and the next few are listed after "Left out at this size:". */
  add_omission (list, n_gone,
                tally->omits_other_switch
                    ? g_dngettext (GETTEXT_PACKAGE, "%u switch", "%u switches", n_gone)
                    : g_dngettext (GETTEXT_PACKAGE, "%u bus", "%u buses", n_gone));
  add_omission (
      list, n_names,
      tally->omits_other_switch
          ? g_dngettext (GETTEXT_PACKAGE, "%u name of a switch", "%u names of switches", n_names)
          : g_dngettext (GETTEXT_PACKAGE, "%u name of a bus", "%u names of buses", n_names));
}

static void
add_omitted_ends (GString *list, const EgTally *tally)
{
  guint n_gone = eg_count_get_missing (tally->end_glyphs) - tally->n_dots;
  guint n_names = eg_count_get_missing (tally->end_names);

  n_names -= MIN (n_names, n_gone);
  add_omission (list, n_gone,
                g_dngettext (GETTEXT_PACKAGE, "%u small consumer or source",
                             "%u small consumers and sources", n_gone));
  add_omission (
      list, n_names,
      n_gone > 0
          /* Translators: this follows "12 small consumers and sources". */
          ? g_dngettext (GETTEXT_PACKAGE, "the name of %u more", "the names of %u more", n_names)
          : g_dngettext (GETTEXT_PACKAGE, "%u name of a small consumer or source",
                         "%u names of small consumers and sources", n_names));
}

char *
eg_legend_describe_omissions (const EgTally *tally)
{
  g_autoptr (GString) list = g_string_new (NULL);
  guint n_ties = eg_count_get_missing (tally->ties),
        n_warnings = eg_count_get_missing (tally->warnings);

  add_omitted_switches (list, tally);
  add_omission (list, eg_count_get_missing (tally->flows), _ ("flows on minor links"));
  add_omission (list, eg_count_get_missing (tally->end_ratings), _ ("some ratings"));
  add_omitted_ends (list, tally);
  add_omission (
      list, n_ties,
      g_dngettext (GETTEXT_PACKAGE, "%u mark of an open link", "%u marks of open links", n_ties));
  add_omission (list, n_warnings,
                g_dngettext (GETTEXT_PACKAGE, "the words on %u marked place",
                             "the words on %u marked places", n_warnings));
  add_omission (list, eg_count_get_missing (tally->site_words), _ ("notes or names of areas"));

  g_autofree char *left_out =
      list->len > 0 ? g_strdup_printf (_ ("Left out at this size: %s."), list->str) : g_strdup ("");
  return g_strstrip (
      g_strjoin (" ",
                 tally->n_merged > 0
                     ? _ ("The consumers on a bus are drawn as one, and so are its small sources.")
                     : "",
                 left_out, NULL));
}

const char *
eg_legend_get_brief_omissions (gboolean is_gone)
{
  return is_gone ? _ ("The legend and details are left out at this size.")
                 : _ ("Details are left out at this size.");
}

char *
eg_legend_describe_extract (const EgDiagram *diagram)
{
  guint n_nodes = 0, n_hidden = 0;

  for (guint i = 0; i < diagram->network->nodes->len; i++)
    {
      n_nodes += !diagram->is_in_span[i];
      n_hidden += diagram->node_marks[i].tone == EG_TONE_HIDDEN;
    }
  if (n_hidden == 0)
    return NULL;
  return g_strdup_printf (
      diagram->flow != NULL
          ? _ ("An extract: %u of %u nodes. The results are those of the whole network.")
          : _ ("An extract: %u of %u nodes."),
      n_nodes - n_hidden, n_nodes);
}
