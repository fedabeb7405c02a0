/* Writes shapes as SVG inside a web page, tersely: pens, pictograms and images are each defined
 * once. */
#pragma once

#include "eg-scene.h"

typedef struct EgWebShapes EgWebShapes;

EgWebShapes *eg_web_shapes_new (EgPalette palette);
void eg_web_shapes_free (EgWebShapes *self);

/* Writes the shapes of @scene from @first on that belong to the same item, and returns the index of
 * the next. */
guint eg_web_shapes_write_item (EgWebShapes *self, GString *out, const EgScene *scene, guint first);

/* Opens an svg element that shows @box at its natural size. @attributes are written as they are. */
void eg_web_shapes_open (GString *out, EgBox box, const char *attributes);

/* A whole svg element. */
void eg_web_shapes_write_scene (EgWebShapes *self, GString *out, const EgScene *scene);

/* The CSS rules and the SVG definitions that the shapes so far need. They belong to @self. */
const char *eg_web_shapes_get_rules (const EgWebShapes *self);
const char *eg_web_shapes_get_definitions (const EgWebShapes *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgWebShapes, eg_web_shapes_free)
