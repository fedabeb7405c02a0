/* Link stubs: an open link that would cross the drawing is shown as two short ends. */
#pragma once

#include "eg-diagram.h"

/* Decides which open links are shown so, and which way each of their ends points. */
void eg_link_stubs_choose (EgDiagram *diagram);
