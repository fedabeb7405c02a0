/* The JSON of `solve` and `check`, as docs/command-line.md describes it. */
#pragma once

#include "eg-result.h"

GBytes *eg_result_to_json (const EgResult *result);
