/* The buses, branches and elements that the tables of a folder list by name, gathered before they
 * are built. Powers are in MW, as in all these formats. */
#pragma once

#include "eg-folder-series.h"
#include "eg-technology.h"

#define EG_KW_IN_MW 1000

typedef struct
{
  const char *id;
  double voltage;     /* in kV, or NAN */
  double east, north; /* or NAN */
  guint node;
  gboolean is_auxiliary; /* it is there only to put a switch at the end of a branch */
} EgFolderBus;

typedef struct
{
  const char *name;
  double rating; /* infinite if it has none */
  guint from, to;
  EgTechnology technology; /* a breaker for a switch, and none for a converter */
  gboolean is_open;
  gboolean has_switch;
  gboolean is_dropped;
} EgFolderBranch;

typedef enum
{
  EG_ROLE_LOAD,
  EG_ROLE_GENERATOR,
  EG_ROLE_GRID,  /* has the rating of its transformers, and takes as much back */
  EG_ROLE_STORE, /* has the rating of its converters */
} EgRole;

typedef struct
{
  const char *id;
  const char *technology; /* or NULL */
  const char *profile;    /* a name for its group, if it follows no column; or NULL */
  const double *factors;  /* by scenario, or NULL to keep its rating. Equals share the pointer */
  double power;           /* not finite if the user must give it */
  double storage, export; /* or NAN */
  guint bus;
  guint column; /* of the moments, or EG_NONE */
  EgRole role;
  gboolean first;
} EgFolderElement;

typedef struct
{
  EgInput *input;
  GArray *buses, *branches, *elements;
  GStringChunk *text;
  GHashTable *bus_by_name;
  GHashTable *ids;
  GHashTable *names;    /* each with its table's, to tell one that comes twice */
  GHashTable *opened;   /* files */
  EgProfiles *moments;  /* that the elements' columns are in, or NULL */
  GPtrArray *scenarios; /* the names that the elements' factors go by */
  gsize n_skipped;      /* for being out of service */
} EgFolderCase;

EgFolderCase *eg_folder_case_new (EgInput *input);
void eg_folder_case_free (EgFolderCase *self);

/* The table STEM.csv of @folder, which may be NULL. */
EgFolderTable *eg_folder_case_open (EgFolderCase *self, EgNamedFile *folder, const char *stem);

/* Names the tables and folders in @folder that were not opened, unless @is_harmless says so of a
 * name without its suffix. */
void eg_folder_case_note_unread (EgFolderCase *self,
                                 EgNamedFile *folder,
                                 gboolean (*is_harmless) (const char *stem));

/* A copy that lasts as long as the case. @text may be NULL. */
const char *eg_folder_case_keep (EgFolderCase *self, const char *text);

/* The row's name. Fails if the table has had it already. */
const char *eg_folder_case_take_name (EgFolderCase *self, EgFolderTable *table);

/* @name, or if another node has that, "NAME (WORD)". */
const char *eg_folder_case_take_id (EgFolderCase *self, const char *name, const char *word);

/* These return the index of the bus. The second fails with EG_NONE. */
guint eg_folder_case_add_bus (EgFolderCase *self, const char *name, double voltage);
guint eg_folder_case_find_bus (EgFolderCase *self, EgFolderTable *table, const char *column);

guint eg_folder_case_look_up_bus (const EgFolderCase *self, const char *name);

static inline EgFolderBus *
eg_folder_case_bus (const EgFolderCase *self, guint index)
{
  return &g_array_index (self->buses, EgFolderBus, index);
}

static inline EgFolderBranch *
eg_folder_case_branch (const EgFolderCase *self, guint index)
{
  return &g_array_index (self->branches, EgFolderBranch, index);
}

static inline EgFolderElement *
eg_folder_case_element (const EgFolderCase *self, guint index)
{
  return &g_array_index (self->elements, EgFolderElement, index);
}

/* These last until the next is added. Nothing is built after a failure, so a bus may be EG_NONE. */
EgFolderBranch *eg_folder_case_add_branch (EgFolderCase *self,
                                           const char *name,
                                           guint from,
                                           guint to,
                                           EgTechnology technology,
                                           double rating);
EgFolderElement *eg_folder_case_add_element (EgFolderCase *self,
                                             const char *id,
                                             guint bus,
                                             EgRole role,
                                             double power);

/* Gives @element our name for the technology in @phrase, or else @phrase, which may be NULL. */
void
eg_folder_case_set_technology (EgFolderCase *self, EgFolderElement *element, const char *phrase);

/* Adds the ends of @branch to @note. */
void
eg_folder_case_add_to_note (const EgFolderCase *self, const EgFolderBranch *branch, EgNote *note);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgFolderCase, eg_folder_case_free)
