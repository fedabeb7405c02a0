/* The command line's input and output. A path of "-" is standard input or output. */
#pragma once

#include "eg-csv-writer.h"
#include "eg-problem.h"
#include "eg-read.h"

/* What every command that reads a file may add to it. It starts as zeros. */
typedef struct
{
  char *links;
  GStrv profiles, ratings;
} EgCliInput;

void eg_cli_input_clear (EgCliInput *self);

/* Fails if writing @output, which may be NULL, would replace one of its files. */
gboolean eg_cli_input_protect (const EgCliInput *self, const char *output, GError **error);

/* Reads the network at @path with all that @input adds, and prints what was assumed or left out.
 * The caller owns the result. */
EgReading *eg_cli_read (const EgCliInput *input, const char *path, GError **error);

/* Fails, naming each place, unless @network, which is the reading's in any state, has nodes, all
 * complete, and no loop. */
gboolean eg_cli_check_solvable (const EgReading *reading, const EgNetwork *network, GError **error);

/* Fails if writing @output would replace @input, a file that was imported. Either path may be NULL,
 * which passes. */
gboolean eg_cli_protect_input (const char *input,
                               const EgReading *reading,
                               const char *output,
                               GError **error);

/* Sets an error that reads "PATH:LINE: message", and returns FALSE. */
gboolean eg_cli_fail_at (GError **error, const char *path, guint line, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

/* Fails if writing @output would replace @input at all. Either may be NULL, which passes. */
gboolean eg_cli_check_distinct (const char *input, const char *output, GError **error);

/* Prints "PATH:LINE: note: message" on standard error. */
void eg_cli_note (const char *path, guint line, const char *message);

/* The entries for the options of @input, an EgCliInput *. */
/* clang-format off */
#define EG_CLI_INPUT_OPTIONS(input) \
  { "links", 0, 0, G_OPTION_ARG_FILENAME, &(input)->links, \
    N_ ("A table of links that goes with a table of nodes"), N_ ("FILE") }, \
  { "profiles", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &(input)->profiles, \
    N_ ("Add the scenarios or the series of a file; may be repeated"), N_ ("FILE") }, \
  { "rating", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &(input)->ratings, \
    N_ ("Give a node another rating; may be repeated"), N_ ("ID=VALUE") }
/* clang-format on */

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgCliInput, eg_cli_input_clear)

/* Whether @format is "csv" or "xlsx". */
static inline gboolean
eg_cli_is_table (const char *format)
{
  return g_str_equal (format, "csv") || g_str_equal (format, "xlsx");
}

static inline EgCsvDialect
eg_cli_choose_dialect (const char *format, gboolean decimal_comma)
{
  if (g_str_equal (format, "xlsx"))
    return EG_CSV_WORKBOOK;
  return decimal_comma ? EG_CSV_SEMICOLONS : EG_CSV_COMMAS;
}
