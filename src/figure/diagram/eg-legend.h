/* The legend under a figure: a sample and a title for each symbol. */
#pragma once

#include "eg-diagram.h"
#include "eg-scene.h"

/* Explains the symbols that @diagram uses, in rows of @width from @at. Returns the y of its lower
 * edge. */
double eg_legend_add (EgScene *scene, const EgDiagram *diagram, EgPoint at, double width);
