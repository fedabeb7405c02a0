/* Sets of files that are given by their paths. The path "-" is standard input. */
#pragma once

#include "eg-file-set.h"

/* Chooses @paths, which end with NULL. */
EgFileSet *eg_disk_files_new (const char *const *paths);

/* What messages call the file at @path. */
char *eg_disk_files_name (const char *path);
