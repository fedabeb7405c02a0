#pragma once

#include "eg-input.h"

gboolean eg_pandapower_read (EgInput *input);
