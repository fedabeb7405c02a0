/* Assertions of the passes' invariants, which docs/passes.md states.
 *
 * They run in builds with Meson's "debug" option, and cost nothing in the others. A check must
 * change nothing, so that both kinds of build give the same answers.
 */
#pragma once

#include <glib.h>

#ifndef EG_CHECK_INVARIANTS
#error "src/solver/meson.build defines EG_CHECK_INVARIANTS as 0 or 1"
#endif

/* @condition is compiled either way, so that it does not rot. */
#define EG_INVARIANT(condition)                                                                    \
  G_STMT_START                                                                                     \
  {                                                                                                \
    if (EG_CHECK_INVARIANTS && G_UNLIKELY (!(condition)))                                          \
      g_assertion_message_expr (G_LOG_DOMAIN, __FILE__, __LINE__, G_STRFUNC, #condition);          \
  }                                                                                                \
  G_STMT_END
