/* What can be done with any field of any record, by walking the table of fields. */
#pragma once

#include "eg-field-table.h"

EgDomain eg_field_get_domain (EgField field);

/* Whether eg_field_spell() gives the field, and a file can simply name it. */
gboolean eg_field_is_plain (EgField field);

/* Whether a file gives it as a number of some unit. */
gboolean eg_field_is_amount (EgField field);

/* The unit of an amount, in a network of @unit: "kWh" for an energy in one of "kW". The caller owns
 * it. */
char *eg_field_get_unit (EgField field, const char *unit);

/* The field that holds the rating of @kind in a file. */
EgField eg_kind_to_field (EgKind kind);

/* In all that follows, @record is one of the field's domain. */

/* The member itself, of the type that its EgStore gives. */
gpointer eg_field_locate (EgField field, gconstpointer record);

/* Whether @record is of a kind that has @field. */
gboolean eg_field_applies (EgField field, gconstpointer record);

/* Of a flag or a choice. */
guint eg_field_get_choice (EgField field, gconstpointer record);
void eg_field_set_choice (EgField field, gpointer record, guint choice);

/* Returns FALSE if the choice @field has none called @name. */
gboolean eg_field_find_choice (EgField field, const char *name, guint *choice);

/* Takes a reference to @quantity, which may be NULL. */
void eg_field_set_quantity (EgField field, gpointer record, EgQuantity *quantity);

/* Copies @points, which may be NULL if there is none. */
void eg_field_set_points (EgField field, gpointer record, const EgPoint *points, guint n_points);

/* The value as files have it, or NULL if it is not set. It lasts until @record or @scratch changes.
 */
const char *eg_field_spell (EgField field, gconstpointer record, GString *scratch);

gboolean eg_field_equal (EgField field, gconstpointer a, gconstpointer b);
void eg_field_unset (EgField field, gpointer record);
void eg_field_swap (EgField field, gpointer a, gpointer b);

/* Gives a record that was copied byte by byte its own references, and releases them. */
void eg_fields_acquire (EgDomain domain, gpointer record);
void eg_fields_release (EgDomain domain, gpointer record);

/* The greatest impact among the fields that differ. */
EgImpact eg_fields_compare (EgDomain domain, gconstpointer a, gconstpointer b);

/* An empty array that owns its records, which start zeroed. The caller owns it. */
GArray *eg_records_new (EgDomain domain);

/* Adds copies of @n_records from @first. */
void eg_records_append (EgDomain domain, GArray *records, gconstpointer first, guint n_records);

static inline gpointer
eg_records_get (EgDomain domain, const GArray *records, guint index)
{
  return records->data + (gsize) index * eg_domains[domain].size;
}

/* Replaces a GRefString member with a copy of @text, which may be NULL. */
void eg_text_set (char **member, const char *text);
