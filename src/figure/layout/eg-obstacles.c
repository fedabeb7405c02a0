#include "eg-obstacles.h"

/* A line is stored in pieces. Past this many, its middle is left out, which bounds the cost of one
 * line. */
#define MOST_PIECES 64

typedef struct
{
  EgSegment extent; /* a line, or a box's two corners */
  double width;     /* negative for a box */
  guint next;       /* the index plus one of the next entry in the same cell, or 0 */
} Entry;

struct EgObstacles
{
  double cell;
  GArray *entries;
  GHashTable *cells; /* a cell's key to its first entry, plus one; far cells may share a key */
};

EgObstacles *
eg_obstacles_new (double cell)
{
  EgObstacles *self = g_new (EgObstacles, 1);

  *self = (EgObstacles){ cell, g_array_new (FALSE, FALSE, sizeof (Entry)),
                         g_hash_table_new (NULL, NULL) };
  return self;
}

void
eg_obstacles_free (EgObstacles *self)
{
  g_array_unref (self->entries);
  g_hash_table_unref (self->cells);
  g_free (self);
}

static gint64
cell_of (const EgObstacles *self, double coordinate)
{
  return (gint64) floor (coordinate / self->cell);
}

static gpointer
key_of (gint64 column, gint64 row)
{
  return GUINT_TO_POINTER ((guint) column * 40503U + (guint) row);
}

static void
add_entry (EgObstacles *self, EgBox area, Entry entry)
{
  for (gint64 column = cell_of (self, area.left); column <= cell_of (self, area.right); column++)
    for (gint64 row = cell_of (self, area.top); row <= cell_of (self, area.bottom); row++)
      {
        entry.next = GPOINTER_TO_UINT (g_hash_table_lookup (self->cells, key_of (column, row)));
        g_array_append_val (self->entries, entry);
        g_hash_table_insert (self->cells, key_of (column, row),
                             GUINT_TO_POINTER (self->entries->len));
      }
}

void
eg_obstacles_add_box (EgObstacles *self, EgBox box)
{
  add_entry (self, box, (Entry){ { { box.left, box.top }, { box.right, box.bottom } }, -1, 0 });
}

void
eg_obstacles_add_line (EgObstacles *self, EgSegment line, double width)
{
  double n_pieces = floor (eg_segment_length (line) / self->cell) + 1;
  guint n_kept = (guint) MIN (n_pieces, MOST_PIECES);

  for (guint i = 0; i < n_kept; i++)
    {
      double piece = i < n_kept / 2 ? i : n_pieces - (n_kept - i);
      EgBox area = eg_box_between (eg_segment_at (line, piece / n_pieces),
                                   eg_segment_at (line, (piece + 1) / n_pieces));

      add_entry (self, eg_box_grow (area, width / 2), (Entry){ line, width, 0 });
    }
}

EgClash
eg_obstacles_test (const EgObstacles *self, EgBox box)
{
  EgClash clash = EG_CLASH_NONE;

  for (gint64 column = cell_of (self, box.left); column <= cell_of (self, box.right); column++)
    for (gint64 row = cell_of (self, box.top); row <= cell_of (self, box.bottom); row++)
      for (guint at = GPOINTER_TO_UINT (g_hash_table_lookup (self->cells, key_of (column, row)));
           at > 0;)
        {
          Entry entry = g_array_index (self->entries, Entry, at - 1);

          if (entry.width < 0 &&
              eg_box_overlaps (box, eg_box_between (entry.extent.from, entry.extent.to)))
            return EG_CLASH_BOX;
          if (entry.width >= 0 && clash == EG_CLASH_NONE &&
              eg_segment_clip (&entry.extent, eg_box_grow (box, entry.width / 2)))
            clash = EG_CLASH_LINE;
          at = entry.next;
        }
  return clash;
}

gboolean
eg_obstacles_any_box (const EgObstacles *self,
                      EgBox area,
                      gboolean (*test) (EgBox box, gconstpointer data),
                      gconstpointer data)
{
  for (gint64 column = cell_of (self, area.left); column <= cell_of (self, area.right); column++)
    for (gint64 row = cell_of (self, area.top); row <= cell_of (self, area.bottom); row++)
      for (guint at = GPOINTER_TO_UINT (g_hash_table_lookup (self->cells, key_of (column, row)));
           at > 0;)
        {
          Entry entry = g_array_index (self->entries, Entry, at - 1);
          EgBox box = eg_box_between (entry.extent.from, entry.extent.to);

          if (entry.width < 0 && eg_box_overlaps (area, box) && test (box, data))
            return TRUE;
          at = entry.next;
        }
  return FALSE;
}
