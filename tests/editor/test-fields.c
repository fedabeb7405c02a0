/* Walks the table of fields, so that a new one is tested without a line being added here. */
#include "editor-test.h"
#include "eg-commands.h"
#include "eg-edit.h"
#include "eg-graphml-writer.h"
#include "eg-table-writer.h"

#include <string.h>

/* One field of one item, before and after it was changed. */
typedef struct
{
  EgField field;
  EgItem item;
  EgDocument *before, *after;
} Change;

/* With an item of each domain, a node of each kind, and one that is not linked. */
static EgDocument *
make_document (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("^s=5 ow=4 #p=1 #q=1 s-w w-p");
  EgDocument *document = eg_editor_begin (editor);

  for (EgDomain domain = 0; domain < EG_N_GRAPH_DOMAINS; domain++)
    eg_foreign_keys_ensure (document->foreign_keys, domain, "colour", "string");
  g_array_set_size (document->notes, 1);
  g_array_set_size (document->areas, 1);
  g_array_set_size (document->plans, 1);
  eg_document_area (document, 0)->extent = (EgExtent){ -50, -50, 300, 100 };
  *eg_document_get_plan (document) =
      (EgSitePlan){ .extent = { 0, 0, 40, 30 }, .image = g_bytes_new_static ("old", 3) };
  return document;
}

static void
change_value (EgField field, gpointer record)
{
  gpointer member = eg_field_locate (field, record);
  g_autoptr (EgQuantity) quantity = eg_quantity_parse ("12.125", NULL);

  switch (eg_fields[field].store)
    {
    case EG_STORE_TEXT:
      eg_text_set (member, "mühle_2");
      break;
    case EG_STORE_FLAG:
      eg_field_set_choice (field, record, !eg_field_get_choice (field, record));
      break;
    case EG_STORE_CHOICE:
      eg_field_set_choice (field, record,
                           (eg_field_get_choice (field, record) + 1) % eg_fields[field].n_choices);
      break;
    case EG_STORE_QUANTITY:
      eg_field_set_quantity (field, record, quantity);
      break;
    case EG_STORE_NUMBER:
      *(double *) member += 0.375;
      break;
    case EG_STORE_POINTS:
      eg_field_set_points (field, record, (EgPoint[]){ { -1.5, 20 }, { 3e9, 0.1 } },
                           MIN (2, (guint) eg_fields[field].most));
      break;
    case EG_STORE_BYTES:
      eg_field_unset (field, record);
      *(GBytes **) member = g_bytes_new_static ("\x89\0\xff<", 4);
      break;
    case EG_STORE_PROFILES:
      *(EgProfiles **) member =
          eg_profiles_parse (field == EG_FIELD_SERIES ? "time 0 900\namount 1 p\n\n15\n0"
                                                      : "scenario\nfactor 2 %3Cs%20\n\nA 5\nB -",
                             &(guint){ 0 });
      break;
    case EG_STORE_NODE:
      *(guint *) member = 3;
      break;
    case EG_STORE_FOREIGN:
      eg_foreign_values_add (member, eg_field_get_domain (field), "teal");
      break;
    default:
      g_assert_not_reached ();
    }
}

static void
set_up (Change *self, gconstpointer field)
{
  self->field = GPOINTER_TO_UINT (field);
  self->item = (EgItem){ eg_field_get_domain (self->field), 0 };
  self->before = make_document ();
  while (!eg_field_applies (self->field, eg_document_get_record (self->before, self->item)))
    self->item.index++;
  self->after = eg_document_copy (self->before);
  change_value (self->field, eg_document_get_record (self->after, self->item));
}

static void
tear_down (Change *self, gconstpointer field)
{
  eg_document_unref (self->before);
  eg_document_unref (self->after);
}

/* In words that do not depend on how a document numbers its foreign keys. */
static char *
describe (const Change *self, const EgDocument *document)
{
  gconstpointer record = eg_document_get_record (document, self->item);
  gconstpointer member = eg_field_locate (self->field, record);
  g_autoptr (GString) scratch = g_string_new (NULL);

  if (eg_fields[self->field].store == EG_STORE_NODE)
    return g_strdup (eg_network_node (document->network, *(const guint *) member)->id);
  if (eg_fields[self->field].store != EG_STORE_FOREIGN)
    return g_strdup (eg_field_spell (self->field, record, scratch));

  const GArray *values = *(GArray *const *) member;
  return values != NULL ? g_strdup (g_array_index (values, EgForeignValue, 0).text) : NULL;
}

static void
assert_has_value_of (const Change *self, const EgDocument *actual, const EgDocument *expected)
{
  g_autofree char *text = describe (self, expected);

  eg_assert_text (describe (self, actual), text);
}

static void
test_compare (Change *self, gconstpointer field)
{
  g_autofree char *before = describe (self, self->before), *after = describe (self, self->after);
  g_autoptr (EgDocument) copy = eg_document_copy (self->after);

  g_assert_cmpstr (before, !=, after);
  /* The sample is under equal split. */
  g_assert_cmpint (eg_document_compare (self->before, self->after), ==,
                   eg_field_needs_controller (self->field) ? EG_IMPACT_DIRECTIONS
                                                           : eg_fields[self->field].impact);
  g_assert_cmpint (eg_document_compare (copy, self->after), ==, EG_IMPACT_NONE);
  assert_has_value_of (self, copy, self->after);
}

static void
test_save (Change *self, gconstpointer field)
{
  g_autoptr (GBytes) bytes = eg_graphml_write (self->after, NULL);
  g_autoptr (EgReading) reading = eg_test_read_bytes (bytes);

  assert_has_value_of (self, reading->document, self->after);
  g_assert_cmpuint (reading->notes->len, ==, 0);
}

static void
test_undo (Change *self, gconstpointer field)
{
  g_autoptr (EgEditor) editor = eg_editor_new ();

  eg_editor_reset (editor, self->before);
  eg_editor_commit (editor, self->after, "Change", NULL);
  g_assert_true (eg_editor_get_modified (editor));
  eg_editor_undo (editor);
  assert_has_value_of (self, eg_editor_get_document (editor), self->before);
  eg_editor_redo (editor);
  assert_has_value_of (self, eg_editor_get_document (editor), self->after);
}

static void
test_paste (Change *self, gconstpointer field)
{
  g_autoptr (EgEditor) editor = eg_editor_new ();
  g_autoptr (EgSelection) all = eg_selection_new_all (self->after);
  g_autoptr (EgDocument) empty = eg_document_copy_properties (self->before);

  eg_editor_reset (editor, self->after);
  eg_editor_select (editor, all);

  g_autoptr (GBytes) copy = eg_command_copy (editor);
  g_autoptr (EgReading) reading = eg_test_read_bytes (copy);
  g_autoptr (EgSelection) added = eg_edit_merge (empty, reading->document, (EgPoint){ 0, 0 });
  g_assert_true (eg_selection_equal (added, all));
  assert_has_value_of (self, empty, self->after);
}

static void
test_csv (Change *self, gconstpointer field)
{
  /* A table lists the links to parents first, so with a single link none changes its place. */
  g_array_set_size (self->after->network->links, 1);
  for (EgCsvDialect dialect = EG_CSV_COMMAS; dialect <= EG_CSV_TABS; dialect++)
    {
      g_autoptr (GBytes) bytes = eg_table_write (self->after, dialect);
      g_autoptr (EgReading) reading = eg_test_read_bytes (bytes);
      EgLink *link = eg_network_link (reading->network, 0);

      if (link->from != eg_network_link (self->after->network, 0)->from)
        eg_link_turn (link);
      assert_has_value_of (self, reading->document, self->after);
    }
}

#if defined(__has_builtin) && __has_builtin(__builtin_clear_padding)
static void
assert_all_in_table (EgDomain domain, guint8 *record)
{
  EG_FOR_EACH_FIELD (field, domain)
    if (!eg_fields[field].is_in_network)
      memset (record + eg_fields[field].offset, 0, eg_fields[field].size);
  for (guint offset = 0; offset < eg_domains[domain].size; offset++)
    g_assert_cmpuint (record[offset], ==, 0);
}

#define ASSERT_ALL_IN_TABLE(type, domain, exceptions)                                              \
  G_STMT_START                                                                                     \
  {                                                                                                \
    type record;                                                                                   \
    memset (&record, 0xff, sizeof record);                                                         \
    __builtin_clear_padding (&record);                                                             \
    exceptions;                                                                                    \
    assert_all_in_table (domain, (guint8 *) &record);                                              \
  }                                                                                                \
  G_STMT_END

/* A member that has no row would be lost without any of the other tests noticing. */
static void
test_no_member_is_forgotten (void)
{
  ASSERT_ALL_IN_TABLE (EgDocument, EG_DOMAIN_GRAPH,
                       (record.network = NULL,
                        record.foreign_keys = record.notes = record.areas = record.plans = NULL));
  ASSERT_ALL_IN_TABLE (EgNode, EG_DOMAIN_NODE, record.line = 0);
  ASSERT_ALL_IN_TABLE (EgLink, EG_DOMAIN_LINK, record.line = 0);
  ASSERT_ALL_IN_TABLE (EgTextNote, EG_DOMAIN_NOTE, (void) 0);
  ASSERT_ALL_IN_TABLE (EgArea, EG_DOMAIN_AREA, (void) 0);
  ASSERT_ALL_IN_TABLE (EgSitePlan, EG_DOMAIN_PLAN, (void) 0);
}
#else
static void
test_no_member_is_forgotten (void)
{
  g_test_skip ("this compiler cannot tell members from padding");
}
#endif

static void
add_test (const char *what, EgField field, void (*run) (Change *self, gconstpointer field))
{
  g_autofree char *path =
      g_strdup_printf ("/fields/%s/%u-%s", what, field,
                       eg_fields[field].name != NULL ? eg_fields[field].name : "unnamed");

  g_test_add (path, Change, GUINT_TO_POINTER (field), set_up, run, tear_down);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/fields/no-member-is-forgotten", test_no_member_is_forgotten);
  for (EgField field = 0; field < EG_N_FIELDS; field++)
    {
      if (eg_fields[field].store == EG_STORE_NOTHING)
        continue;
      add_test ("compare", field, test_compare);
      add_test ("save", field, test_save);

      /* The objective is a setting of the view: it is saved, but choosing one is no edit. */
      if (field == EG_FIELD_OBJECTIVE)
        continue;
      add_test ("undo", field, test_undo);

      /* A paste brings items and not their document, and gives each a place. */
      if (eg_field_get_domain (field) != EG_DOMAIN_GRAPH && field != EG_FIELD_PLACED)
        add_test ("paste", field, test_paste);

      /* A table holds the network: no notes, areas or site plan, no sharing or profiles, nor what
       * other tools say of the whole graph. */
      if (field < EG_N_GRAPH_FIELDS && field != EG_FIELD_GRAPH_FOREIGN &&
          field != EG_FIELD_SHARING && eg_fields[field].store != EG_STORE_PROFILES)
        add_test ("csv", field, test_csv);
    }
  return g_test_run ();
}
