/* The members of a result's JSON that are about switching. */
#pragma once

#include "eg-json-writer.h"
#include "eg-operations.h"

/* `operations`, from an array of EgOperation. */
void eg_plan_json_add_operations (EgJsonWriter *json,
                                  const EgNetwork *network,
                                  const GArray *operations);

/* That, and `switching` and `gains` if any link could be switched. */
void eg_plan_json_add (EgJsonWriter *json, const EgResult *result);
