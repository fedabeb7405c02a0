/* The document that is being edited, its selection and its history.
 *
 * The document is never changed in place: an edit works on a copy, which then takes its place. So
 * any version of it can be handed to another thread.
 *
 * Signals: "changed" (guint impact, an EgImpact), "selection-changed" and "notify::modified".
 */
#pragma once

#include "eg-configuration.h"
#include "eg-patch.h"
#include "eg-selection.h"

#include <gio/gio.h>

#define EG_TYPE_EDITOR (eg_editor_get_type ())
G_DECLARE_FINAL_TYPE (EgEditor, eg_editor, EG, EDITOR, GObject)

/* With no nodes. */
EgEditor *eg_editor_new (void);

/* Starts afresh with @document, whose nodes are all placed, and with nothing to undo. */
void eg_editor_reset (EgEditor *self, EgDocument *document);

EgDocument *eg_editor_get_document (EgEditor *self);
EgNetwork *eg_editor_get_network (EgEditor *self);
const EgSelection *eg_editor_get_selection (EgEditor *self);
void eg_editor_select (EgEditor *self, const EgSelection *selection);

/* Just @item; or nothing, if the document has no such item. */
void eg_editor_select_item (EgEditor *self, EgItem item);

/* A copy to change, which the caller owns. Dropping it is all that it takes to give the edit up. */
EgDocument *eg_editor_begin (EgEditor *self);

/* Makes one undo step of @edited, unless nothing differs. A NULL @selection keeps the present one.
 * A change to the model drops the saved configuration, unless that was made by hand. */
void eg_editor_commit (EgEditor *self,
                       EgDocument *edited,
                       const char *title,
                       const EgSelection *selection);

/* The same for an edit of the look, which joins the last step if that has the same @title. */
void eg_editor_amend (EgEditor *self, EgDocument *edited, const char *title);

/* As eg_editor_commit(), for an edit whose directions are the user's own choice, or no longer are.
 */
void eg_editor_commit_directions (EgEditor *self,
                                  EgDocument *edited,
                                  const char *title,
                                  gboolean by_hand);
gboolean eg_editor_is_directed_by_hand (EgEditor *self);

/* The title of the step, or NULL if there is none. */
const char *eg_editor_get_undo_title (EgEditor *self);
const char *eg_editor_get_redo_title (EgEditor *self);
void eg_editor_undo (EgEditor *self);
void eg_editor_redo (EgEditor *self);

/* Names the present state, and does so again after an undo or a redo that returns to it. */
guint eg_editor_get_version (EgEditor *self);

/* 0, which is no version, marks the document as differing from its file in any state. */
void eg_editor_set_saved_version (EgEditor *self, guint version);
gboolean eg_editor_get_modified (EgEditor *self);
