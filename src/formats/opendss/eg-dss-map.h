/* The coordinates of an OpenDSS model's buses. */
#pragma once

#include "eg-case-builder.h"
#include "eg-dss-model.h"

/* Reads lines of a bus and two numbers. A file that is missing only gets a note. */
gboolean
eg_dss_map_read (EgDssModel *model, EgDssPlace place, const char *path, gboolean is_north_first);

/* Places the buses that have nodes. */
void eg_dss_map_place (const EgDssModel *model, EgCaseBuilder *builder);
