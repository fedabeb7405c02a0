/* The network that is being edited, its selection and its history.
 *
 * The network is never changed in place: an edit works on a copy, which then takes its place. So
 * any version of it can be handed to another thread.
 *
 * Signals: "changed" (guint impact, an EgImpact), "selection-changed" and "notify::modified".
 */
#pragma once

#include "eg-configuration.h"
#include "eg-patch.h"
#include "eg-selection.h"

#include <gio/gio.h>

#define EG_TYPE_DOCUMENT (eg_document_get_type ())
G_DECLARE_FINAL_TYPE (EgDocument, eg_document, EG, DOCUMENT, GObject)

/* With no nodes. */
EgDocument *eg_document_new (void);

/* Starts afresh with @network, whose nodes are all placed, and with nothing to undo. */
void eg_document_reset (EgDocument *self, EgNetwork *network);

EgNetwork *eg_document_get_network (EgDocument *self);
const EgSelection *eg_document_get_selection (EgDocument *self);
void eg_document_select (EgDocument *self, const EgSelection *selection);
void eg_document_select_item (EgDocument *self, guint node, guint link);

/* A copy to change. Dropping it is all that it takes to give the edit up. */
EgNetwork *eg_document_begin (EgDocument *self);

/* Makes one undo step of @edited, unless nothing differs. A NULL @selection keeps the present one.
 * A change to the model drops the saved configuration, unless that was made by hand. */
void eg_document_commit (EgDocument *self,
                         EgNetwork *edited,
                         const char *title,
                         const EgSelection *selection);

/* The same, for an edit whose directions are the user's own choice, or no longer are. */
void eg_document_commit_directions (EgDocument *self,
                                    EgNetwork *edited,
                                    const char *title,
                                    gboolean by_hand);
gboolean eg_document_is_directed_by_hand (EgDocument *self);

/* The title of the step, or NULL if there is none. */
const char *eg_document_get_undo_title (EgDocument *self);
const char *eg_document_get_redo_title (EgDocument *self);
void eg_document_undo (EgDocument *self);
void eg_document_redo (EgDocument *self);

/* Names the present state, and does so again after an undo or a redo that returns to it. */
guint eg_document_get_version (EgDocument *self);

/* 0, which is no version, marks the document as differing from its file in any state. */
void eg_document_set_saved_version (EgDocument *self, guint version);
gboolean eg_document_get_modified (EgDocument *self);
