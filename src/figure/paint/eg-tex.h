/* Plain text, made safe for LaTeX. */
#pragma once

#include <glib.h>

/* Defines the \egchar macro that the text below may use. */
extern const char eg_tex_char_definition[];

/* Returns FALSE if @text has a character that pdflatex cannot set, and shows by its number. */
gboolean eg_tex_write_text (GString *out, const char *text);
