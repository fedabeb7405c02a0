#include "eg-commands.h"

#include "eg-edit.h"
#include "eg-graphml-writer.h"
#include "eg-group.h"
#include "eg-properties.h"
#include "eg-spot.h"
#include "eg-vocabulary.h"

#include <glib/gi18n-lib.h>

EgNodeSort
eg_node_sort_from_name (const char *name)
{
  EgTechnology technology = eg_technology_from_name (name);
  EgKind kind = technology != EG_TECHNOLOGY_NONE ? eg_technology_get_kind (technology)
                                                 : eg_word_to_kind (name);

  return (EgNodeSort){ kind != EG_KIND_UNKNOWN ? kind : EG_KIND_SWITCH, technology };
}

void
eg_command_add_node (EgEditor *editor,
                     EgNodeSort sort,
                     EgPoint position,
                     guint neighbour,
                     guint link)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  EgNetwork *network = document->network;
  guint node = eg_edit_add_node (network, sort.kind, sort.technology, position);
  g_autoptr (EgSelection) selection = eg_selection_new_for (eg_node_item (node));

  if (link != EG_NONE)
    eg_edit_split_link (network, link, node);
  if (neighbour != EG_NONE)
    eg_edit_link (network, neighbour, node);
  eg_editor_commit (editor, document, C_ ("edit", "Add Node"), selection);
}

static void
add_linked (EgEditor *editor, EgNodeSort sort, guint neighbour, EgPoint fallback)
{
  const EgDocument *document = eg_editor_get_document (editor);
  EgPoint wanted =
      neighbour != EG_NONE ? eg_network_locate (document->network, neighbour) : fallback;

  eg_command_add_node (editor, sort, eg_spot_find (document, wanted, neighbour), neighbour,
                       EG_NONE);
}

void
eg_command_add_beside (EgEditor *editor, EgNodeSort sort, EgPoint fallback)
{
  add_linked (editor, sort,
              eg_selection_get_only (eg_editor_get_selection (editor), EG_DOMAIN_NODE), fallback);
}

/* The switch that @node is or hangs on. Failing that, the source that feeds it, or itself. */
static guint
find_bus (const EgNetwork *network, guint node)
{
  g_autofree EgSpan *spans = eg_spans_new (network);
  EgKind kind = eg_network_node (network, node)->kind;
  guint bus = node;

  for (guint i = 0; kind != EG_KIND_SWITCH && i < network->links->len; i++)
    {
      guint other = spans[i].from == node ? spans[i].to : spans[i].from;

      if (spans[i].from != node && spans[i].to != node)
        continue;
      if (eg_network_node (network, other)->kind == EG_KIND_SWITCH)
        return other;
      if (kind == EG_KIND_SINK && eg_network_node (network, other)->kind == EG_KIND_SOURCE)
        bus = other;
    }
  return bus;
}

static gboolean
split_selected_link (EgEditor *editor, EgNodeSort sort)
{
  const EgNetwork *network = eg_editor_get_network (editor);
  guint link = eg_selection_get_only (eg_editor_get_selection (editor), EG_DOMAIN_LINK);

  if (link == EG_NONE)
    return FALSE;

  EgSpan span = eg_span_find (network, link);
  eg_command_add_node (editor, sort, eg_span_get_middle (&span, network), EG_NONE, link);
  return TRUE;
}

void
eg_command_add_on_bus (EgEditor *editor, EgNodeSort sort, EgPoint fallback)
{
  guint node = eg_selection_get_only (eg_editor_get_selection (editor), EG_DOMAIN_NODE);

  if (node != EG_NONE)
    add_linked (editor, sort, find_bus (eg_editor_get_network (editor), node), fallback);
  else if (sort.kind != EG_KIND_SWITCH || !split_selected_link (editor, sort))
    add_linked (editor, sort, EG_NONE, fallback);
}

void
eg_command_link (EgEditor *editor, guint a, guint b)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  g_autoptr (EgSelection) selection =
      eg_selection_new_for (eg_link_item (eg_edit_link (document->network, a, b)));

  eg_editor_commit (editor, document, C_ ("edit", "Link"), selection);
}

void
eg_command_link_selection (EgEditor *editor)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  EgNetwork *network = document->network;

  eg_edit_link_all (network, eg_editor_get_selection (editor)->indices[EG_DOMAIN_NODE]);
  eg_editor_commit (editor, document, C_ ("edit", "Link"), NULL);
}

void
eg_command_split_link (EgEditor *editor)
{
  split_selected_link (editor, (EgNodeSort){ .kind = EG_KIND_SWITCH });
}

static void
delete_items (EgEditor *editor, const EgSelection *selection, const char *title)
{
  g_autoptr (EgSelection) group =
      eg_group_for_deleting (eg_editor_get_document (editor), selection);
  g_autoptr (EgDocument) document = eg_edit_copy_without (eg_editor_get_document (editor), group);
  g_autoptr (EgSelection) nothing = eg_selection_new ();

  eg_editor_commit (editor, document, title, nothing);
}

void
eg_command_delete (EgEditor *editor)
{
  delete_items (editor, eg_editor_get_selection (editor), C_ ("edit", "Delete"));
}

void
eg_command_delete_copied (EgEditor *editor)
{
  g_autoptr (EgSelection) group =
      eg_group_for_copying (eg_editor_get_document (editor), eg_editor_get_selection (editor));

  delete_items (editor, group, C_ ("edit", "Cut"));
}

void
eg_command_move (EgEditor *editor, EgPoint offset, guint link)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  EgNetwork *network = document->network;
  const EgSelection *selection = eg_editor_get_selection (editor);
  g_autoptr (EgSelection) group = eg_group_for_moving (document, selection);

  eg_edit_move (document, group, offset);
  if (offset.x != 0 || offset.y != 0)
    eg_edit_centre_lines (network, group);
  if (link != EG_NONE)
    eg_edit_split_link (network, link, eg_selection_get_index (selection, EG_DOMAIN_NODE, 0));
  eg_editor_commit (editor, document, C_ ("edit", "Move"), NULL);
}

static int
compare_coordinates (gconstpointer a, gconstpointer b)
{
  double first = **(double *const *) a, second = **(double *const *) b;

  return (first > second) - (first < second);
}

void
eg_command_arrange (EgEditor *editor, EgArrangement arrangement)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  EgNetwork *network = document->network;
  g_autoptr (GPtrArray) coordinates = g_ptr_array_new ();
  const EgSelection *selection = eg_editor_get_selection (editor);
  EgArrangement way = arrangement % EG_ARRANGE_TOP;

  if (eg_selection_count (selection, EG_DOMAIN_NODE) < 2)
    return;
  for (guint i = 0; i < eg_selection_count (selection, EG_DOMAIN_NODE); i++)
    {
      EgNode *node =
          eg_network_node (network, eg_selection_get_index (selection, EG_DOMAIN_NODE, i));

      g_ptr_array_add (coordinates, arrangement < EG_ARRANGE_TOP ? &node->x : &node->y);
    }
  g_ptr_array_sort (coordinates, compare_coordinates);

  double **sorted = (double **) coordinates->pdata;
  double first = *sorted[0], last = *sorted[coordinates->len - 1];
  for (guint i = 0; i < coordinates->len; i++)
    *sorted[i] =
        first + (last - first) *
                    (way == EG_ARRANGE_ACROSS ? (double) i / (coordinates->len - 1) : way / 2.0);
  eg_edit_centre_lines (network, selection);
  eg_editor_commit (editor, document,
                    way == EG_ARRANGE_ACROSS ? C_ ("edit", "Distribute") : C_ ("edit", "Align"),
                    NULL);
}

void
eg_command_toggle_open (EgEditor *editor)
{
  const EgDocument *document = eg_editor_get_document (editor);
  const EgSelection *selection = eg_editor_get_selection (editor);
  g_autoptr (EgSelection) whole = eg_group_whole_links (document, selection);

  if (eg_selection_is_empty (whole))
    return;

  /* A line opens at one end, so that its switch stays supplied; and closes at both. */
  gboolean opens =
      !eg_network_link (document->network, eg_selection_get_index (selection, EG_DOMAIN_LINK, 0))
           ->open;
  eg_properties_set_choice (editor, opens ? selection : whole, EG_FIELD_OPEN, opens);
}

guint
eg_command_free_links (EgEditor *editor, const EgSelection *targets)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  EgNetwork *network = document->network;
  g_autofree EgSpan *spans = eg_spans_new (network);
  guint n_fixed = 0;

  for (guint i = 0; i < eg_selection_count (targets, EG_DOMAIN_LINK); i++)
    {
      guint index = eg_selection_get_index (targets, EG_DOMAIN_LINK, i);
      EgLink *link = eg_network_link (network, index);

      link->switchable |= !link->fixed;
      n_fixed += link->fixed && spans[index].link == index &&
                 eg_network_link (network, spans[index].rest)->fixed;
    }
  eg_editor_commit (editor, document, C_ ("edit", "Set Switchable"), NULL);
  return n_fixed;
}

static EgDocument *
copy_selected (EgEditor *editor)
{
  g_autoptr (EgSelection) group =
      eg_group_for_copying (eg_editor_get_document (editor), eg_editor_get_selection (editor));

  return eg_edit_copy_part (eg_editor_get_document (editor), group);
}

GBytes *
eg_command_copy (EgEditor *editor)
{
  g_autoptr (EgDocument) part = copy_selected (editor);

  return eg_graphml_write (part, NULL);
}

static gboolean
has_item_at (const EgDocument *document, EgDomain domain, EgPoint point)
{
  for (EgItem item = { domain, 0 }; item.index < eg_document_count (document, domain); item.index++)
    if (eg_point_distance (point, eg_box_centre (eg_document_get_item_bounds (document, item))) <
        EG_GRID)
      return TRUE;
  return FALSE;
}

/* Steps aside so that pasting twice does not hide the first copy. A site plan that merely came
 * along does not replace the one that is there. */
static void
merge_visibly (EgEditor *editor, const EgDocument *source, const EgPoint *centre, const char *title)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  g_autoptr (EgSelection) taken = eg_selection_new_all (source);
  EgItem first = eg_selection_get_item (taken, 0);
  EgPoint offset = { 0, 0 };

  if (!eg_item_exists (first))
    return;
  if (first.domain != EG_DOMAIN_PLAN && eg_document_get_plan (document) != NULL)
    eg_selection_set (taken, (EgItem){ EG_DOMAIN_PLAN, 0 }, FALSE);
  if (centre != NULL)
    offset = eg_spot_snap (
        eg_point_minus (*centre, eg_box_centre (eg_selection_get_bounds (taken, source))));
  for (guint tries = 0;
       tries < 50 && first.domain != EG_DOMAIN_PLAN &&
       has_item_at (
           document, first.domain,
           eg_point_step (eg_box_centre (eg_document_get_item_bounds (source, first)), offset, 1));
       tries++)
    offset = eg_point_step (offset, (EgPoint){ 1, 1 }, 3 * EG_GRID);

  g_autoptr (EgDocument) part = eg_edit_copy_part (source, taken);
  g_autoptr (EgSelection) added = eg_edit_merge (document, part, offset);
  eg_editor_commit (editor, document, title, added);
}

void
eg_command_paste (EgEditor *editor, const EgDocument *part, EgPoint centre)
{
  merge_visibly (editor, part, &centre, C_ ("edit", "Paste"));
}

void
eg_command_duplicate (EgEditor *editor)
{
  g_autoptr (EgDocument) part = copy_selected (editor);

  merge_visibly (editor, part, NULL, C_ ("edit", "Duplicate"));
}

void
eg_command_reverse (EgEditor *editor, const EgConfiguration *shown)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  EgNetwork *network = document->network;
  g_autoptr (EgSelection) selection =
      eg_group_whole_links (document, eg_editor_get_selection (editor));
  gboolean is_changed = FALSE;

  eg_configuration_adopt (shown, network);
  for (guint i = 0; i < eg_selection_count (selection, EG_DOMAIN_LINK); i++)
    {
      EgLink *link =
          eg_network_link (network, eg_selection_get_index (selection, EG_DOMAIN_LINK, i));

      if (!link->open)
        link->direction =
            link->direction == EG_DIRECTION_FORWARD ? EG_DIRECTION_BACKWARD : EG_DIRECTION_FORWARD;
      is_changed |= !link->open;
    }
  if (is_changed)
    eg_editor_commit_directions (editor, document, C_ ("edit", "Reverse"), TRUE);
}

void
eg_command_adopt (EgEditor *editor, const EgFlow *flow)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  EgNetwork *network = document->network;

  eg_configuration_adopt (flow->configuration, network);
  network->sharing = flow->sharing;
  eg_editor_commit_directions (editor, document, C_ ("edit", "Keep Configuration"),
                               flow->sharing == EG_SHARING_EQUAL);
}
