#include "eg-caption.h"

#include "eg-item-text.h"
#include "eg-number-format.h"

#include <glib/gi18n-lib.h>

#define NAME_SIZE 13.0
#define DETAIL_SIZE 11.5
#define FLOW_SIZE 11.0
#define NOTE_SIZE 12.0
#define NOTE_WIDTH 220.0
#define NAME_WIDTH 260.0
#define NARROW_NAME_WIDTH 105.0
#define SHORT_NAME_WIDTH 80.0
#define MOST_LINES 3 /* of a name, unless labels are whole */
#define N_LETTERS 26
#define GAUGE_WIDTH 3.0 /* as a multiple of the size of the text beside it */
#define GAUGE_GAP 0.45

typedef struct
{
  char *text;
  EgFont font;
  EgInk ink;
  double width;
  double gauge; /* negative for none */
} Line;

static void
line_clear (gpointer data)
{
  g_free (((Line *) data)->text);
}

static EgCaption
caption_new (void)
{
  EgCaption self = { .lines = g_array_new (FALSE, FALSE, sizeof (Line)) };

  g_array_set_clear_func (self.lines, line_clear);
  return self;
}

void
eg_caption_clear (EgCaption *self)
{
  g_clear_pointer (&self->lines, g_array_unref);
}

/* Takes @text. */
static void
add_line (EgCaption *self, char *text, EgFont font, EgInk ink, double gauge)
{
  Line line = { text, font, ink, eg_text_measure (text, font), gauge };

  if (gauge >= 0)
    line.width += (GAUGE_WIDTH + GAUGE_GAP) * font.size;
  self->width = MAX (self->width, line.width);
  self->height += font.size * EG_LINE_HEIGHT;
  g_array_append_val (self->lines, line);
}

static void
add_wrapped (EgCaption *self,
             const EgView *view,
             const char *text,
             EgFont font,
             EgInk ink,
             double width)
{
  g_auto (GStrv) lines = eg_text_wrap (text, font, width * view->text_scale * (1 + view->slack));

  for (guint i = 0; lines[i] != NULL; i++)
    {
      gboolean is_cut = view->least_font > 0 && i + 1 == MOST_LINES && lines[i + 1] != NULL;

      add_line (self, g_strconcat (lines[i], is_cut ? "…" : "", NULL), font, ink, -1);
      if (is_cut)
        break;
    }
}

EgInk
eg_tone_get_ink (EgTone tone, EgInk plain)
{
  static const EgInk inks[EG_N_TONES] = {
    [EG_TONE_FADED] = EG_INK_IDLE,  [EG_TONE_CHANGED] = EG_INK_CHANGE,
    [EG_TONE_GOOD] = EG_INK_GOOD,   [EG_TONE_WARNING] = EG_INK_WARNING,
    [EG_TONE_FAULT] = EG_INK_FAULT,
  };

  return inks[tone] != EG_INK_NONE ? inks[tone] : plain;
}

static gboolean
is_taking (const EgDiagram *diagram, guint index)
{
  return diagram->flow != NULL &&
         mpq_sgn (eg_flow_get_carried (diagram->flow, diagram->network, index)) < 0;
}

static char *
describe_taking (const EgDiagram *diagram, guint index)
{
  EG_RATIONAL (taken);

  mpq_neg (taken, eg_flow_get_carried (diagram->flow, diagram->network, index));

  g_autofree char *amount = eg_format_short_amount (taken, diagram->network->unit);
  return g_strdup_printf (eg_node_is_battery (eg_network_node (diagram->network, index))
                              ? _ ("charges with %s")
                              : _ ("takes %s of export"),
                          amount);
}

/* That solar runs first is so usual that it would only crowd the picture. */
static const char *
find_role (const EgDiagram *diagram, guint index)
{
  const EgNode *node = eg_network_node (diagram->network, index);
  gboolean is_controlled =
      (diagram->flow != NULL ? diagram->flow->sharing : diagram->network->sharing) ==
      EG_SHARING_CONTROLLED;

  if (node->kind != EG_KIND_SOURCE)
    return node->critical && is_controlled ? _ ("critical") : NULL;
  if (is_taking (diagram, index) || (node->first && is_controlled && !eg_node_is_out (node)))
    return NULL;
  return eg_item_text_get_role (diagram->network, diagram->flow, index);
}

static char *
describe_rating (const EgDiagram *diagram, guint index)
{
  const EgNode *node = eg_network_node (diagram->network, index);

  if (node->rating == NULL)
    return NULL;
  if (is_taking (diagram, index))
    return describe_taking (diagram, index);
  if (diagram->flow == NULL || node->kind == EG_KIND_SINK || eg_node_is_out (node))
    return eg_format_short_amount (node->rating->value, diagram->network->unit);
  return eg_format_short_usage (eg_flow_get_carried (diagram->flow, diagram->network, index),
                                node->rating->value, diagram->network->unit);
}

static void
add_mark (EgCaption *self, const EgView *view, EgMark mark)
{
  if (mark.words != NULL)
    add_wrapped (self, view, mark.words, eg_view_get_font (view, DETAIL_SIZE, TRUE),
                 eg_tone_get_ink (mark.tone, EG_INK_TEXT), NAME_WIDTH);
}

static EgCaption
caption_merged (const EgDiagram *diagram,
                const EgView *view,
                const EgDrawnNode *drawn,
                EgDetail detail)
{
  const EgNetwork *network = diagram->network;
  gboolean shows_output = drawn->glyph.kind == EG_KIND_SOURCE && diagram->flow != NULL;
  EgCaption self = caption_new ();
  EG_RATIONAL (rated);
  EG_RATIONAL (carried);

  if (view->annotations & EG_ANNOTATE_NAMES)
    add_line (&self,
              eg_technology_count (drawn->glyph.technology, drawn->glyph.kind, drawn->n_merged),
              eg_view_get_font (view, NAME_SIZE, TRUE), EG_INK_TEXT, -1);
  if (!(view->annotations & EG_ANNOTATE_RATINGS) || detail >= EG_DETAIL_BRIEF)
    return self;
  for (; drawn != NULL; drawn = drawn->next_merged)
    {
      const EgQuantity *rating = eg_network_node (network, drawn->node)->rating;

      if (rating == NULL)
        return self;
      mpq_add (rated, rated, rating->value);
      if (shows_output)
        mpq_add (carried, carried, eg_flow_get_carried (diagram->flow, network, drawn->node));
    }
  add_line (&self,
            shows_output ? eg_format_short_usage (carried, rated, network->unit)
                         : eg_format_short_amount (rated, network->unit),
            eg_view_get_font (view, DETAIL_SIZE, FALSE), EG_INK_SOFT_TEXT, -1);
  return self;
}

static void
add_name (EgCaption *self, const EgView *view, const char *name, EgInk ink, EgDetail detail)
{
  EgFont font = eg_view_get_font (view, NAME_SIZE, TRUE);

  if (detail == EG_DETAIL_SHORT)
    add_line (self,
              eg_text_shorten (name, font, SHORT_NAME_WIDTH * view->text_scale * (1 + view->slack)),
              font, ink, -1);
  else
    add_wrapped (self, view, name, font, ink,
                 detail == EG_DETAIL_FULL ? NAME_WIDTH : NARROW_NAME_WIDTH);
}

EgCaption
eg_caption_for_node (const EgDiagram *diagram,
                     const EgView *view,
                     const EgDrawnNode *drawn,
                     EgDetail detail)
{
  if (drawn->n_merged > 1)
    return caption_merged (diagram, view, drawn, detail);

  guint index = drawn->node;
  const EgNode *node = eg_network_node (diagram->network, index);
  EgMark mark = diagram->node_marks[index];
  gboolean is_over = diagram->flow != NULL && diagram->flow->breach[index] == EG_BREACH_OVERLOAD;
  EgInk strong = mark.tone == EG_TONE_FADED ? EG_INK_IDLE : EG_INK_TEXT;
  EgInk soft = mark.tone == EG_TONE_FADED ? EG_INK_IDLE : EG_INK_SOFT_TEXT;
  EgFont small = eg_view_get_font (view, DETAIL_SIZE, FALSE);
  EgCaption self = caption_new ();
  EG_RATIONAL (load);

  if (view->annotations & EG_ANNOTATE_NAMES)
    add_name (&self, view, eg_node_get_name (node), strong, detail);
  if ((view->annotations & EG_ANNOTATE_RATINGS) && detail < EG_DETAIL_BRIEF)
    {
      g_autofree char *rating = describe_rating (diagram, index);
      const char *role = find_role (diagram, index);

      if (rating != NULL)
        add_wrapped (&self, view, rating, small, is_over ? EG_INK_FAULT : soft, NAME_WIDTH);
      if (role != NULL)
        add_line (&self, g_strdup (role), small, soft, -1);
    }

  /* Where room is short, a small source's triangle tells its load well enough. */
  if ((view->annotations & EG_ANNOTATE_LOADS) && node->kind == EG_KIND_SOURCE &&
      diagram->flow != NULL && (drawn->standing < EG_STANDING_END || view->level == EG_LEVEL_ALL) &&
      !is_taking (diagram, index) &&
      eg_flow_get_load (diagram->flow, diagram->network, index, load))
    add_line (&self, eg_format_percent (load), eg_view_get_font (view, DETAIL_SIZE, TRUE),
              is_over ? EG_INK_FAULT : strong, eg_rational_estimate (load));
  add_mark (&self, view, mark);
  return self;
}

EgCaption
eg_caption_for_link (const EgDiagram *diagram, const EgView *view, guint link, gboolean with_amount)
{
  const EgSpan *span = &diagram->spans[link];
  mpq_srcptr flow = eg_diagram_get_span_flow (diagram, span).amount;
  EgMark mark = eg_diagram_get_span_mark (diagram, span);
  g_autofree char *amount = NULL;
  EgCaption self = caption_new ();

  /* The verdict speaks of these lines by name. */
  if (span->line != EG_NONE && (view->annotations & EG_ANNOTATE_NAMES) &&
      mark.tone != EG_TONE_FADED &&
      (span->line == diagram->tightest || diagram->node_marks[span->line].words != NULL))
    add_name (&self, view, eg_node_get_name (eg_network_node (diagram->network, span->line)),
              EG_INK_TEXT, EG_DETAIL_NARROW);
  /* Among losses, a bare rating would be taken for one. */
  if (span->line != EG_NONE && (view->annotations & EG_ANNOTATE_RATINGS) &&
      !diagram->is_outage_map && !eg_diagram_is_span_open (diagram, span))
    amount = describe_rating (diagram, span->line);
  if (amount == NULL && (view->annotations & EG_ANNOTATE_FLOWS) && flow != NULL &&
      mpq_sgn (flow) > 0)
    {
      amount = eg_format_short_amount (flow, diagram->network->unit);
      self.is_bare_amount = mark.words == NULL;
    }
  if (with_amount && amount != NULL && mark.tone != EG_TONE_FADED)
    add_wrapped (&self, view, amount,
                 eg_view_get_font (view, FLOW_SIZE, mark.tone == EG_TONE_CHANGED),
                 eg_tone_get_ink (mark.tone, EG_INK_SOFT_TEXT), NAME_WIDTH);
  add_mark (&self, view, mark);
  return self;
}

EgCaption
eg_caption_for_stub (const EgDiagram *diagram, const EgView *view, guint link, guint far_node)
{
  EgFont font = eg_view_get_font (view, FLOW_SIZE, FALSE);
  g_autofree char *name =
      eg_text_shorten (eg_node_get_name (eg_network_node (diagram->network, far_node)), font,
                       NARROW_NAME_WIDTH * view->text_scale);
  EgMark mark = eg_diagram_get_span_mark (diagram, &diagram->spans[link]);
  EgCaption self = caption_new ();

  /* Translators: at the end of an open link, the node that it leads to. */
  if (view->annotations & EG_ANNOTATE_NAMES)
    add_line (&self, g_strdup_printf (_ ("to %s"), name), font,
              eg_tone_get_ink (mark.tone, EG_INK_SOFT_TEXT), -1);
  add_mark (&self, view, mark);
  return self;
}

EgCaption
eg_caption_for_letter (const EgDiagram *diagram, const EgView *view, guint link, guint letter)
{
  EgMark mark = eg_diagram_get_span_mark (diagram, &diagram->spans[link]);
  char initial = (char) ('A' + letter % N_LETTERS);
  EgCaption self = caption_new ();

  self.is_letter = TRUE;
  add_line (&self,
            letter < N_LETTERS ? g_strdup_printf ("%c", initial)
                               : g_strdup_printf ("%c%u", initial, letter / N_LETTERS + 1),
            eg_view_get_font (view, FLOW_SIZE, FALSE), eg_tone_get_ink (mark.tone, EG_INK_TEXT),
            -1);
  return self;
}

EgCaption
eg_caption_for_ends (const EgDiagram *diagram, const EgView *view, guint link)
{
  const EgSpan *span = &diagram->spans[link];
  EgFont font = eg_view_get_font (view, FLOW_SIZE, FALSE);
  const guint named[] = { span->from, span->to };
  double width = NARROW_NAME_WIDTH * view->text_scale * (1 + view->slack);
  EgCaption self = caption_new ();
  EgMark mark = eg_diagram_get_span_mark (diagram, span);

  for (guint i = 0; i < G_N_ELEMENTS (named) && (view->annotations & EG_ANNOTATE_NAMES); i++)
    {
      g_autofree char *name = eg_text_shorten (
          eg_node_get_name (eg_network_node (diagram->network, named[i])), font, width);

      add_line (&self, g_strconcat (name, i == 0 ? " –" : "", NULL), font,
                mark.tone == EG_TONE_CHANGED ? EG_INK_CHANGE : EG_INK_SOFT_TEXT, -1);
    }
  add_mark (&self, view, mark);
  return self;
}

EgCaption
eg_caption_for_area (const EgDiagram *diagram, const EgView *view, guint area)
{
  const char *name = eg_document_area (diagram->document, area)->name;
  EgCaption self = caption_new ();

  if (name != NULL)
    add_wrapped (&self, view, name, eg_view_get_font (view, NAME_SIZE, TRUE), EG_INK_SOFT_TEXT,
                 NAME_WIDTH);
  if (diagram->area_demands[area] != NULL)
    add_wrapped (&self, view, diagram->area_demands[area],
                 eg_view_get_font (view, DETAIL_SIZE, FALSE), EG_INK_SOFT_TEXT, NAME_WIDTH);
  return self;
}

EgCaption
eg_caption_for_note (const EgView *view, const char *text)
{
  EgFont font = eg_view_get_font (view, NOTE_SIZE, FALSE);
  EgCaption self = caption_new ();

  if (text == NULL || *text == '\0')
    return self;

  g_auto (GStrv) lines = eg_text_wrap (text, font, NOTE_WIDTH * view->text_scale);
  for (GStrv line = lines; *line != NULL; line++)
    add_line (&self, g_strdup (*line), font, EG_INK_TEXT, -1);
  return self;
}

/* The text is anchored at its gauge, so that a wider font grows away from that and from the glyph.
 */
static void
add_gauged_line (const Line *line, EgScene *scene, EgPoint at, EgAlign align)
{
  double size = line->font.size, side = align == EG_ALIGN_RIGHT ? -1 : 1;
  double start = align == EG_ALIGN_CENTRE ? at.x - line->width / 2 : at.x;

  eg_scene_add_gauge (
      scene,
      eg_box_between ((EgPoint){ start, at.y + 0.32 * size },
                      (EgPoint){ start + side * GAUGE_WIDTH * size, at.y + 0.9 * size }),
      line->gauge, line->ink == EG_INK_FAULT);
  eg_scene_add_text (scene, (EgPoint){ start + side * (GAUGE_WIDTH + GAUGE_GAP) * size, at.y },
                     side < 0 ? EG_ALIGN_RIGHT : EG_ALIGN_LEFT, line->text, line->font, line->ink);
}

void
eg_caption_add_to_scene (const EgCaption *self, EgScene *scene, EgBox box, EgAlign align)
{
  EgPoint at = { box.left + eg_box_width (box) * align / 2, box.top };

  for (guint i = 0; i < self->lines->len; i++)
    {
      const Line *line = &g_array_index (self->lines, Line, i);

      if (line->gauge >= 0)
        add_gauged_line (line, scene, at, align);
      else
        eg_scene_add_text (scene, at, align, line->text, line->font, line->ink);
      at.y += line->font.size * EG_LINE_HEIGHT;
    }
}
