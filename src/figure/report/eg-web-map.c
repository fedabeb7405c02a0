#include "eg-web-map.h"

#include "eg-legend.h"
#include "eg-page-setup.h"
#include "eg-write.h"

#define PHONE ((EgPoint){ 340, 440 })
#define DESK ((EgPoint){ 740, 560 })
#define ZOOM_STEP 2.0
#define MOST_ZOOMS 9
#define MOST_BYTES 8000000 /* past which no closer zoom is added */
#define LEGEND_FONT 13.0

/* Groups are painted in this order, whichever configuration they first came with. */
enum
{
  GROUND,
  LINKS,
  GLYPHS,
  WORDS,
  N_LAYERS
};

typedef struct
{
  GString *out;
  EgWebShapes *shapes;
  GPtrArray *diagrams; /* coloured */
  EgTally tallies[EG_WEB_MOST_CONFIGURATIONS];
} Mapper;

typedef struct
{
  GPtrArray *layers[N_LAYERS]; /* of the groups' text, less the start of their tag */
  GHashTable *masks;           /* that text to a bit for each configuration */
} Groups;

static int
find_layer (const EgShape *shape)
{
  if (shape->role == EG_ROLE_AREA || shape->form == EG_FORM_IMAGE)
    return GROUND;
  if (shape->role == EG_ROLE_LINK || shape->role == EG_ROLE_FLOW)
    return shape->form == EG_FORM_CIRCLE ? GLYPHS : LINKS;
  return shape->role == EG_ROLE_GLYPH ? GLYPHS : WORDS;
}

static void
gather (Mapper *self, Groups *groups, const EgScene *scene, guint configuration)
{
  for (guint i = 0; i < scene->shapes->len;)
    {
      const EgShape *first = eg_scene_shape (scene, i);
      GString *text = g_string_new (NULL);

      if (first->role == EG_ROLE_GLYPH || first->role == EG_ROLE_NODE_LABEL)
        g_string_printf (text, " data-n=\"%u\"", first->item);
      else if (first->role == EG_ROLE_LINK || first->role == EG_ROLE_FLOW ||
               first->role == EG_ROLE_LINK_LABEL)
        g_string_printf (text, " data-l=\"%u\"", first->item);
      i = eg_web_shapes_write_item (self->shapes, g_string_append_c (text, '>'), scene, i);

      guint mask = GPOINTER_TO_UINT (g_hash_table_lookup (groups->masks, text->str));
      if (mask == 0)
        g_ptr_array_add (groups->layers[find_layer (first)], text->str);
      g_hash_table_insert (groups->masks, g_string_free (text, FALSE),
                           GUINT_TO_POINTER (mask | 1U << configuration));
    }
}

static void
write_groups (Mapper *self, const Groups *groups)
{
  for (int layer = 0; layer < N_LAYERS; layer++)
    for (guint i = 0; i < groups->layers[layer]->len; i++)
      {
        const char *text = groups->layers[layer]->pdata[i];
        guint mask = GPOINTER_TO_UINT (g_hash_table_lookup (groups->masks, text));
        gboolean is_in_all = mask + 1 == 1U << self->diagrams->len;

        g_string_append (self->out, is_in_all ? "<g" : "<g data-c=\"");
        for (guint bit = 0; !is_in_all && bit < self->diagrams->len; bit++)
          if (mask >> bit & 1)
            g_string_append_c (self->out, (char) ('0' + bit));
        g_string_append_printf (self->out, "%s%s</g>\n", is_in_all ? "" : "\"", text);
      }
}

/* Returns how many labels found no room. */
static guint
write_zoom (Mapper *self, const EgView *view, gboolean is_first_shown)
{
  g_autoptr (GHashTable) masks = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GString) attributes = g_string_new (is_first_shown ? " class=\"shown\"" : "");
  const double camera[] = { view->camera.origin.x, view->camera.origin.y, view->camera.zoom };
  Groups groups = { .masks = masks };
  EgBox ink = EG_BOX_EMPTY;
  guint n_left_out = 0;

  for (int layer = 0; layer < N_LAYERS; layer++)
    groups.layers[layer] = g_ptr_array_new ();
  for (guint i = 0; i < self->diagrams->len; i++)
    {
      EgTally tally;
      g_autoptr (EgScene) scene = eg_drawing_build (self->diagrams->pdata[i], view, &tally);

      gather (self, &groups, scene, i);
      eg_tally_join_symbols (&self->tallies[i], &tally);
      ink = eg_box_join (ink, scene->bounds);
      n_left_out += scene->n_left_out;
    }
  for (guint i = 0; i < G_N_ELEMENTS (camera); i++)
    eg_write_double (g_string_append (attributes, i == 0 ? " data-camera=\"" : " "), camera[i]);
  eg_web_shapes_open (self->out, eg_box_grow (eg_box_is_empty (ink) ? (EgBox){ 0 } : ink, 6),
                      g_string_append_c (attributes, '"')->str);
  write_groups (self, &groups);
  g_string_append (self->out, "</svg>\n");
  for (int layer = 0; layer < N_LAYERS; layer++)
    g_ptr_array_unref (groups.layers[layer]);
  return n_left_out;
}

static void
write_closer_zooms (Mapper *self, const EgFitted *overview)
{
  const EgDiagram *diagram = overview->diagram;
  double natural = eg_fit_get_natural_zoom (diagram);
  EgCamera camera = { eg_box_get_corner (diagram->bounds, 0), overview->view.camera.zoom };
  gboolean is_done = overview->view.level == EG_LEVEL_ALL && overview->scene->n_left_out == 0;

  for (guint i = 0; i < MOST_ZOOMS && !is_done && self->out->len < MOST_BYTES; i++)
    {
      camera.zoom *= ZOOM_STEP;

      EgView view = eg_view_for_screen (
          diagram, camera, eg_box_grow (eg_camera_box_to_screen (camera, diagram->bounds), 400),
          1.05 * EG_LEAST_FONT);
      view.annotations = overview->view.annotations;
      is_done = write_zoom (self, &view, FALSE) == 0 || camera.zoom >= 0.8 * natural;
    }
}

/* Each entry is a picture of its own, so that the browser can wrap them. */
static void
write_legend (Mapper *self, GString *out, guint configuration)
{
  g_autoptr (EgScene) scene = eg_scene_new ();

  eg_legend_add (scene, self->diagrams->pdata[configuration], &self->tallies[configuration],
                 (EgPoint){ 0, 0 }, PHONE.x, EG_FONT (LEGEND_FONT, FALSE));
  g_string_append_printf (out, "<div class=\"legend\" data-c=\"%u\">", configuration);
  for (guint i = 0; i < scene->shapes->len;)
    {
      g_autoptr (GString) entry = g_string_new (NULL);
      guint next = eg_web_shapes_write_item (self->shapes, entry, scene, i);
      EgBox box = eg_box_grow (eg_scene_shape (scene, i)->bounds, 3);

      for (; i < next; i++)
        box = eg_box_join (box, eg_box_grow (eg_scene_shape (scene, i)->bounds, 1));
      eg_web_shapes_open (out, box, "");
      g_string_append_printf (out, "%s</svg>", entry->str);
    }
  g_string_append (out, "</div>\n");
}

void
eg_web_map_write (GString *map,
                  GString *legends,
                  EgWebShapes *shapes,
                  const GPtrArray *diagrams,
                  const EgFitOptions *options)
{
  g_autoptr (GPtrArray) coloured =
      g_ptr_array_new_with_free_func ((GDestroyNotify) eg_diagram_unref);
  g_auto (EgFitted) phone = eg_fit (
      diagrams->pdata[0], &(EgFitOptions){ PHONE, options->annotations, options->colouring, 0 });
  g_auto (EgFitted) desk = eg_fit (
      diagrams->pdata[0], &(EgFitOptions){ DESK, options->annotations, options->colouring, 0 });
  Mapper self = { .out = map, .shapes = shapes, .diagrams = coloured };

  for (guint i = 0; i < diagrams->len; i++)
    g_ptr_array_add (coloured, eg_diagram_new_coloured (diagrams->pdata[i],
                                                        desk.diagram->colours != NULL
                                                            ? desk.diagram->colours->colouring
                                                            : EG_COLOURING_NONE));
  if (phone.view.camera.zoom < 0.9 * desk.view.camera.zoom)
    write_zoom (&self, &phone.view, FALSE);
  write_zoom (&self, &desk.view, TRUE);
  write_closer_zooms (&self, &desk);
  for (guint i = 0; i < diagrams->len; i++)
    write_legend (&self, legends, i);
}
