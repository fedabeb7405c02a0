/* Documents for the editor's tests. */
#pragma once

#include "eg-document.h"
#include "eg-test.h"

/* The nodes stand in a row, 200 apart from the origin. */
static inline EgDocument *
eg_test_document (const char *description)
{
  g_autoptr (EgNetwork) network = eg_test_network (description);
  EgDocument *document = eg_document_new ();

  for (guint i = 0; i < network->nodes->len; i++)
    eg_node_set_position (eg_network_node (network, i), (EgPoint){ 200.0 * i, 0 });
  eg_document_reset (document, network);
  return document;
}

#define eg_assert_document(document, description)                                                  \
  eg_assert_text (eg_test_describe (eg_document_get_network (document)), description)
