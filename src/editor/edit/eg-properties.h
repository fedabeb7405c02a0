/* Fields as the user sees and types them. Each change is one undo step, and a refused one changes
 * nothing.
 *
 * A change goes to each of @targets that has the field. For a field of the whole document, @targets
 * may be NULL.
 */
#pragma once

#include "eg-editor.h"
#include "eg-technology.h"

/* For text, quantities, flags and kinds. A quantity may be "12,5", "1.2e3" or "1.5 MW"; nothing, or
 * "unlimited", lifts a switch's limit. A node's new name may end in its rating: "School 9 kW". */
gboolean eg_properties_set_text (EgEditor *editor,
                                 const EgSelection *targets,
                                 EgField field,
                                 const char *text,
                                 GError **error);

/* The same for one @record of a @draft from eg_editor_begin(), and with a name taken as it is. A
 * draft that is refused may have been changed in part. */
gboolean eg_properties_write (EgDocument *draft,
                              EgField field,
                              gpointer record,
                              const char *text,
                              GError **error);

/* A node of another kind becomes one of the technology's, with a rating if it needs one. */
void eg_properties_set_technology (EgEditor *editor,
                                   const EgSelection *targets,
                                   EgTechnology technology);

/* For flags and choices. */
void eg_properties_set_choice (EgEditor *editor,
                               const EgSelection *targets,
                               EgField field,
                               guint choice);

/* For a slider: one change after another to the same field makes a single undo step. */
void eg_properties_set_number (EgEditor *editor,
                               const EgSelection *targets,
                               EgField field,
                               double number);

/* As eg_properties_set_text() reads it back. */
char *eg_properties_get_text (EgField field, gconstpointer record);

/* What stands for the field while it is empty, translated. */
const char *eg_properties_get_placeholder (EgField field, gconstpointer record);

/* Every digit, with the user's decimal sign; nothing for NULL. */
char *eg_properties_format_quantity (const EgQuantity *quantity);

/* The reverse, as a number of @unit. The caller owns the result. */
EgQuantity *eg_properties_parse_quantity (const char *text, const char *unit, GError **error);

/* What some items have in one field. */
typedef struct
{
  gconstpointer first; /* the first record that has the field, or NULL if none has */
  gboolean is_same;    /* in all that have it */
} EgCommonValue;

EgCommonValue
eg_properties_find_common (const EgDocument *document, const EgSelection *targets, EgField field);

/* A link's capacity is the rating of its line, and is typed as that is. */
gboolean eg_properties_set_capacity (EgEditor *editor,
                                     const EgSelection *targets,
                                     const char *text,
                                     GError **error);

/* Its record is a switch, whose EG_FIELD_RATING is the capacity. */
EgCommonValue eg_properties_find_capacity (const EgNetwork *network, const EgSelection *targets);

/* A flag as it takes effect: a file may call a link both fixed and switchable, and it is fixed. */
gboolean eg_properties_is_checked (EgField field, gconstpointer record);
