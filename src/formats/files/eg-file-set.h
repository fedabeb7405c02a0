/* The files that a reader is given: those that were chosen, in order, and any that they name. Where
 * they are kept is known only to the set's provider. One thread at a time may use a set. */
#pragma once

#include "eg-file-errors.h"

typedef struct _EgFileSet EgFileSet;

/* A file or a folder of a set, which owns it. */
typedef struct _EgNamedFile EgNamedFile;

/* What a sheet of a workbook has beside its CSV. The first two are known once it is loaded. */
typedef struct
{
  GPtrArray *warnings; /* translated; whoever uses the sheet passes them on */
  guint first_column;  /* that the CSV starts with, from 1 */
  guint position;      /* among the sheets */
  char *name;
  gboolean is_hidden;
} EgSheetFacts;

/* A place that holds files. A location is its own way to say which: a path or a URI, say. Each
 * function gets the data of eg_file_set_new(), and the caller owns each result. */
typedef struct
{
  /* The location of @relative, a path that starts in the folder of the file at @location. */
  char *(*locate) (const char *location, const char *relative, gpointer data);

  /* A text that is the same for all spellings of @location. May be NULL if each has only one. */
  char *(*identify) (const char *location, gpointer data);

  /* @name is for messages. Should stop early when eg_file_check_size() fails. */
  GBytes *(*load) (const char *location, const char *name, gpointer data, GError **error);

  /* Both NULL if there are no folders. @list calls eg_named_file_add_member() on @folder for each
   * plain file and folder in it, until that fails. */
  gboolean (*is_folder) (const char *location, gpointer data);
  gboolean (*list) (const char *location, EgNamedFile *folder, gpointer data, GError **error);

  /* Both may be NULL. */
  const EgSheetFacts *(*get_sheet) (const char *location, gpointer data);
  GDestroyNotify free_data;
} EgFileProvider;

/* @provider must outlive the set. Takes @data, which may be NULL. */
EgFileSet *eg_file_set_new (const EgFileProvider *provider, gpointer data);

/* One chosen file that holds @bytes, with no others beside it. */
EgFileSet *eg_file_set_new_for_bytes (const char *name, GBytes *bytes);

void eg_file_set_free (EgFileSet *self);

/* Adds a chosen file, without loading it. @name is what messages call it. */
void eg_file_set_choose (EgFileSet *self, const char *location, const char *name);

guint eg_file_set_get_n_chosen (const EgFileSet *self);
EgNamedFile *eg_file_set_get_chosen (const EgFileSet *self, guint index);

/* How many files have been loaded, chosen or not. */
guint eg_file_set_get_n_loaded (const EgFileSet *self);

const char *eg_named_file_get_name (const EgNamedFile *self);

/* The last part of its name, such as "buses.csv". */
const char *eg_named_file_get_base_name (const EgNamedFile *self);

/* NULL unless it is a sheet. Messages call one "book.xlsx[Sheet]"; its base name is "Sheet.csv". */
const EgSheetFacts *eg_named_file_get_sheet (const EgNamedFile *self);

/* Whether its name ends in @suffix, such as ".csv", in any case. */
gboolean eg_named_file_has_suffix (const EgNamedFile *self, const char *suffix);

/* Loads the file on the first call. Fails if it is missing, unreadable or past the size limit. */
GBytes *eg_named_file_get_bytes (EgNamedFile *self, GError **error);

/* Hands over the bytes of a loaded file. Asking for them again loads it again. */
GBytes *eg_named_file_steal_bytes (EgNamedFile *self);

/* The file at @relative, a path that starts in the folder of @self. It need not exist until it is
 * loaded. Two paths to one file give the same pointer, so a reader can tell a circle. */
EgNamedFile *eg_named_file_get_relative (EgNamedFile *self, const char *relative);

/* The same for a path from another system: it may have backslashes, and the wrong case. */
EgNamedFile *eg_named_file_find_relative (EgNamedFile *self, const char *relative);

/* A zip and a workbook count as folders once they are mounted. */
gboolean eg_named_file_is_folder (const EgNamedFile *self);

/* The files and folders right in the folder @self, as EgNamedFile, sorted by name. Hidden ones and
 * the litter of file managers are left out. NULL after failing. */
const GPtrArray *eg_named_file_list (EgNamedFile *self, GError **error);

/* The one of those that is called @base_name, in any case if none is exactly. NULL if none is. */
EgNamedFile *eg_named_file_find_member (EgNamedFile *self, const char *base_name);

/* Whether @self is @folder, or was found by listing it or what is in it. */
gboolean eg_named_file_is_within (const EgNamedFile *self, const EgNamedFile *folder);

/* The first few of @files, for a message that starts with the name of their @folder. NULL if there
 * are none. */
char *eg_named_files_join_names (const GPtrArray *files, const EgNamedFile *folder);

/* For providers. Fails past the limit of members. */
gboolean eg_named_file_add_member (EgNamedFile *self,
                                   const char *location,
                                   const char *base_name,
                                   GError **error);

/* A folder with the name of @self, whose content is at the empty location of @provider. The set
 * takes @data. */
EgNamedFile *eg_named_file_mount (EgNamedFile *self, const EgFileProvider *provider, gpointer data);

/* The path that @relative means when the file at @path names it. */
char *eg_path_beside (const char *path, const char *relative);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgFileSet, eg_file_set_free)
