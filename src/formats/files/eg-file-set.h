/* The files that a reader is given: those that were chosen, in order, and any that they name. Where
 * they are kept is known only to the set's provider. One thread at a time may use a set. */
#pragma once

#include "eg-error.h"

typedef struct _EgFileSet EgFileSet;

/* A file or a folder of a set, which owns it. */
typedef struct _EgNamedFile EgNamedFile;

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

  /* May be NULL. */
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

/* Fails if @size, in bytes, is past the limit for a file. */
gboolean eg_file_check_size (const char *name, guint64 size, GError **error);

/* Sets the error "NAME: …", and returns FALSE. */
gboolean eg_file_fail (GError **error, EgError code, const char *name, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

/* Sets the error "NAME: cannot be read: …" from @code, a value of errno. */
void eg_file_fail_to_read (GError **error, const char *name, int code);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgFileSet, eg_file_set_free)
