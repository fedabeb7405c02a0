#include "eg-split-layout.h"

#define LEAST_HEIGHT 100
#define LIST_SHARE 4 /* a list with rows keeps at least this fraction of the height */

static GtkSizeRequestMode
get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_CONSTANT_SIZE;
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
  *minimum = orientation == GTK_ORIENTATION_VERTICAL ? LEAST_HEIGHT : 0;
  for (GtkWidget *child = gtk_widget_get_first_child (widget);
       child != NULL && orientation == GTK_ORIENTATION_HORIZONTAL;
       child = gtk_widget_get_next_sibling (child))
    {
      int least;

      gtk_widget_measure (child, orientation, -1, &least, NULL, NULL, NULL);
      *minimum = MAX (*minimum, least);
    }
  *natural = *minimum;
}

static int
get_least_height (GtkWidget *child, int width)
{
  int least;

  gtk_widget_measure (child, GTK_ORIENTATION_VERTICAL, width, &least, NULL, NULL, NULL);
  return least;
}

static void
place (GtkWidget *child, int y, int width, int height)
{
  int least = get_least_height (child, width);

  if (gtk_widget_should_layout (child))
    gtk_widget_size_allocate (child, &(GtkAllocation){ 0, y, width, MAX (height, least) }, -1);
}

static void
allocate (GtkWidget *widget, int width, int height, int baseline)
{
  GtkWidget *head = gtk_widget_get_first_child (widget);
  GtkWidget *list = gtk_widget_get_next_sibling (head);
  GtkWidget *foot = gtk_widget_get_next_sibling (list);
  int room = height - get_least_height (foot, width);
  int wanted = get_least_height (gtk_viewport_get_child (GTK_VIEWPORT (
                                     gtk_scrolled_window_get_child (GTK_SCROLLED_WINDOW (head)))),
                                 width);
  int head_height =
      MIN (wanted, gtk_widget_should_layout (list)
                       ? room - MAX (room / LIST_SHARE, get_least_height (list, width))
                       : room);

  place (head, 0, width, head_height);
  place (list, head_height, width, room - head_height);
  place (foot, room, width, height - room);
}

GtkLayoutManager *
eg_split_layout_new (void)
{
  return gtk_custom_layout_new (get_request_mode, measure, allocate);
}
