/* Goes through JSON where it lies, since a tree of it takes thirty times the room. The text must
 * have passed eg_json_check(). A value is a pointer to its first character, or NULL for none. */
#pragma once

#include <glib.h>

typedef struct
{
  const char *container;
  const char *key; /* a string, in an object */
  const char *value;
} EgJsonWalk;

const char *eg_json_find_root (const char *text);

static inline gboolean
eg_json_is (const char *value, char opener)
{
  return value != NULL && *value == opener;
}

/* Goes to the next member or element. A walk starts with only its container, and finds nothing
 * unless that is an object or an array. */
gboolean eg_json_walk_next (EgJsonWalk *self);

/* Its first member of that @name, which needs no escape. */
const char *eg_json_find_member (const char *object, const char *name);

/* Sets @text to what a string says, or to any other value as it is written. Returns FALSE for none,
 * null, NaN and Infinity. */
gboolean eg_json_read (const char *value, GString *text);
