#include "eg-site-commands.h"

#include "eg-edit.h"
#include "eg-group.h"
#include "eg-properties.h"
#include "eg-spot.h"

#include <glib/gi18n-lib.h>

#define SMALLEST_SIDE (2 * EG_GRID)
#define FIRST_FADE 0.4

/* Returns the new record, which is zeroed. */
static gpointer
append_item (EgDocument *document, EgDomain domain, EgSelection *selection)
{
  GArray *records = eg_document_get_records (document, domain);
  EgItem item = { domain, records->len };

  g_array_set_size (records, records->len + 1);
  eg_selection_set (selection, item, TRUE);
  return eg_document_get_record (document, item);
}

void
eg_command_add_note (EgEditor *editor, EgPoint near)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  g_autoptr (EgSelection) added = eg_selection_new ();
  EgPoint spot = eg_point_confine (eg_spot_find (document, near, EG_NONE));
  EgTextNote *note = append_item (document, EG_DOMAIN_NOTE, added);

  *note = (EgTextNote){ .x = spot.x, .y = spot.y };
  eg_text_set (&note->text, _ ("Note"));
  eg_editor_commit (editor, document, C_ ("edit", "Add Note"), added);
}

void
eg_command_add_area (EgEditor *editor, EgPoint fallback)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  g_autoptr (EgSelection) added = eg_selection_new ();
  const EgSelection *selection = eg_editor_get_selection (editor);
  g_autofree char *name = g_strdup_printf (_ ("Area %u"), document->areas->len + 1);
  EgBox contents = EG_BOX_EMPTY;

  for (guint i = 0; i < eg_selection_get_size (selection); i++)
    {
      EgItem item = eg_selection_get_item (selection, i);

      if (item.domain == EG_DOMAIN_NODE || item.domain == EG_DOMAIN_NOTE)
        contents = eg_box_join (contents, eg_document_get_item_bounds (document, item));
    }
  if (eg_box_is_empty (contents))
    contents = eg_box_around (fallback, EG_LINK_LENGTH / 2, EG_GRID);

  EgArea *area = append_item (document, EG_DOMAIN_AREA, added);
  area->tint = (document->areas->len - 1) % EG_N_TINTS;
  eg_text_set (&area->name, name);
  eg_extent_set (&area->extent, eg_edit_surround (contents));
  eg_editor_commit (editor, document, C_ ("edit", "Add Area"), added);
}

void
eg_command_set_plan (EgEditor *editor, GBytes *image, int width, int height, EgBox room)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  g_autoptr (EgSelection) added = eg_selection_new ();
  const EgSitePlan *old = eg_document_get_plan (eg_editor_get_document (editor));

  if (old != NULL)
    room = eg_extent_get_box (&old->extent);
  g_array_set_size (document->plans, 0);

  /* Another picture of the same shape, such as a newer survey, keeps the scale. */
  double scale = fmax (eg_box_width (room) / width, eg_box_height (room) / height);
  gboolean is_alike = old != NULL && scale * width < 1.01 * old->extent.width &&
                      scale * height < 1.01 * old->extent.height;
  EgSitePlan *plan = append_item (document, EG_DOMAIN_PLAN, added);
  *plan = (EgSitePlan){ .image = g_bytes_ref (image),
                        .fade = old != NULL ? old->fade : FIRST_FADE,
                        .metres = is_alike ? old->metres : 0 };
  eg_extent_set (&plan->extent,
                 eg_box_around (eg_box_centre (room), scale * width / 2, scale * height / 2));
  eg_editor_commit (editor, document, C_ ("edit", "Set Site Plan"), added);
}

void
eg_command_scale_plan (EgEditor *editor, double length, double metres)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  EgSitePlan *plan = eg_document_get_plan (document);

  if (plan == NULL || length <= 0)
    return;
  plan->metres = fmin (metres * plan->extent.width / length, EG_MAX_COORDINATE);
  eg_editor_commit (editor, document, C_ ("edit", "Set Scale"), NULL);
}

void
eg_site_move_corner (EgDocument *document, EgItem item, guint corner, EgPoint to)
{
  EgExtent *extent = eg_document_get_extent (document, item);
  EgPoint pivot = eg_box_get_corner (eg_extent_get_box (extent), (corner + 2) % 4);
  EgPoint sign = eg_box_get_corner ((EgBox){ -1, -1, 1, 1 }, corner);
  EgPoint size = { fmax (SMALLEST_SIDE, (to.x - pivot.x) * sign.x),
                   fmax (SMALLEST_SIDE, (to.y - pivot.y) * sign.y) };

  if (item.domain == EG_DOMAIN_PLAN)
    {
      double scale = (size.x * extent->width + size.y * extent->height) /
                     (extent->width * extent->width + extent->height * extent->height);

      size = (EgPoint){ extent->width * scale, extent->height * scale };
    }
  eg_extent_set (extent, eg_box_between (pivot, (EgPoint){ pivot.x + size.x * sign.x,
                                                           pivot.y + size.y * sign.y }));
}

void
eg_command_resize (EgEditor *editor, EgPoint offset)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  const EgSelection *selection = eg_editor_get_selection (editor);

  for (guint i = 0; i < eg_selection_get_size (selection); i++)
    {
      EgItem item = eg_selection_get_item (selection, i);

      if (item.domain == EG_DOMAIN_AREA ||
          (item.domain == EG_DOMAIN_PLAN && !eg_document_get_plan (document)->locked))
        eg_site_move_corner (
            document, item, 2,
            eg_point_step (eg_box_get_corner (eg_document_get_item_bounds (document, item), 2),
                           offset, 1));
    }
  eg_editor_commit (editor, document, C_ ("edit", "Resize"), NULL);
}

void
eg_site_place_label (EgDocument *document, EgItem item, const EgPoint *offset)
{
  EgPoint whole = offset != NULL
                      ? eg_point_confine ((EgPoint){ round (offset->x), round (offset->y) })
                      : (EgPoint){ 0, 0 };

  eg_field_set_points (item.domain == EG_DOMAIN_NODE ? EG_FIELD_NODE_LABEL_OFFSET
                                                     : EG_FIELD_LINK_LABEL_OFFSET,
                       eg_document_get_record (document, item), &whole, offset != NULL);
}

void
eg_command_nudge_label (EgEditor *editor, EgItem item, EgPoint drawn_offset, EgPoint step)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  gboolean is_node = item.domain == EG_DOMAIN_NODE;

  if (!is_node)
    item.index = eg_span_find (document->network, item.index).link;

  const GArray *old = is_node ? eg_network_node (document->network, item.index)->label_offset
                              : eg_network_link (document->network, item.index)->label_offset;
  EgPoint offset =
      eg_point_step (old != NULL ? g_array_index (old, EgPoint, 0) : drawn_offset, step, 1);
  eg_site_place_label (document, item, &offset);
  eg_editor_commit (editor, document, C_ ("edit", "Move Label"), NULL);
}

void
eg_command_put_labels_back (EgEditor *editor)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  g_autoptr (EgSelection) group = eg_group_for_moving (document, eg_editor_get_selection (editor));

  for (guint i = 0; i < eg_selection_get_size (group); i++)
    if (eg_selection_get_item (group, i).domain < EG_N_GRAPH_DOMAINS)
      eg_site_place_label (document, eg_selection_get_item (group, i), NULL);
  eg_editor_commit (editor, document, C_ ("edit", "Put Label Back"), NULL);
}

void
eg_command_add_bend (EgEditor *editor)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  g_autoptr (GArray) stops = eg_points_new ();
  guint link = eg_selection_get_only (eg_editor_get_selection (editor), EG_DOMAIN_LINK);

  if (link == EG_NONE)
    return;

  EgSpan span = eg_span_find (document->network, link);
  eg_span_list_stops (&span, document->network, stops);

  guint leg = eg_route_find_main_leg (stops);
  EgSegment line = eg_route_get_leg (stops, leg);
  EgPoint bend = eg_spot_snap (eg_point_step (
      eg_segment_at (line, 0.5), eg_point_normal (eg_segment_direction (line)), 2 * EG_GRID));
  eg_span_set_stops (&span, document->network, g_array_insert_val (stops, leg + 1, bend));
  eg_edit_centre_line (document->network, span);
  eg_editor_commit (editor, document, C_ ("edit", "Bend Link"), NULL);
}

void
eg_command_straighten (EgEditor *editor)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);
  g_autoptr (EgSelection) links = eg_group_whole_links (document, eg_editor_get_selection (editor));

  for (guint i = 0; i < eg_selection_get_size (links); i++)
    {
      EgLink *link = eg_document_get_record (document, eg_selection_get_item (links, i));

      eg_field_unset (EG_FIELD_BENDS, link);
      link->right_angles = FALSE;
    }
  eg_edit_centre_lines (document->network, links);
  eg_editor_commit (editor, document, C_ ("edit", "Straighten"), NULL);
}

void
eg_command_toggle_right_angles (EgEditor *editor)
{
  const EgDocument *document = eg_editor_get_document (editor);
  g_autoptr (EgSelection) links = eg_group_whole_links (document, eg_editor_get_selection (editor));
  EgCommonValue common =
      eg_properties_find_common (document, eg_editor_get_selection (editor), EG_FIELD_RIGHT_ANGLES);

  if (common.first != NULL)
    eg_properties_set_choice (editor, links, EG_FIELD_RIGHT_ANGLES,
                              !(common.is_same && ((const EgLink *) common.first)->right_angles));
}
