#pragma once

#include "eg-input.h"

gboolean eg_graphml_read (EgInput *input);
