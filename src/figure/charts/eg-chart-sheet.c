#include "eg-chart-sheet.h"

#include "eg-study-text.h"

#define USUAL_WIDTH (160 * EG_PIXELS_PER_MILLIMETRE)
#define LEAST_MARGIN 6.0
#define GAP 8.0
#define LEAST_PICTURE_SHARE 0.55
#define LEAST_PICTURE 110.0

typedef enum
{
  BREVITY_NONE,
  BREVITY_SMALL, /* in small type, and with no method */
  BREVITY_NO_SUMMARY,
} Brevity;

static double
measure (const EgScene *words)
{
  return eg_box_is_empty (words->bounds) ? 0 : words->bounds.bottom + GAP;
}

static void
write_words (EgChartSheet *self, const EgStudy *study, const char *method, Brevity brevity)
{
  const EgFigureOptions *options = self->options;
  EgFont bold = { brevity == BREVITY_NONE ? 14.7 : 11, TRUE, self->font.slack };
  EgFont plain = { brevity == BREVITY_NONE ? 11.4 : self->font.size, FALSE, self->font.slack };
  double width = self->size.x;
  g_autofree char *title = eg_text_shorten (options->title != NULL ? options->title : "", bold,
                                            (brevity == BREVITY_NONE ? 2.5 : 1) * width);
  g_autofree char *summary = eg_study_text_sum_up (study);
  g_autofree char *undone = eg_study_text_get_undone (study);
  g_autofree char *footer =
      g_strstrip (g_strjoin (" ", method != NULL && brevity == BREVITY_NONE ? method : "",
                             eg_study_text_get_model_note (study), NULL));
  EgPoint at = { 0, 0 };

  self->heading = eg_scene_new ();
  self->footer = eg_scene_new ();
  at.y = eg_scene_add_paragraph (self->heading, at, width, title, bold, EG_INK_TEXT);
  if (!options->verdict || brevity == BREVITY_NO_SUMMARY)
    eg_scene_add_paragraph (self->heading, at, width, undone, plain, EG_INK_TEXT);
  if (!options->verdict)
    return;
  if (brevity < BREVITY_NO_SUMMARY)
    at.y = eg_scene_add_paragraph (self->heading, at, width, summary, plain, EG_INK_TEXT);
  if (brevity < BREVITY_NO_SUMMARY && options->note != NULL)
    eg_scene_add_paragraph (self->heading, at, width, options->note, self->font, EG_INK_SOFT_TEXT);
  eg_scene_add_paragraph (self->footer, (EgPoint){ 0, 0 }, width, footer, self->font,
                          EG_INK_SOFT_TEXT);
}

EgChartSheet
eg_chart_sheet_start (const EgStudy *study,
                      const char *method,
                      const EgFigureOptions *options,
                      double widest)
{
  EgRoom room = options->room;
  double width = room.width > 0 ? room.width : fmax (USUAL_WIDTH, room.height);
  double shrink = fmin (1, widest / width), margin = fmax (LEAST_MARGIN, room.margin * shrink);
  double height =
      (room.height > 0 ? room.height : EG_TALLEST_PROPORTION * width) * shrink - 2 * margin;
  EgChartSheet self = { .options = options,
                        .font = { EG_LEAST_FONT, FALSE, room.slack },
                        .size.x = fmax (LEAST_PICTURE, width * shrink - 2 * margin),
                        .margin = margin };

  for (Brevity brevity = BREVITY_NONE;
       brevity <= BREVITY_NO_SUMMARY &&
       self.size.y < fmax (LEAST_PICTURE, LEAST_PICTURE_SHARE * height);
       brevity++)
    {
      eg_chart_sheet_clear (&self);
      write_words (&self, study, method, brevity);
      self.size.y = height - measure (self.heading) - measure (self.footer);
    }
  self.size.y = fmax (self.size.y, LEAST_PICTURE);
  return self;
}

EgScene *
eg_chart_sheet_finish (const EgChartSheet *self, const EgScene *picture, double height)
{
  EgScene *figure = eg_scene_new ();
  double top = measure (self->heading);
  double bottom = top + fmax (height, self->options->room.height > 0 ? self->size.y : 0) +
                  measure (self->footer);

  eg_scene_add_scene (figure, self->heading, 1, (EgPoint){ 0, 0 });
  eg_scene_add_scene (figure, picture, 1, (EgPoint){ 0, top });
  eg_scene_add_scene (figure, self->footer, 1, (EgPoint){ 0, top + height + GAP });
  figure->sheet = eg_box_grow ((EgBox){ 0, 0, self->size.x, bottom }, self->margin);
  return figure;
}

void
eg_chart_sheet_clear (EgChartSheet *self)
{
  g_clear_pointer (&self->heading, eg_scene_free);
  g_clear_pointer (&self->footer, eg_scene_free);
}
