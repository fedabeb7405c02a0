/* The files that a script names, and the limit on how much work they may cause. */
#pragma once

#include "eg-input.h"

/* A script may go over its own text this many times, and over this much besides. */
#define EG_DSS_MOST_REPEATS 50
#define EG_DSS_FREE_MEGABYTES 32

/* Where something was said. */
typedef struct
{
  EgInput *input;
  EgNamedFile *base; /* paths start in the folder of this file, which need not exist */
  gsize line;
} EgDssPlace;

#define EG_DSS_AT(place) (place).input, (guint) (place).line

typedef struct EgDssFiles EgDssFiles;

/* @master has its text. */
EgDssFiles *eg_dss_files_new (EgInput *master);

/* An error on any of its inputs becomes the master's. */
void eg_dss_files_free (EgDssFiles *self);

/* Counts @size bytes as gone over. Fails at @place past the limit. */
gboolean eg_dss_files_spend (EgDssFiles *self, EgDssPlace place, gsize size);

/* The file at @path, or with ".dss" added, loaded. The error names the file, and not @place. */
EgNamedFile *
eg_dss_files_find (EgDssFiles *self, EgDssPlace place, const char *path, GError **error);

/* The text of a file that was found, which lasts as long as @self. NULL after failing. */
EgInput *eg_dss_files_decode (EgDssFiles *self, EgNamedFile *file);

/* Warns once that @name, which may be any text, was left out. @what is a class, or NULL. */
void eg_dss_warn_unread (EgDssPlace place, const char *what, const char *name);

gboolean eg_dss_fail_number (EgDssPlace place, const char *text);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgDssFiles, eg_dss_files_free)
