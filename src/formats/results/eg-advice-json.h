/* The `advice` of a result's JSON. */
#pragma once

#include "eg-advice.h"
#include "eg-json-writer.h"

void eg_advice_json_add (EgJsonWriter *json, const EgAdvice *advice);
