#pragma once

#include "eg-diagram.h"
#include "eg-scene.h"

/* Explains the symbols that @diagram uses, in rows of @width from @at. Returns where it ends below.
 */
double eg_legend_add (EgScene *scene, const EgDiagram *diagram, EgPoint at, double width);
