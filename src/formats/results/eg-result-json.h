/* The JSON of `solve`, `check` and `study`, as docs/command-line.md describes it. */
#pragma once

#include "eg-advice.h"
#include "eg-study.h"

/* The caller owns the bytes of each. @advice may be NULL. */
GBytes *eg_result_to_json (const EgResult *result, const EgAdvice *advice);
GBytes *eg_study_to_json (const EgStudy *study);
