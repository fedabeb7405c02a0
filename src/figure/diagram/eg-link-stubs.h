#pragma once

#include "eg-diagram.h"

/* Fills in the diagram's stubs: an open link that would cross the drawing shows only its ends. */
void eg_link_stubs_choose (EgDiagram *diagram);
