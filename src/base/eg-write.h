/* Pieces of text that several writers need. None depends on the locale. */
#pragma once

#include <glib.h>

/* The shortest decimal that reads back as @value. */
void eg_write_double (GString *out, double value);

/* For content and quoted attributes alike. Characters that XML forbids become U+FFFD. */
void eg_write_xml_text (GString *out, const char *text);
