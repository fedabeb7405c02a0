#include "eg-document.h"
#include "eg-item-text.h"
#include "eg-test.h"

#define THIRDS "^a=2 ^b=2 ^c=2 #p=1 ow a>p b>p c>p w/p"

static void
test_with_a_flow (void)
{
  g_autoptr (EgNetwork) network = eg_test_network (THIRDS);
  g_autoptr (EgConfiguration) saved = eg_configuration_new_saved (network);
  g_autoptr (EgFlow) flow = eg_flow_new (network, saved);

  eg_assert_text (eg_item_text_describe (network, flow, eg_node_item (0)),
                  "Supplies 0.3333 kW (exactly 1/3)\nLoad 16.7 % (exactly 1/6)");
  eg_assert_text (eg_item_text_describe (network, flow, eg_node_item (3)), "Receives 1 kW");
  eg_assert_text (eg_item_text_describe (network, flow, eg_node_item (4)), "Nothing supplies it");
  eg_assert_text (eg_item_text_describe (network, flow, eg_link_item (0)),
                  "Carries 0.3333 kW (exactly 1/3)");
  eg_assert_text (eg_item_text_describe (network, flow, eg_link_item (3)), "Open: carries nothing");
  eg_assert_text (eg_item_text_name_link (network, flow, 0), "a → p");
}

static void
test_without_a_flow (void)
{
  g_autoptr (EgNetwork) network = eg_test_network (THIRDS);

  eg_assert_text (eg_item_text_describe (network, NULL, eg_node_item (0)), "");
  eg_assert_text (eg_item_text_describe (network, NULL, eg_link_item (0)), "");
  eg_assert_text (eg_item_text_describe (network, NULL, eg_link_item (3)), "Open: carries nothing");
  eg_assert_text (eg_item_text_name_link (network, NULL, 0), "a – p");
}

static void
test_line (void)
{
  g_autoptr (EgNetwork) network = eg_test_network ("#p=3 ol=4 ^s=5 p<l l<s");

  eg_text_set (&eg_test_node (network, "l")->technology, "line");

  g_autoptr (EgDocument) document = eg_document_new_for_network (network);
  g_autoptr (EgConfiguration) saved = eg_configuration_new_saved (network);
  g_autoptr (EgFlow) flow = eg_flow_new (network, saved);
  for (guint link = 0; link < 2; link++)
    {
      eg_assert_text (eg_item_text_name (document, flow, eg_link_item (link)), "s → p");
      eg_assert_text (eg_item_text_name (document, NULL, eg_link_item (link)), "p – s");
      eg_assert_text (eg_item_text_describe (network, flow, eg_link_item (link)),
                      "Carries 3 kW\nLoad 75 %");
    }
}

static void
test_switched_links (void)
{
  g_autoptr (EgNetwork) network = eg_test_network ("^a=2 ^b=2 #p=1 a-p b/p");
  g_autoptr (EgConfiguration) switched = eg_configuration_new (2);

  eg_configuration_direct (switched, network, 1, 1);

  g_autoptr (EgFlow) flow = eg_flow_new (network, switched);
  eg_assert_text (eg_item_text_describe (network, flow, eg_link_item (0)), "Carries nothing");
  eg_assert_text (eg_item_text_describe (network, flow, eg_link_item (1)),
                  "Closed in this configuration, and carries 1 kW");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/item-text/with-a-flow", test_with_a_flow);
  g_test_add_func ("/item-text/without-a-flow", test_without_a_flow);
  g_test_add_func ("/item-text/line", test_line);
  g_test_add_func ("/item-text/switched-links", test_switched_links);
  return g_test_run ();
}
