/* The node table's keys, which are a spreadsheet's. */
#include "eg-node-table-private.h"

/* Only these go on to the window. Any other might change the network behind the user's back. */
static const char *const window_keys[] = {
  "<Control>z|<Control><Shift>z|<Control>y",
  "<Control>n|<Control>o|<Control>s|<Control><Shift>s|<Control>w|<Control>q",
  "<Control>e|<Control><Shift>e|<Control><Shift>c|<Control>p",
  "<Control>f|<Control>t|<Control>question|<Control>comma",
  "<Control>0|<Control>KP_0|<Control>1|<Control>plus|<Control>equal|<Control>KP_Add",
  "<Control>minus|<Control>KP_Subtract",
  "<Alt>1|<Alt>2|<Alt>3|<Alt>4|<Alt>5|<Alt>6",
  "<Control>Tab|<Control><Shift>Tab|F1|F5|F6|<Shift>F6|F9|F10|F11",
};

/* Unlike a comparison of key values, this also works on a keyboard without Latin letters. */
static gboolean
is_pressed (GtkEventController *controller, const char *keys)
{
  g_autoptr (GtkShortcutTrigger) trigger = gtk_shortcut_trigger_parse_string (keys);

  return gtk_shortcut_trigger_trigger (trigger, gtk_event_controller_get_current_event (controller),
                                       FALSE) != GDK_KEY_MATCH_NONE;
}

static gboolean
keep_from_window (GtkEventController *controller)
{
  for (guint i = 0; i < G_N_ELEMENTS (window_keys); i++)
    if (is_pressed (controller, window_keys[i]))
      return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static int
count_rows_in_view (EgNodeTable *self)
{
  GtkAdjustment *adjustment = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->view));
  double share =
      gtk_adjustment_get_page_size (adjustment) / MAX (1, gtk_adjustment_get_upper (adjustment));

  return MAX (1, (int) (share * self->sheet->nodes->len));
}

/* The keypad's keys, and others that mean the same, as those of the main block. */
static guint
unify_key (guint key)
{
  static const guint aliases[][2] = {
    { GDK_KEY_KP_Up, GDK_KEY_Up },           { GDK_KEY_KP_Down, GDK_KEY_Down },
    { GDK_KEY_KP_Left, GDK_KEY_Left },       { GDK_KEY_KP_Right, GDK_KEY_Right },
    { GDK_KEY_KP_Home, GDK_KEY_Home },       { GDK_KEY_KP_End, GDK_KEY_End },
    { GDK_KEY_KP_Page_Up, GDK_KEY_Page_Up }, { GDK_KEY_KP_Page_Down, GDK_KEY_Page_Down },
    { GDK_KEY_KP_Enter, GDK_KEY_Return },    { GDK_KEY_ISO_Enter, GDK_KEY_Return },
    { GDK_KEY_ISO_Left_Tab, GDK_KEY_Tab },   { GDK_KEY_KP_Delete, GDK_KEY_Delete },
    { GDK_KEY_BackSpace, GDK_KEY_Delete },
  };

  for (guint i = 0; i < G_N_ELEMENTS (aliases); i++)
    if (key == aliases[i][0])
      return aliases[i][1];
  return key;
}

/* Takes @row and @column to where @key leads, or returns FALSE if it is no key that moves. */
static gboolean
find_target (EgNodeTable *self, guint key, GdkModifierType modifiers, int *row, int *column)
{
  int n_rows = (int) self->sheet->nodes->len, n_columns = (int) self->sheet->n_columns;
  int onward = (modifiers & GDK_SHIFT_MASK) != 0 ? -1 : 1;
  int rightward = gtk_widget_get_direction (GTK_WIDGET (self)) == GTK_TEXT_DIR_RTL ? -1 : 1;
  gboolean is_far = (modifiers & GDK_CONTROL_MASK) != 0;

  switch (key)
    {
    case GDK_KEY_Up:
    case GDK_KEY_Down:
      *row += (key == GDK_KEY_Up ? -1 : 1) * (is_far ? n_rows : 1);
      return TRUE;
    case GDK_KEY_Left:
    case GDK_KEY_Right:
      *column += (key == GDK_KEY_Left ? -rightward : rightward) * (is_far ? n_columns : 1);
      return TRUE;
    case GDK_KEY_Page_Up:
    case GDK_KEY_Page_Down:
      *row += (key == GDK_KEY_Page_Up ? -1 : 1) * count_rows_in_view (self);
      return TRUE;
    case GDK_KEY_Home:
    case GDK_KEY_End:
      *column = key == GDK_KEY_Home ? 0 : n_columns;
      *row += is_far ? (key == GDK_KEY_Home ? -n_rows : n_rows) : 0;
      return TRUE;
    case GDK_KEY_Return:
      *row += onward;
      return TRUE;
    case GDK_KEY_Tab:
      {
        int cell = *row * n_columns + *column + onward;

        /* Past either end, and with Ctrl, it leaves the table. */
        *row = cell / n_columns;
        *column = cell % n_columns;
        return !is_far && cell >= 0 && *row < n_rows;
      }
    default:
      return FALSE;
    }
}

static gboolean
move (EgNodeTable *self, guint key, GdkModifierType modifiers)
{
  int row = (int) eg_node_sheet_get_row (self->sheet, self->node), column = (int) self->column;
  gboolean extends = key != GDK_KEY_Return && key != GDK_KEY_Tab;

  if ((modifiers & ~(GDK_SHIFT_MASK | GDK_CONTROL_MASK)) != 0 ||
      !find_target (self, key, modifiers, &row, &column))
    return FALSE;
  if (eg_node_table_finish_edit (self))
    eg_node_table_move_cursor (self, row, column, extends ? modifiers & GDK_SHIFT_MASK : 0);
  return TRUE;
}

static gboolean
leave (EgNodeTable *self, GdkModifierType modifiers)
{
  if (eg_node_table_finish_edit (self))
    g_signal_emit_by_name (gtk_widget_get_root (GTK_WIDGET (self)), "move-focus",
                           (modifiers & GDK_SHIFT_MASK) != 0 ? GTK_DIR_TAB_BACKWARD
                                                             : GTK_DIR_TAB_FORWARD);
  return GDK_EVENT_STOP;
}

/* This comes before the entry's own keys. */
static gboolean
on_entry_key (EgNodeTable *self, guint pressed, guint code, GdkModifierType state)
{
  GdkModifierType modifiers = state & gtk_accelerator_get_default_mod_mask ();
  guint key = unify_key (pressed);
  gboolean is_sideways = key == GDK_KEY_Left || key == GDK_KEY_Right;

  if (self->mode == EG_CELL_SHOWN || self->is_composing || key == GDK_KEY_Home ||
      key == GDK_KEY_End || (is_sideways && (self->mode == EG_CELL_AMENDED || modifiers != 0)))
    return GDK_EVENT_PROPAGATE;
  if (key == GDK_KEY_Escape)
    eg_node_table_cancel_edit (self);
  else if (key == GDK_KEY_F2)
    self->mode = EG_CELL_AMENDED;
  else if (!move (self, key, modifiers))
    return key == GDK_KEY_Tab && leave (self, modifiers);
  return GDK_EVENT_STOP;
}

static gboolean
starts_text (guint key, GdkModifierType modifiers)
{
  gboolean composes =
      key == GDK_KEY_Multi_key || (key >= GDK_KEY_dead_grave && key <= GDK_KEY_dead_greek);

  return (modifiers & ~GDK_SHIFT_MASK) == 0 &&
         (composes || g_unichar_isgraph (gdk_keyval_to_unicode (key)));
}

static void
start_typing (EgNodeTable *self, GtkEventController *controller)
{
  eg_node_table_begin_edit (self, EG_CELL_REPLACED);
  if (self->mode != EG_CELL_SHOWN)
    gtk_event_controller_key_forward (GTK_EVENT_CONTROLLER_KEY (controller),
                                      gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self))));
}

static void
select_all (EgNodeTable *self)
{
  g_autoptr (EgSelection) all = eg_selection_new_from (EG_DOMAIN_NODE, self->sheet->nodes);

  eg_editor_select (self->editor, all);
}

/* This comes after the entry's own keys. */
static gboolean
on_key (EgNodeTable *self,
        guint pressed,
        guint code,
        GdkModifierType state,
        GtkEventController *controller)
{
  GdkModifierType modifiers = state & gtk_accelerator_get_default_mod_mask ();
  guint key = unify_key (pressed);

  if (self->popover != NULL && gtk_widget_get_visible (self->popover))
    return GDK_EVENT_STOP;
  if (eg_node_table_is_empty (self) || self->mode != EG_CELL_SHOWN)
    return key == GDK_KEY_Tab ? leave (self, modifiers) : keep_from_window (controller);
  if (move (self, key, modifiers))
    return GDK_EVENT_STOP;
  if (key == GDK_KEY_Delete && modifiers == 0)
    eg_node_table_clear (self);
  else if (key == GDK_KEY_Escape)
    eg_node_table_complain (self, "");
  else if (is_pressed (controller, "F2"))
    eg_node_table_begin_edit (self, EG_CELL_AMENDED);
  else if (is_pressed (controller, "space|<Alt>Down"))
    eg_node_table_choose (self);
  else if (is_pressed (controller, "<Control>a"))
    select_all (self);
  else if (is_pressed (controller, "<Control>c|<Control>Insert"))
    eg_node_table_copy (self);
  else if (is_pressed (controller, "<Control>v|<Shift>Insert"))
    eg_node_table_paste (self);
  else if (starts_text (key, modifiers))
    start_typing (self, controller);
  else
    return key == GDK_KEY_Tab ? leave (self, modifiers) : keep_from_window (controller);
  return GDK_EVENT_STOP;
}

void
eg_node_table_add_keys (EgNodeTable *self)
{
  GtkEventController *first = gtk_event_controller_key_new (),
                     *last = gtk_event_controller_key_new ();

  gtk_event_controller_set_propagation_phase (first, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (first, "key-pressed", G_CALLBACK (on_entry_key), self);
  g_signal_connect_swapped (last, "key-pressed", G_CALLBACK (on_key), self);
  gtk_widget_add_controller (GTK_WIDGET (self), first);
  gtk_widget_add_controller (GTK_WIDGET (self), last);
}
