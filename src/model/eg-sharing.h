/* The rule by which sources share the demand. */
#pragma once

#include <glib.h>

typedef enum
{
  EG_SHARING_EQUAL,      /* the paper's passive network */
  EG_SHARING_CONTROLLED, /* by tiers and ratings, as docs/solver.md states */
} EgSharing;

#define EG_N_SHARINGS (EG_SHARING_CONTROLLED + 1)

/* By rule, its name in files, in JSON and on the command line; then NULL. */
extern const char *const eg_sharing_names[EG_N_SHARINGS + 1];

const char *eg_sharing_to_name (EgSharing sharing);

/* Translated: a name in plain words, and a sentence on what it means. */
const char *eg_sharing_get_title (EgSharing sharing);
const char *eg_sharing_get_summary (EgSharing sharing);
