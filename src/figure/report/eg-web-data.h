/* What a web page's script needs to know, as JSON. The script's type "Data" says what it holds. */
#pragma once

#include "eg-diagram.h"

/* @diagrams holds an EgDiagram for each configuration. The text is safe inside a script element. */
void eg_web_data_write (GString *out, const GPtrArray *diagrams);
