/* What the commands share: exit statuses, arguments and messages. */
#pragma once

#include <glib.h>

typedef enum
{
  EG_EXIT_DONE = 0,
  EG_EXIT_INFEASIBLE = 1,
  EG_EXIT_BAD_INPUT = 2,
  EG_EXIT_NO_ANSWER = 3,
} EgExit;

typedef struct
{
  const char *name;
  const char *operands;
  const char *summary; /* both untranslated */
  EgExit (*run) (GOptionContext *context, GStrv *arguments);
} EgCommand;

/* Each command adds its options to @context, parses @arguments with it, and does its job. */
EgExit eg_cli_check (GOptionContext *context, GStrv *arguments);
EgExit eg_cli_convert (GOptionContext *context, GStrv *arguments);
EgExit eg_cli_export (GOptionContext *context, GStrv *arguments);
EgExit eg_cli_generate (GOptionContext *context, GStrv *arguments);
EgExit eg_cli_solve (GOptionContext *context, GStrv *arguments);
EgExit eg_cli_study (GOptionContext *context, GStrv *arguments);

/* Parses the options, and checks that exactly @n_operands remain after the command's name. */
gboolean eg_cli_parse (GOptionContext *context,
                       GStrv *arguments,
                       const GOptionEntry *entries,
                       guint n_operands,
                       GError **error);

/* Prints @error, and returns EG_EXIT_BAD_INPUT. */
EgExit eg_cli_fail (const GError *error);

/* Sets a usage error about @option, and returns FALSE. */
gboolean eg_cli_refuse_option (GError **error, const char *option, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* Text from a file, with its control characters made harmless to a terminal. */
char *eg_cli_make_printable (const char *text);

/* A line on standard error. */
void eg_cli_warn (const char *message);

/* Reads a list such as "a,c", or "none" or "all", into a bit for each of @names. */
gboolean eg_cli_read_choices (const char *option,
                              const char *list,
                              const char *const *names,
                              guint *chosen,
                              GError **error);

/* Sets @chosen to the index of @word among @names, or leaves it if @word is NULL. */
gboolean eg_cli_read_choice (const char *option,
                             const char *word,
                             const char *const *names,
                             guint *chosen,
                             GError **error);

/* @asked, or if that is NULL the extension of @output; in lower case. */
char *eg_cli_name_format (const char *asked, const char *output);
