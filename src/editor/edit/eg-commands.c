#include "eg-commands.h"

#include "eg-edit.h"
#include "eg-graphml-writer.h"

#include <glib/gi18n-lib.h>

void
eg_command_add_node (EgEditor *editor, EgKind kind, EgPoint position, guint neighbour, guint link)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  EgNetwork *network = document->network;
  guint node = eg_edit_add_node (network, kind, EG_TECHNOLOGY_NONE, position);
  g_autoptr (EgSelection) selection = eg_selection_new_for (eg_node_item (node));

  if (link != EG_NONE)
    eg_edit_split_link (network, link, node);
  if (neighbour != EG_NONE)
    eg_edit_link (network, neighbour, node);
  eg_editor_commit (editor, document, C_ ("edit", "Add Node"), selection);
}

void
eg_command_add_beside (EgEditor *editor, EgKind kind, EgPoint fallback)
{
  const EgNetwork *network = eg_editor_get_network (editor);
  const EgSelection *selection = eg_editor_get_selection (editor);
  guint neighbour = eg_selection_get_only (selection, EG_DOMAIN_NODE);

  eg_command_add_node (editor, kind,
                       eg_edit_find_free_spot (network, neighbour != EG_NONE
                                                            ? eg_network_locate (network, neighbour)
                                                            : fallback),
                       neighbour, EG_NONE);
}

void
eg_command_link (EgEditor *editor, guint a, guint b)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  EgNetwork *network = document->network;
  g_autoptr (EgSelection) selection =
      eg_selection_new_for (eg_link_item (eg_edit_link (network, a, b)));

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
  const EgNetwork *network = eg_editor_get_network (editor);
  const EgSelection *selection = eg_editor_get_selection (editor);

  if (eg_selection_count (selection, EG_DOMAIN_LINK) != 1)
    return;

  const EgLink *link =
      eg_network_link (network, eg_selection_get_index (selection, EG_DOMAIN_LINK, 0));
  EgPoint middle = eg_segment_at (
      (EgSegment){ eg_network_locate (network, link->from), eg_network_locate (network, link->to) },
      0.5);
  eg_command_add_node (editor, EG_KIND_SWITCH, middle, EG_NONE,
                       eg_selection_get_index (selection, EG_DOMAIN_LINK, 0));
}

void
eg_command_delete (EgEditor *editor)
{
  g_autoptr (EgDocument) document =
      eg_edit_copy_without (eg_editor_get_document (editor), eg_editor_get_selection (editor));
  g_autoptr (EgSelection) nothing = eg_selection_new ();

  eg_editor_commit (editor, document, C_ ("edit", "Delete"), nothing);
}

void
eg_command_move (EgEditor *editor, EgPoint offset, guint link)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  EgNetwork *network = document->network;
  const EgSelection *selection = eg_editor_get_selection (editor);

  for (guint i = 0; i < eg_selection_get_size (selection); i++)
    eg_document_move_item (document, eg_selection_get_item (selection, i), offset);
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
  eg_editor_commit (editor, document,
                    way == EG_ARRANGE_ACROSS ? C_ ("edit", "Distribute") : C_ ("edit", "Align"),
                    NULL);
}

void
eg_command_lay_out (EgEditor *editor)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  EgNetwork *network = document->network;

  eg_layout_arrange (network);
  eg_editor_commit (editor, document, C_ ("edit", "Lay Out"), NULL);
}

GBytes *
eg_command_copy (EgEditor *editor)
{
  g_autoptr (EgDocument) part =
      eg_edit_copy_part (eg_editor_get_document (editor), eg_editor_get_selection (editor));

  return eg_graphml_write (part, NULL);
}

static gboolean
has_node_at (const EgNetwork *network, EgPoint point)
{
  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_point_distance (point, eg_network_locate (network, i)) < EG_GRID)
      return TRUE;
  return FALSE;
}

/* Steps aside so that pasting twice does not hide the first copy. */
static void
merge_visibly (EgEditor *editor, const EgDocument *part, EgPoint offset, const char *title)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  EgNetwork *network = document->network;

  if (part->network->nodes->len == 0)
    return;
  for (guint tries = 0;
       tries < 50 &&
       has_node_at (network, eg_point_step (eg_network_locate (part->network, 0), offset, 1));
       tries++)
    offset = eg_point_step (offset, (EgPoint){ 1, 1 }, 3 * EG_GRID);

  g_autoptr (EgSelection) added = eg_edit_merge (document, part, offset);
  eg_editor_commit (editor, document, title, added);
}

void
eg_command_paste (EgEditor *editor, const EgDocument *part, EgPoint centre)
{
  merge_visibly (
      editor, part,
      eg_edit_snap (eg_point_minus (centre, eg_box_centre (eg_layout_get_bounds (part->network)))),
      C_ ("edit", "Paste"));
}

void
eg_command_duplicate (EgEditor *editor)
{
  g_autoptr (EgDocument) part =
      eg_edit_copy_part (eg_editor_get_document (editor), eg_editor_get_selection (editor));

  merge_visibly (editor, part, (EgPoint){ 0, 0 }, C_ ("edit", "Duplicate"));
}

void
eg_command_reverse (EgEditor *editor, const EgConfiguration *shown)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  EgNetwork *network = document->network;
  const EgSelection *selection = eg_editor_get_selection (editor);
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
  eg_editor_commit_directions (editor, document, C_ ("edit", "Keep Configuration"), TRUE);
}
