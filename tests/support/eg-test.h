/* Small networks, exact assertions and running the command line, for all tests. */
#pragma once

#include "eg-diagram.h"
#include "eg-read.h"
#include "eg-solve.h"

#include <json-glib/json-glib.h>

/* Words: "^s=100" is a source and "^s=100?" a standby one, "ow=60" or "ow" a switch, "#p=50" a
 * sink, "?n" a node without a kind, "a-b" a link, "a>b" and "a<b" saved arcs, "a/b" an open link. A
 * node may end in ":first", ":critical", ":export=5" or ":storage=5". */
EgNetwork *eg_test_network (const char *description);

#define EG_TEST_FIGURE_NODES "^s1=100 ^s2=20 ow1=60 ow2=20 ow3=35 #p1=50 #p2=20 #p3=10 "
#define EG_TEST_FIGURE EG_TEST_FIGURE_NODES "s1-w1 s1-p3 s2-w3 w1-p1 w2-w1 w2-w3 w3-p2"

/* The reverse, with nodes by name. */
char *eg_test_describe (const EgNetwork *network);

EgResult *eg_test_solve (EgNetwork *network, EgObjective objective, const char *epsilon);

EgNode *eg_test_node (const EgNetwork *network, const char *id);

/* The messages of @problems, or of @reading's notes, one to a line. */
char *eg_test_join_problems (const GPtrArray *problems);
char *eg_test_join_notes (const EgReading *reading);

/* These read @text as a file called "in", and assert that it works or that it fails with @message.
 */
EgReading *eg_test_read (const char *text);
EgReading *eg_test_read_bytes (GBytes *bytes);
EgReading *eg_test_read_taken (GBytes *taken);
void eg_test_assert_refused (const char *text, const char *message);

/* As GraphML. @flow may be NULL. */
GBytes *eg_test_write_network (EgNetwork *network, const EgFlow *flow);

char *eg_test_bytes_to_text (GBytes *bytes);

/* A path in the test's own folder; the second also writes the file.
 */
char *eg_test_path (const char *name);
char *eg_test_write_file (const char *name, const char *text);
char *eg_test_save_network (const char *name, const char *description);
char *eg_test_load_file (const char *path);

typedef struct
{
  int status;
  char *out;
  char *err;
} EgTestRun;

/* Runs equigrid-cli with NULL-terminated arguments, and @input on standard input. */
EgTestRun eg_test_run_cli (const char *input, ...) G_GNUC_NULL_TERMINATED;
/* Runs any program, asserts that it succeeds, and returns what it printed. */
char *eg_test_run_tool (const char *program, ...) G_GNUC_NULL_TERMINATED;

/* The text that a reader would get out of a PDF. */
char *eg_test_extract_pdf_text (GBytes *pdf);

/* @network with all its nodes placed, and with @result's flow if that is not NULL. */
EgDiagram *eg_test_diagram (EgNetwork *network, const EgResult *result);

void eg_test_run_clear (EgTestRun *self);
JsonObject *eg_test_parse_json (const char *text);

void eg_test_init (int *argc, char ***argv);

#define eg_assert_rational(value, fraction)                                                        \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autofree char *actual_fraction = eg_rational_to_fraction (value);                            \
    g_assert_cmpstr (actual_fraction, ==, fraction);                                               \
  }                                                                                                \
  G_STMT_END

/* Frees @owned. */
#define eg_assert_text(owned, expected)                                                            \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autofree char *actual_text = owned;                                                          \
    g_assert_cmpstr (actual_text, ==, expected);                                                   \
  }                                                                                                \
  G_STMT_END

#define eg_assert_contains(text, part) eg_test_assert_contains (text, part, G_STRLOC)
void eg_test_assert_contains (const char *text, const char *part, const char *place);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgTestRun, eg_test_run_clear)
