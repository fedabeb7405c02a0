/* The style of the table's cells and of the inspector's controls. */
#pragma once

/* Loads it for the default display, once. */
void eg_panel_style_ensure (void);
