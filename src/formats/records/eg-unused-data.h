/* Names the keys or columns that were kept and not used, with a warning for those that could
 * matter. */
#pragma once

#include "eg-settling.h"

void eg_unused_data_note (const EgSettling *settling);
