/* The JSON of `solve`, `check` and `study`, as docs/command-line.md describes it. */
#pragma once

#include "eg-study.h"

/* The caller owns the bytes of each. */
GBytes *eg_result_to_json (const EgResult *result);
GBytes *eg_study_to_json (const EgStudy *study);
