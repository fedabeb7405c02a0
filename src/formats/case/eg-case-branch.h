/* A branch of a case, before it becomes links. */
#pragma once

#include "eg-input.h"
#include "eg-technology.h"

typedef struct
{
  double rating;     /* INFINITY for none */
  const char *label; /* or NULL */
  guint from, to;
  guint line;
  EgTechnology technology;
  guint8 is_open;
  guint8 is_fixed;
  guint8 is_standby; /* open, beside a closed one between the same two buses */
  guint8 is_dropped; /* merged with another, or left out */
} EgCaseBranch;

static inline EgCaseBranch *
eg_case_branch_at (const GArray *branches, guint index)
{
  return &g_array_index (branches, EgCaseBranch, index);
}

/* Lets @note lead to both of its buses. */
static inline void
eg_case_branch_add_to_note (const EgCaseBranch *self, const EgNetwork *network, EgNote *note)
{
  eg_note_add_node (note, eg_network_node (network, self->from)->id);
  eg_note_add_node (note, eg_network_node (network, self->to)->id);
}
