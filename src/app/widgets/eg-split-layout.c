#include "eg-split-layout.h"

#include <math.h>

#define LEAST_HEIGHT 100
#define WANTED_LIST_HEIGHT 160
#define LIST_SHARE 0.2  /* of the height, which a list with rows keeps */
#define DOCK_SHARE 0.36 /* likewise, for a dock that needs it */

static int
get_least_height (GtkWidget *child, int width)
{
  int least;

  gtk_widget_measure (child, GTK_ORIENTATION_VERTICAL, width, &least, NULL, NULL, NULL);
  return least;
}

static int
get_natural_height (GtkWidget *child, int width)
{
  int least_width, natural;

  gtk_widget_measure (child, GTK_ORIENTATION_HORIZONTAL, -1, &least_width, NULL, NULL, NULL);
  gtk_widget_measure (child, GTK_ORIENTATION_VERTICAL, width < 0 ? -1 : MAX (width, least_width),
                      NULL, &natural, NULL, NULL);
  return natural;
}

static GtkWidget *
get_content (GtkWidget *scroller)
{
  return gtk_viewport_get_child (
      GTK_VIEWPORT (gtk_scrolled_window_get_child (GTK_SCROLLED_WINDOW (scroller))));
}

static void
place (GtkWidget *child, int y, int width, int height)
{
  int least = get_least_height (child, width);

  if (gtk_widget_should_layout (child))
    gtk_widget_size_allocate (child, &(GtkAllocation){ 0, y, width, MAX (height, least) }, -1);
}

/* Whether it only arranges its children, and draws nothing around them; or is a card that lists
 * things, and may be too long to show whole. */
static gboolean
may_be_cut (GtkWidget *widget)
{
  if (GTK_IS_EXPANDER (widget) || gtk_widget_has_css_class (widget, "listing"))
    return TRUE;
  return (GTK_IS_BOX (widget) || GTK_IS_GRID (widget) || GTK_IS_LIST_BOX (widget)) &&
         !gtk_widget_has_css_class (widget, "offer") &&
         !gtk_widget_has_css_class (widget, "linked");
}

/* The greatest height up to @limit at which @content is cut through no control and no row. */
static int
find_clean_cut (GtkWidget *content, int limit)
{
  g_autoptr (GPtrArray) crossed = g_ptr_array_new ();
  int cut = limit;

  g_ptr_array_add (crossed, content);
  for (guint i = 0; i < crossed->len; i++)
    for (GtkWidget *child = gtk_widget_get_first_child (g_ptr_array_index (crossed, i));
         child != NULL; child = gtk_widget_get_next_sibling (child))
      {
        graphene_rect_t bounds;

        if (!gtk_widget_should_layout (child) ||
            !gtk_widget_compute_bounds (child, content, &bounds))
          continue;

        int top = (int) floorf (bounds.origin.y) + gtk_widget_get_margin_top (content);
        if (top >= limit || top + (int) bounds.size.height <= limit)
          continue;
        if (may_be_cut (child))
          g_ptr_array_add (crossed, child);
        else
          cut = MIN (cut, top);
      }
  return cut;
}

/* How much of @room a scrolled window should take. */
static int
fit (GtkWidget *scroller, int width, int room)
{
  int wanted = get_natural_height (get_content (scroller), width);
  int least = get_least_height (scroller, width);

  place (scroller, 0, width, room);

  int inside = gtk_widget_get_height (scroller), border = MAX (room, least) - inside;
  if (wanted <= inside)
    return MAX (wanted + border, least);

  int cut = find_clean_cut (get_content (scroller), inside) + border;
  return MAX (cut >= room / 2 ? cut : room, least);
}

static GtkSizeRequestMode
get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static int
get_least_width (GtkWidget *widget)
{
  int most = 0;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    {
      int least;

      gtk_widget_measure (child, GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL, NULL);
      most = MAX (most, least);
    }
  return most;
}

static void
measure (GtkWidget *widget,
         GtkOrientation orientation,
         int for_size,
         int *minimum,
         int *natural,
         int *minimum_baseline,
         int *natural_baseline)
{
  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    {
      *minimum = *natural = get_least_width (widget);
      return;
    }

  GtkWidget *head = gtk_widget_get_first_child (widget);
  GtkWidget *list = gtk_widget_get_next_sibling (head);
  int wanted = get_natural_height (get_content (head), for_size) +
               (gtk_widget_should_layout (list) ? WANTED_LIST_HEIGHT : 0) +
               get_natural_height (gtk_widget_get_next_sibling (list), for_size);
  *minimum = LEAST_HEIGHT;
  *natural = MAX (LEAST_HEIGHT, wanted);
}

static void
allocate (GtkWidget *widget, int width, int height, int baseline)
{
  GtkWidget *head = gtk_widget_get_first_child (widget);
  GtkWidget *list = gtk_widget_get_next_sibling (head);
  GtkWidget *foot = gtk_widget_get_next_sibling (list);
  int room = height - get_least_height (foot, width);
  int kept = gtk_widget_should_layout (list)
                 ? MAX ((int) (room * LIST_SHARE), get_least_height (list, width))
                 : 0;
  int head_height = fit (head, width, room - kept);

  place (head, 0, width, head_height);
  place (list, head_height, width, room - head_height);
  place (foot, room, width, height - room);
}

GtkLayoutManager *
eg_split_layout_new (void)
{
  return gtk_custom_layout_new (get_request_mode, measure, allocate);
}

static void
measure_with_dock (GtkWidget *widget,
                   GtkOrientation orientation,
                   int for_size,
                   int *minimum,
                   int *natural,
                   int *minimum_baseline,
                   int *natural_baseline)
{
  *minimum = *natural =
      orientation == GTK_ORIENTATION_HORIZONTAL ? get_least_width (widget) : 2 * LEAST_HEIGHT;
}

static void
allocate_with_dock (GtkWidget *widget, int width, int height, int baseline)
{
  GtkWidget *page = gtk_widget_get_first_child (widget);
  GtkWidget *dock = gtk_widget_get_next_sibling (page);
  int room = MAX (height - get_natural_height (page, width), (int) (height * DOCK_SHARE));
  int dock_height = gtk_widget_should_layout (dock) ? fit (dock, width, room) : 0;

  place (page, 0, width, height - dock_height);
  place (dock, height - dock_height, width, dock_height);
}

GtkLayoutManager *
eg_split_layout_new_with_dock (void)
{
  return gtk_custom_layout_new (get_request_mode, measure_with_dock, allocate_with_dock);
}
