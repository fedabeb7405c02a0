/* Documents for the editor's tests. */
#pragma once

#include "eg-editor.h"
#include "eg-test.h"

/* The nodes stand in a row, 200 apart from the origin. */
static inline EgEditor *
eg_test_editor (const char *description)
{
  g_autoptr (EgNetwork) network = eg_test_network (description);
  EgEditor *editor = eg_editor_new ();

  for (guint i = 0; i < network->nodes->len; i++)
    eg_node_set_position (eg_network_node (network, i), (EgPoint){ 200.0 * i, 0 });

  g_autoptr (EgDocument) document = eg_document_new_for_network (network);
  eg_editor_reset (editor, document);
  return editor;
}

#define eg_assert_network(editor, description)                                                     \
  eg_assert_text (eg_test_describe (eg_editor_get_network (editor)), description)
