#pragma once

#include "eg-input.h"

gboolean eg_matpower_recognize (const char *text);
gboolean eg_matpower_read (EgInput *input);
