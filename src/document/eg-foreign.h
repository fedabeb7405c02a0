/* Attributes from other tools, kept so that saving does not lose them. Text is in GRefStrings. */
#pragma once

#include "eg-field.h"

typedef struct
{
  EgDomain domain;
  char *name;
  char *type;     /* as GraphML's attr.type */
  char *fallback; /* the default value, or NULL */
} EgForeignKey;

typedef struct
{
  guint key; /* an index into the document's foreign_keys */
  char *text;
} EgForeignValue;

/* An empty array that owns its EgForeignKeys. The caller owns it. */
GArray *eg_foreign_keys_new (void);

/* The index of the key, which is added if it is new. */
guint eg_foreign_keys_ensure (GArray *keys, EgDomain domain, const char *name, const char *type);

/* Makes *@values if that is NULL. Only for values that nothing shares yet. */
void eg_foreign_values_add (GArray **values, guint key, const char *text);

/* Those of @values, which may be NULL, whose keys are also among @new_keys, numbered as they are
 * there; or NULL if there is none. The caller owns the result. */
GArray *
eg_foreign_values_translate (const GArray *values, const GArray *old_keys, const GArray *new_keys);
