#include "eg-scale-bar.h"

#include "eg-number-format.h"

#include <glib/gi18n-lib.h>

#define PADDING 6.0
#define BAR_HEIGHT 4.0
#define LONGEST 1e8 /* in metres */

/* In millimetres; 0 if there is none. */
static double
round_down (double metres)
{
  double millimetres = metres * 1000 * (1 + 1e-9), power = 1;

  if (!(millimetres >= 1 && metres < LONGEST))
    return 0;
  while (power * 10 <= millimetres)
    power *= 10;
  return power * (millimetres >= 5 * power ? 5 : millimetres >= 2 * power ? 2 : 1);
}

static char *
describe (double millimetres)
{
  gboolean is_long = millimetres >= 1e6;
  mpq_t length;

  mpq_init (length);
  mpq_set_d (length, millimetres);
  mpz_set_ui (mpq_denref (length), is_long ? 1000000 : 1000);
  mpq_canonicalize (length);

  char *text = eg_format_amount (length, is_long ? C_ ("kilometres", "km") : C_ ("metres", "m"));
  mpq_clear (length);
  return text;
}

EgBox
eg_scale_bar_add (EgScene *scene,
                  EgPoint bottom_left,
                  double metres_per_unit,
                  double most_width,
                  EgFont font)
{
  double millimetres = round_down (metres_per_unit * most_width);

  if (millimetres == 0)
    return EG_BOX_EMPTY;

  g_autofree char *text = describe (millimetres);
  double text_scale = font.size / EG_SCALE_BAR_TEXT_SIZE;
  double padding = PADDING * text_scale, length = millimetres / 1000 / metres_per_unit;
  double text_height = font.size * EG_LINE_HEIGHT;
  EgBox plate = { bottom_left.x, bottom_left.y - text_height - padding,
                  bottom_left.x + length + eg_text_measure (text, font) + 3 * padding,
                  bottom_left.y };
  EgBox bar =
      eg_box_around ((EgPoint){ plate.left + padding + length / 2, eg_box_centre (plate).y },
                     length / 2, BAR_HEIGHT * text_scale / 2);

  eg_scene_add_box (scene, plate, padding / 2, (EgPen){ .fill = EG_INK_GROUND });
  eg_scene_add_box (scene, bar, 0, (EgPen){ .stroke = EG_INK_LINE, .width = text_scale });
  eg_scene_add_box (scene, (EgBox){ bar.left, bar.top, bar.left + length / 2, bar.bottom }, 0,
                    (EgPen){ .fill = EG_INK_LINE });
  eg_scene_add_text (scene, (EgPoint){ bar.right + padding, plate.top + padding / 2 },
                     EG_ALIGN_LEFT, text, font, EG_INK_TEXT);
  return plate;
}
