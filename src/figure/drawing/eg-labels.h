/* Gives labels their room, the most important first. One that finds none says less, or is left out.
 */
#pragma once

#include "eg-draughting.h"

/* Sorts the draughting's links. */
void eg_labels_place (EgDraughting *draughting);
