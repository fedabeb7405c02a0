/* The numbers of an OpenDSS script. */
#pragma once

#include "eg-dss-lexer.h"

/* A finite decimal, or if @word is wrapped, a formula in reverse Polish notation. */
gboolean eg_dss_parse_number (const EgDssWord *word, double *number);
