#include "eg-overlay.h"

#include "eg-symbols.h"

#define MOST_MOVED 200
#define MOST_BEADS 1200
#define BEAD_GAP 46.0
#define BEAD_SPEED 26.0

static EgGlyph
glyph_of (const EgDiagram *diagram, const EgView *view, guint node)
{
  return eg_glyph_for_node (eg_network_node (diagram->network, node),
                            eg_view_locate (view, diagram->network, node), view->symbol_scale);
}

static void
add_node_halo (EgScene *scene,
               const EgDiagram *diagram,
               const EgView *view,
               guint node,
               EgInk outline)
{
  EgGlyph glyph = glyph_of (diagram, view, node);
  double margin = fmin (3, 6 * view->symbol_scale);

  if (eg_box_holds (view->clip, glyph.centre))
    eg_scene_add_box (scene, eg_box_grow (eg_glyph_get_box (glyph), margin), margin,
                      (EgPen){ outline, EG_INK_HALO, margin / 2, EG_DASH_NONE });
}

static EgSegment
trim_link (const EgDiagram *diagram, const EgView *view, guint tail, guint head)
{
  EgGlyph from = glyph_of (diagram, view, tail), to = glyph_of (diagram, view, head);
  EgPoint way = eg_segment_direction ((EgSegment){ from.centre, to.centre });

  return (EgSegment){
    eg_point_step (from.centre, way, eg_glyph_get_reach (from, way) + 4 * view->symbol_scale),
    eg_point_step (to.centre, way,
                   -eg_glyph_get_reach (to, (EgPoint){ -way.x, -way.y }) - 4 * view->symbol_scale)
  };
}

static void
add_link_halo (EgScene *scene,
               const EgDiagram *diagram,
               const EgView *view,
               guint index,
               double width)
{
  const EgLink *link = eg_network_link (diagram->network, index);

  eg_symbols_add_line (
      scene, trim_link (diagram, view, link->from, link->to),
      (EgPen){ .stroke = EG_INK_HALO, .width = width * fmax (0.3, view->symbol_scale) },
      &view->clip);
}

/* A fainter one if the item is only under the pointer. */
static void
add_halo (EgScene *scene,
          const EgDiagram *diagram,
          const EgView *view,
          EgItem item,
          gboolean is_selected)
{
  if (item.domain == EG_DOMAIN_NODE)
    {
      add_node_halo (scene, diagram, view, item.index,
                     is_selected ? EG_INK_SELECTION : EG_INK_NONE);
      return;
    }
  add_link_halo (scene, diagram, view, item.index, is_selected ? 13 : 11);
  if (is_selected)
    add_link_halo (scene, diagram, view, item.index, 9);
}

void
eg_overlay_add_selection (EgScene *scene,
                          const EgDiagram *diagram,
                          const EgView *view,
                          const EgSelection *selection)
{
  /* Backwards, so that nodes lie on top. */
  for (guint i = eg_selection_get_size (selection); i-- > 0;)
    add_halo (scene, diagram, view, eg_selection_get_item (selection, i), TRUE);
}

static void
add_handles (EgScene *scene,
             const EgDiagram *diagram,
             const EgView *view,
             const EgFeedback *feedback)
{
  EgPointer pointer = { .pixel = 1 / view->camera.zoom,
                        .radius = EG_GLYPH_RADIUS * view->symbol_scale / view->camera.zoom };

  for (guint handle = 0; handle < EG_N_HANDLES; handle++)
    {
      EgPoint at = eg_camera_to_screen (
          view->camera,
          eg_pick_locate_handle (diagram->network, &pointer, feedback->handle_owner, handle));
      gboolean is_hot = handle == feedback->handle;
      EgPen cross = { .stroke = is_hot ? EG_INK_GROUND : EG_INK_SELECTION, .width = 1.5 };

      eg_scene_add_circle (scene, at, is_hot ? 8 : 6.5,
                           (EgPen){ EG_INK_SELECTION, is_hot ? EG_INK_SELECTION : EG_INK_GROUND,
                                    1.2, EG_DASH_NONE });
      eg_scene_add_line (scene, (EgSegment){ { at.x - 3, at.y }, { at.x + 3, at.y } }, cross);
      eg_scene_add_line (scene, (EgSegment){ { at.x, at.y - 3 }, { at.x, at.y + 3 } }, cross);
    }
}

static void
add_guides (EgScene *scene, const EgView *view, EgPoint guides)
{
  EgPoint at = eg_camera_to_screen (view->camera, guides);
  EgPen pen = { .stroke = EG_INK_SELECTION, .width = 0.6 };

  if (!isnan (at.x))
    eg_scene_add_line (scene, (EgSegment){ { at.x, view->clip.top }, { at.x, view->clip.bottom } },
                       pen);
  if (!isnan (at.y))
    eg_scene_add_line (scene, (EgSegment){ { view->clip.left, at.y }, { view->clip.right, at.y } },
                       pen);
}

static void
add_band (EgScene *scene, const EgView *view, EgBox band)
{
  EgBox box =
      eg_box_between (eg_camera_to_screen (view->camera, (EgPoint){ band.left, band.top }),
                      eg_camera_to_screen (view->camera, (EgPoint){ band.right, band.bottom }));

  box = (EgBox){ fmax (box.left, view->clip.left), fmax (box.top, view->clip.top),
                 fmin (box.right, view->clip.right), fmin (box.bottom, view->clip.bottom) };
  if (box.left <= box.right && box.top <= box.bottom)
    eg_scene_add_box (scene, box, 0, (EgPen){ EG_INK_SELECTION, EG_INK_HALO, 1, EG_DASH_NONE });
}

void
eg_overlay_add_feedback (EgScene *scene,
                         const EgDiagram *diagram,
                         const EgView *view,
                         const EgFeedback *feedback)
{
  EgPoint point = eg_camera_to_screen (view->camera, feedback->point);

  add_guides (scene, view, feedback->guides);
  if (eg_item_exists (feedback->item))
    add_halo (scene, diagram, view, feedback->item, FALSE);
  if (feedback->link_from != EG_NONE)
    eg_symbols_add_line (
        scene, (EgSegment){ glyph_of (diagram, view, feedback->link_from).centre, point },
        (EgPen){ .stroke = EG_INK_SELECTION, .width = 2, .dash = EG_DASH_DASHES }, &view->clip);
  else if (feedback->handle_owner != EG_NONE)
    add_handles (scene, diagram, view, feedback);
  if (feedback->ghost != EG_KIND_UNKNOWN)
    eg_symbols_add_glyph (
        scene, eg_glyph_for_node (&(EgNode){ .kind = feedback->ghost }, point, view->symbol_scale),
        (EgPen){ EG_INK_SELECTION, EG_INK_HALO, 1.6, EG_DASH_NONE }, 0, EG_INK_NONE);
  if (!eg_box_is_empty (feedback->band))
    add_band (scene, view, feedback->band);
}

void
eg_overlay_add_moved (EgScene *scene, const EgDiagram *diagram, const EgView *view)
{
  const EgNetwork *network = diagram->network;
  EgBox all = EG_BOX_EMPTY;
  guint n_nodes = 0, n_links = 0;

  for (guint i = 0; i < network->links->len && n_links < MOST_MOVED; i++)
    {
      const EgLink *link = eg_network_link (network, i);

      if (view->moved[link->from] == view->moved[link->to])
        continue;
      eg_symbols_add_line (scene, trim_link (diagram, view, link->from, link->to),
                           (EgPen){ .stroke = EG_INK_SELECTION, .width = 1.4 }, &view->clip);
      n_links++;
    }
  for (guint i = 0; i < network->nodes->len; i++)
    if (view->moved[i])
      {
        all = eg_box_join (
            all, eg_box_around (eg_point_step (eg_network_locate (network, i), view->offset, 1),
                                EG_GLYPH_RADIUS, EG_GLYPH_RADIUS));
        if (n_nodes++ < MOST_MOVED && eg_box_holds (view->clip, glyph_of (diagram, view, i).centre))
          eg_symbols_add_glyph (
              scene, glyph_of (diagram, view, i),
              eg_glyph_get_pen (eg_network_node (network, i)->kind, view->symbol_scale), 0,
              EG_INK_NONE);
      }
  if (n_nodes > MOST_MOVED)
    add_band (scene, view, all);
}

void
eg_overlay_add_motion (EgScene *scene, const EgDiagram *diagram, const EgView *view, double seconds)
{
  double scale = view->symbol_scale;
  guint tail, head;

  for (guint i = 0;
       diagram->flow != NULL && i < diagram->network->links->len && scene->shapes->len < MOST_BEADS;
       i++)
    {
      if (!eg_configuration_get_arc (diagram->flow->configuration, diagram->network, i, &tail,
                                     &head) ||
          mpq_sgn (diagram->flow->share[head]) == 0 || diagram->link_marks[i].tone == EG_TONE_FADED)
        continue;

      EgSegment line = trim_link (diagram, view, tail, head);
      if (!eg_segment_clip (&line, view->clip))
        continue;

      /* A bead swells as it leaves and shrinks as it arrives, before the arrow's head. */
      double length = eg_segment_length (line) / scale - 8;
      double first = fmod (seconds * BEAD_SPEED, BEAD_GAP);
      for (guint bead = 0; first + bead * BEAD_GAP < length; bead++)
        {
          double along = first + bead * BEAD_GAP;

          eg_scene_add_circle (
              scene, eg_point_step (line.from, eg_segment_direction (line), along * scale),
              fmin (3.2, fmin (along, length - along) / 3) * scale,
              (EgPen){ .fill = EG_INK_GAUGE });
        }
    }
}
