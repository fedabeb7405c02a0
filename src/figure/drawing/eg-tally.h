/* What a drawing came to hold, for its legend, and what it had to leave out. */
#pragma once

#include "eg-diagram.h"
#include "eg-technology.h"

typedef struct
{
  guint wanted, shown;
} EgCount;

typedef enum
{
  EG_SYMBOL_OTHER_SWITCH = 1 << 0, /* than a bus */
  EG_SYMBOL_GAUGE = 1 << 1,
  EG_SYMBOL_FLOW = 1 << 2,
  EG_SYMBOL_IDLE_ARROW = 1 << 3,
  EG_SYMBOL_IDLE_LINE = 1 << 4,
  EG_SYMBOL_OPEN_LINK = 1 << 5,
  EG_SYMBOL_OPEN_RING = 1 << 6,
  EG_SYMBOL_LETTER = 1 << 7,
  EG_SYMBOL_SWITCHABLE = 1 << 8,
  EG_SYMBOL_SOURCE_DOT = 1 << 9,
  EG_SYMBOL_SINK_DOT = 1 << 10,
  EG_SYMBOL_IDLE_NODE = 1 << 11,
  EG_SYMBOL_DOTTED_NODE = 1 << 12, /* the same, where it is large enough for that */
  EG_SYMBOL_FAULT_MARK = 1 << 13,
  EG_SYMBOL_FAULT_DOT = 1 << 14,
} EgSymbols;

typedef struct
{
  EgSymbols symbols;

  /* With a bit for each EgKind, EgTechnology, EgTone, and EgInk of a coloured link. */
  guint64 kinds, technologies, tones, inks;

  /* An end is a source or a sink, or several that are merged. */
  EgCount end_glyphs, end_names, end_ratings;
  EgCount main_sources;
  EgCount switch_glyphs, switch_names, flows, ties;
  EgCount warnings;            /* the words on what is marked */
  EgCount site_words;          /* notes, and the names of areas */
  guint n_merged;              /* leaves that share a glyph */
  guint n_dots;                /* ends that have a dot for a glyph */
  gboolean omits_other_switch; /* than a bus, or its name */
  guint n_awkward;             /* labels of nodes that lie over a link, or off to one side */
  guint n_crowded;             /* glyphs that touch another */
} EgTally;

static inline void
eg_count_add (EgCount *self, gboolean is_shown)
{
  self->wanted++;
  self->shown += is_shown != FALSE;
}

static inline guint
eg_count_get_missing (EgCount self)
{
  return self.wanted - self.shown;
}

/* From 0 to 1; 1 if nothing was wanted. */
static inline double
eg_count_get_share (EgCount self)
{
  return self.wanted > 0 ? (double) self.shown / self.wanted : 1;
}

static inline guint64
eg_bit (guint index)
{
  return (guint64) 1 << index;
}

/* Adds what @other has for the legend. */
static inline void
eg_tally_join_symbols (EgTally *self, const EgTally *other)
{
  self->symbols |= other->symbols;
  self->kinds |= other->kinds;
  self->technologies |= other->technologies;
  self->tones |= other->tones;
  self->inks |= other->inks;
}
