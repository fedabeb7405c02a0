/* Keeps a picture from saying a number twice.
 *
 * A run is a stretch of nodes and links that all carry the same amount. Its amount is said once,
 * and once more beside the capacity of its fullest line.
 */
#pragma once

#include "eg-diagram.h"

typedef struct EgRepeats EgRepeats;

/* Takes linear time. It borrows @diagram. */
EgRepeats *eg_repeats_new (const EgDiagram *diagram);
void eg_repeats_free (EgRepeats *self);

/* Notes that the label of @node, or of @span, has been placed with its numbers. */
void eg_repeats_note_node (EgRepeats *self, guint node);
void eg_repeats_note_span (EgRepeats *self, const EgSpan *span);

gboolean eg_repeats_has_said (EgRepeats *self, const EgSpan *span);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgRepeats, eg_repeats_free)
