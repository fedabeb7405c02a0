/* The gestures that bend a link, resize an area or a site plan, and move a label. */
#include "eg-behaviour.h"

#include "eg-edit.h"
#include "eg-site-commands.h"

#include <glib/gi18n-lib.h>

#define STRAIGHT_ENOUGH 6.0 /* in pixels */

static void
follow_snapped (EgGesture *self, const EgPointer *pointer)
{
  self->feedback = eg_feedback_none ();
  self->feedback.point =
      self->item.domain == EG_DOMAIN_PLAN
          ? pointer->at
          : eg_tool_snap (self->diagram, pointer, pointer->at, NULL, &self->feedback.guides);
}

static void
commit (EgGesture *self, const char *title)
{
  if (!self->has_moved)
    return;

  g_autoptr (EgDocument) document = eg_editor_begin (self->editor);
  self->behaviour->edit (self, document);
  eg_editor_commit (self->editor, document, title, NULL);
}

/* Where among @stops a new one at @point makes the least detour. */
static guint
find_place (const GArray *stops, EgPoint point)
{
  double least = INFINITY;
  guint place = 1;

  for (guint i = 0; i + 1 < stops->len; i++)
    {
      EgSegment leg = eg_route_get_leg (stops, i);
      double detour = eg_point_distance (leg.from, point) + eg_point_distance (point, leg.to) -
                      eg_segment_length (leg);

      if (detour < least)
        {
          least = detour;
          place = i + 1;
        }
    }
  return place;
}

/* A bend that is brought into line with its neighbours goes. */
static void
bend_edit (const EgGesture *self, EgDocument *document)
{
  const EgSpan *span = &self->diagram->spans[self->item.index];
  g_autoptr (GArray) stops = eg_points_new ();

  eg_span_list_stops (span, document->network, stops);

  guint place =
      self->pressed.grip != EG_NONE ? self->pressed.grip + 1 : find_place (stops, self->start.at);
  if (self->pressed.grip != EG_NONE)
    g_array_remove_index (stops, place);
  if (eg_segment_distance (eg_route_get_leg (stops, place - 1), self->feedback.point) >
      STRAIGHT_ENOUGH * self->start.pixel)
    g_array_insert_val (stops, place, self->feedback.point);
  eg_span_set_stops (span, document->network, stops);
  eg_edit_centre_line (document->network, *span);
}

static void
bend_finish (EgGesture *self)
{
  commit (self, C_ ("edit", "Bend Link"));
}

static void
resize_edit (const EgGesture *self, EgDocument *document)
{
  eg_site_move_corner (document, self->item, self->pressed.grip, self->feedback.point);
}

static void
resize_finish (EgGesture *self)
{
  commit (self, C_ ("edit", "Resize"));
}

static void
label_drag (EgGesture *self, const EgPointer *pointer)
{
  self->feedback = eg_feedback_none ();
  self->feedback.point = pointer->at;
}

/* A label that is dropped on its own node goes back to any free place. */
static void
label_edit (const EgGesture *self, EgDocument *document)
{
  gboolean is_node = self->item.domain == EG_DOMAIN_NODE;
  const EgSpan *span = is_node ? NULL : &self->diagram->spans[self->item.index];
  EgPoint anchor = is_node ? eg_network_locate (document->network, self->item.index)
                           : eg_span_get_middle (span, document->network);
  EgPoint centre =
      eg_point_step (self->label_centre, eg_point_minus (self->feedback.point, self->start.at), 1);
  EgPoint offset =
      eg_point_step ((EgPoint){ 0, 0 }, eg_point_minus (centre, anchor), 1 / self->start.text_unit);

  eg_site_place_label (
      document, is_node ? self->item : eg_link_item (span->link),
      is_node && eg_point_distance (self->feedback.point, anchor) < self->start.radius ? NULL
                                                                                       : &offset);
}

static void
label_finish (EgGesture *self)
{
  commit (self, C_ ("edit", "Move Label"));
}

const EgBehaviour eg_bending = { follow_snapped, bend_edit, bend_finish };
const EgBehaviour eg_resizing = { follow_snapped, resize_edit, resize_finish };
const EgBehaviour eg_labelling = { label_drag, label_edit, label_finish };
