/* Read before each file by tools/tidy. The static analyzer follows what g_malloc() and strdup()
 * return, but does not know that these functions allocate too.
 */
#pragma once

#include <glib.h>
#include <string.h>

#undef g_strdup
#define g_strdup(...) strdup (g_strdup (__VA_ARGS__))
#define g_strndup(...) strdup (g_strndup (__VA_ARGS__))
#define g_strdup_printf(...) strdup (g_strdup_printf (__VA_ARGS__))
#define g_strdup_vprintf(...) strdup (g_strdup_vprintf (__VA_ARGS__))
#define g_strconcat(...) strdup (g_strconcat (__VA_ARGS__))
#define g_build_filename(...) strdup (g_build_filename (__VA_ARGS__))
