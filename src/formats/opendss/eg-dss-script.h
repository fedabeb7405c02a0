/* Follows the commands of an OpenDSS script, and of those that it names. It solves nothing, starts
 * no program and writes no file. */
#pragma once

#include "eg-dss-model.h"

/* Leaves @model as it is at the end of its master, or returns FALSE after failing. */
gboolean eg_dss_script_follow (EgDssModel *model);
