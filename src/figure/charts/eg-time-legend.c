#include "eg-time-legend.h"

#include "eg-number-format.h"
#include "eg-timeline-text.h"

#include <glib/gi18n-lib.h>

/* In sizes of the font. */
#define SAMPLE_ROOM 1.25
#define ENTRY_GAP 1.0
#define LONGEST_NAME 18
#define SHORTEST_NAME 6

typedef enum
{
  SAMPLE_NONE,
  SAMPLE_AREA,
  SAMPLE_LINE,
  SAMPLE_STRIP,
  SAMPLE_DOWN,
} Sample;

typedef struct
{
  Sample sample;
  EgInk ink;
  char *title;
  gboolean is_name;
} Entry;

void
eg_time_legend_choose_inks (const EgTimeline *timeline, EgInk inks[EG_MOST_BANDS])
{
  gboolean is_used[EG_N_BAND_INKS] = { FALSE };

  G_STATIC_ASSERT (EG_N_SHADES * EG_TECHNOLOGY_BUS == EG_N_BAND_INKS);
  G_STATIC_ASSERT (EG_MOST_BANDS <= EG_TECHNOLOGY_BUS);
  for (guint band = 0; band < EG_MOST_BANDS; band++)
    inks[band] = EG_INK_NONE;

  /* Each technology gets its own shades before any other may borrow them. */
  for (guint round = 0; round < 2; round++)
    for (guint band = 0; band < timeline->n_bands; band++)
      for (guint i = 0;
           inks[band] == EG_INK_NONE && i < (round == 0 ? EG_N_SHADES : EG_TECHNOLOGY_BUS); i++)
        {
          guint shade =
              round == 0 ? EG_N_SHADES * timeline->bands[band].technology + i : EG_N_SHADES * i;

          if (!is_used[shade])
            inks[band] = EG_INK_FIRST_BAND + shade;
          is_used[shade] = TRUE;
        }
}

static void
entry_clear (gpointer data)
{
  g_free (((Entry *) data)->title);
}

static void
add_entry (GArray *entries, Sample sample, EgInk ink, const char *title)
{
  g_array_append_vals (entries, &(Entry){ sample, ink, g_strdup (title), FALSE }, 1);
}

/* NULL if nothing is ever below zero. */
static const char *
name_taking (const EgTimeline *timeline)
{
  gboolean charges = FALSE, exports = FALSE;

  for (guint i = 0; i < timeline->network->nodes->len; i++)
    if (timeline->tallies[i].taken > 0)
      *(eg_node_is_battery (eg_network_node (timeline->network, i)) ? &charges : &exports) = TRUE;
  if (charges)
    return exports ? _ ("Charging, export") : _ ("Charging");
  return exports ? C_ ("power sent to the grid", "Export") : NULL;
}

static char *
describe_averaging (guint64 seconds)
{
  EG_RATIONAL (count);

  if (seconds == (guint64) EG_DAY)
    return g_strdup (_ ("Daily means"));
  mpq_set_d (count, (double) seconds / (seconds < 3600 ? 60 : 3600));

  g_autofree char *time =
      eg_format_amount (count, seconds < 3600 ? C_ ("minutes", "min") : C_ ("hours", "h"));
  /* Translators: each point of a chart is the average over a time such as "3 h". */
  return g_strdup_printf (_ ("Means over %s"), time);
}

static GArray *
list_entries (const EgTimeline *timeline, guint length)
{
  GArray *entries = g_array_new (FALSE, FALSE, sizeof (Entry));
  g_autofree char *averaging = describe_averaging ((guint64) length * timeline->series->step);
  const char *taking = name_taking (timeline);
  EgInk inks[EG_MOST_BANDS];

  g_array_set_clear_func (entries, entry_clear);
  eg_time_legend_choose_inks (timeline, inks);
  for (guint band = 0; band < timeline->n_bands; band++)
    g_array_append_vals (
        entries,
        &(Entry){ SAMPLE_AREA, inks[band], eg_timeline_text_name_band (timeline, band), TRUE }, 1);
  if (timeline->shed > 0)
    add_entry (entries, SAMPLE_AREA, EG_INK_FAULT, _ ("Not served"));
  if (timeline->failing_hours > 0 &&
      (timeline->network->sharing == EG_SHARING_EQUAL || timeline->shed == 0))
    add_entry (entries, SAMPLE_STRIP, EG_INK_FAULT, _ ("Failing steps"));
  if (timeline->unknown_hours > 0)
    add_entry (entries, SAMPLE_STRIP, EG_INK_IDLE, _ ("No answer"));
  add_entry (entries, SAMPLE_LINE, EG_INK_TEXT, _ ("Demand"));
  if (taking != NULL)
    add_entry (entries, SAMPLE_DOWN, EG_INK_SOFT_TEXT, taking);
  if (length > 1)
    add_entry (entries, SAMPLE_NONE, EG_INK_NONE, averaging);
  return entries;
}

static void
add_sample (EgScene *scene, const Entry *entry, EgBox box)
{
  EgPoint centre = eg_box_centre (box);
  EgPen fill = { .fill = entry->ink };

  if (entry->sample == SAMPLE_AREA)
    eg_scene_add_box (scene, box, 1.5, fill);
  else if (entry->sample == SAMPLE_STRIP)
    eg_scene_add_box (scene, eg_box_around (centre, eg_box_width (box) / 2, 1.8), 0, fill);
  else if (entry->sample == SAMPLE_LINE)
    eg_scene_add_line (scene, (EgSegment){ { box.left + 1, centre.y }, { box.right, centre.y } },
                       EG_PEN_DEMAND);
  else if (entry->sample == SAMPLE_DOWN)
    {
      /* An arrow, since a triangle stands for a source. */
      EgPoint tip = { centre.x, box.bottom };
      EgPen pen = { .stroke = entry->ink, .width = 1 };

      eg_scene_add_line (scene, (EgSegment){ { centre.x, box.top }, tip }, pen);
      for (int side = -1; side <= 1; side += 2)
        eg_scene_add_line (scene, (EgSegment){ { tip.x + 3 * side, tip.y - 3 }, tip }, pen);
    }
}

static EgScene *
lay_out (const GArray *entries, double width, double longest, EgFont font, guint *n_rows)
{
  EgScene *scene = eg_scene_new ();
  EgPoint at = { 0, 0 };

  *n_rows = 1;
  for (guint i = 0; i < entries->len; i++)
    {
      const Entry *entry = &g_array_index (entries, Entry, i);
      double indent = entry->sample != SAMPLE_NONE ? SAMPLE_ROOM * font.size : 0;
      g_autofree char *title = eg_text_shorten (
          entry->title, font, fmin (entry->is_name ? longest : INFINITY, width - indent));
      double length = indent + eg_text_measure (title, font), half = 0.43 * font.size;

      if (at.x > 0 && at.x + length > width)
        at = (EgPoint){ 0, (*n_rows)++ * 1.4 * font.size };
      if (entry->sample == SAMPLE_NONE)
        at.x = width - length;
      add_sample (scene, entry,
                  eg_box_around ((EgPoint){ at.x + half, at.y + 0.62 * font.size }, half, half));
      eg_scene_add_text (scene, (EgPoint){ at.x + indent, at.y }, EG_ALIGN_LEFT, title, font,
                         entry->sample == SAMPLE_NONE ? EG_INK_SOFT_TEXT : EG_INK_TEXT);
      at.x += length + ENTRY_GAP * font.size;
    }
  return scene;
}

EgScene *
eg_time_legend_build (const EgTimeline *timeline,
                      guint length,
                      double width,
                      guint most_rows,
                      EgFont font)
{
  g_autoptr (GArray) entries = list_entries (timeline, length);

  for (guint longest = LONGEST_NAME;; longest -= 2)
    {
      guint n_rows;
      g_autoptr (EgScene) scene = lay_out (entries, width, longest * font.size, font, &n_rows);

      if (n_rows <= most_rows || longest <= SHORTEST_NAME)
        return g_steal_pointer (&scene);
    }
}
