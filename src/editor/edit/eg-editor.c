#include "eg-editor.h"

/* The way to a neighbouring state. Taking it turns it into the way back. */
typedef struct
{
  EgPatch *patch;
  char *title;
  EgSelection *selections[2]; /* before and after the edit */
  gboolean by_hand;
  guint version;
} Step;

struct _EgEditor
{
  GObject parent_instance;

  EgDocument *document;
  EgSelection *selection;
  gboolean by_hand;
  GPtrArray *steps;
  guint n_done;
  guint version, last_version, saved_version;
  gboolean modified;
};

G_DEFINE_FINAL_TYPE (EgEditor, eg_editor, G_TYPE_OBJECT)

enum
{
  PROP_MODIFIED = 1,
  N_PROPS
};
enum
{
  CHANGED,
  SELECTION_CHANGED,
  N_SIGNALS
};

static GParamSpec *properties[N_PROPS];
static guint signals[N_SIGNALS];

static void
step_free (gpointer data)
{
  Step *step = data;

  eg_patch_free (step->patch);
  g_free (step->title);
  eg_selection_free (step->selections[0]);
  eg_selection_free (step->selections[1]);
  g_free (step);
}

static void
update_modified (EgEditor *self)
{
  gboolean modified = self->version != self->saved_version;

  if (modified == self->modified)
    return;
  self->modified = modified;
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_MODIFIED]);
}

static void
replace_state (EgEditor *self, EgDocument *document, const EgSelection *selection, EgImpact impact)
{
  G_GNUC_UNUSED g_autoptr (EgDocument) old_document = g_steal_pointer (&self->document);
  g_autoptr (EgSelection) old_selection = g_steal_pointer (&self->selection);

  self->document = eg_document_ref (document);
  self->selection = eg_selection_copy (selection);
  update_modified (self);
  g_signal_emit (self, signals[CHANGED], 0, (guint) impact);
  if (!eg_selection_equal (old_selection, self->selection))
    g_signal_emit (self, signals[SELECTION_CHANGED], 0);
}

EgEditor *
eg_editor_new (void)
{
  return g_object_new (EG_TYPE_EDITOR, NULL);
}

void
eg_editor_reset (EgEditor *self, EgDocument *document)
{
  g_autoptr (EgSelection) nothing = eg_selection_new ();

  g_ptr_array_set_size (self->steps, 0);
  self->n_done = 0;
  self->by_hand = FALSE;
  self->version = self->saved_version = ++self->last_version;
  replace_state (self, document, nothing, EG_IMPACT_MODEL);
}

EgDocument *
eg_editor_get_document (EgEditor *self)
{
  return self->document;
}

EgNetwork *
eg_editor_get_network (EgEditor *self)
{
  return self->document->network;
}

const EgSelection *
eg_editor_get_selection (EgEditor *self)
{
  return self->selection;
}

void
eg_editor_select (EgEditor *self, const EgSelection *selection)
{
  if (eg_selection_equal (self->selection, selection))
    return;
  eg_selection_free (self->selection);
  self->selection = eg_selection_copy (selection);
  g_signal_emit (self, signals[SELECTION_CHANGED], 0);
}

void
eg_editor_select_item (EgEditor *self, EgItem item)
{
  g_autoptr (EgSelection) selection = eg_selection_new_for (
      item.index < eg_document_count (self->document, item.domain) ? item : EG_NO_ITEM);

  eg_editor_select (self, selection);
}

EgDocument *
eg_editor_begin (EgEditor *self)
{
  return eg_document_copy (self->document);
}

static void
add_step (EgEditor *self,
          EgDocument *edited,
          const char *title,
          const EgSelection *selection,
          gboolean by_hand)
{
  EgImpact impact = eg_document_compare (self->document, edited);

  if (by_hand != self->by_hand)
    impact = MAX (impact, EG_IMPACT_DIRECTIONS);
  if (impact == EG_IMPACT_NONE)
    {
      eg_editor_select (self, selection);
      return;
    }

  Step *step = g_new (Step, 1);
  *step = (Step){ eg_patch_new (edited, self->document),
                  g_strdup (title),
                  { eg_selection_copy (self->selection), eg_selection_copy (selection) },
                  self->by_hand,
                  self->version };
  g_ptr_array_set_size (self->steps, (int) self->n_done++);
  g_ptr_array_add (self->steps, step);
  self->by_hand = by_hand;
  self->version = ++self->last_version;
  replace_state (self, edited, selection, impact);
}

/* A new link points at its newer end, which is mostly a node that has just been added. */
static void
direct_new_links (EgNetwork *network)
{
  for (guint i = 0; i < network->links->len; i++)
    {
      EgLink *link = eg_network_link (network, i);

      if (link->open)
        link->direction = EG_DIRECTION_NONE;
      else if (link->direction == EG_DIRECTION_NONE)
        link->direction = link->from < link->to ? EG_DIRECTION_FORWARD : EG_DIRECTION_BACKWARD;
    }
}

void
eg_editor_commit (EgEditor *self,
                  EgDocument *edited,
                  const char *title,
                  const EgSelection *selection)
{
  /* Directions can be pinned only under equal split. */
  gboolean by_hand = self->by_hand && edited->network->sharing == EG_SHARING_EQUAL;

  if (by_hand)
    direct_new_links (edited->network);
  else if (eg_document_compare (self->document, edited) == EG_IMPACT_MODEL)
    eg_configuration_save (NULL, edited->network);
  add_step (self, edited, title, selection != NULL ? selection : self->selection, by_hand);
}

void
eg_editor_commit_directions (EgEditor *self,
                             EgDocument *edited,
                             const char *title,
                             gboolean by_hand)
{
  add_step (self, edited, title, self->selection, by_hand);
}

gboolean
eg_editor_is_directed_by_hand (EgEditor *self)
{
  return self->by_hand;
}

static Step *
get_step (EgEditor *self, guint index)
{
  return index < self->steps->len ? g_ptr_array_index (self->steps, index) : NULL;
}

const char *
eg_editor_get_undo_title (EgEditor *self)
{
  return self->n_done > 0 ? get_step (self, self->n_done - 1)->title : NULL;
}

const char *
eg_editor_get_redo_title (EgEditor *self)
{
  return self->n_done < self->steps->len ? get_step (self, self->n_done)->title : NULL;
}

void
eg_editor_amend (EgEditor *self, EgDocument *edited, const char *title)
{
  if (self->n_done < self->steps->len || g_strcmp0 (eg_editor_get_undo_title (self), title) != 0)
    {
      eg_editor_commit (self, edited, title, NULL);
      return;
    }

  Step *step = get_step (self, self->n_done - 1);
  g_autoptr (EgDocument) before = eg_document_copy (self->document);
  eg_patch_apply (step->patch, before);
  eg_patch_free (step->patch);
  step->patch = eg_patch_new (edited, before);
  self->version = ++self->last_version;
  replace_state (self, edited, self->selection, EG_IMPACT_LOOK);
}

static void
take_step (EgEditor *self, Step *step, gboolean forward)
{
  g_autoptr (EgDocument) document = eg_document_copy (self->document);
  Step there = *step;

  eg_patch_apply (step->patch, document);
  step->by_hand = self->by_hand;
  step->version = self->version;

  EgImpact impact = eg_document_compare (self->document, document);
  if (there.by_hand != self->by_hand)
    impact = MAX (impact, EG_IMPACT_DIRECTIONS);
  self->by_hand = there.by_hand;
  self->version = there.version;
  replace_state (self, document, step->selections[forward], impact);
}

void
eg_editor_undo (EgEditor *self)
{
  if (self->n_done > 0)
    take_step (self, get_step (self, --self->n_done), FALSE);
}

void
eg_editor_redo (EgEditor *self)
{
  if (self->n_done < self->steps->len)
    take_step (self, get_step (self, self->n_done++), TRUE);
}

guint
eg_editor_get_version (EgEditor *self)
{
  return self->version;
}

void
eg_editor_set_saved_version (EgEditor *self, guint version)
{
  self->saved_version = version;
  update_modified (self);
}

gboolean
eg_editor_get_modified (EgEditor *self)
{
  return self->modified;
}

static void
eg_editor_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == PROP_MODIFIED)
    g_value_set_boolean (value, EG_EDITOR (object)->modified);
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
eg_editor_finalize (GObject *object)
{
  EgEditor *self = EG_EDITOR (object);

  eg_document_unref (self->document);
  eg_selection_free (self->selection);
  g_ptr_array_unref (self->steps);
  G_OBJECT_CLASS (eg_editor_parent_class)->finalize (object);
}

static void
eg_editor_class_init (EgEditorClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->get_property = eg_editor_get_property;
  object_class->finalize = eg_editor_finalize;
  properties[PROP_MODIFIED] = g_param_spec_boolean ("modified", NULL, NULL, FALSE,
                                                    G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
  g_object_class_install_properties (object_class, N_PROPS, properties);
  signals[CHANGED] = g_signal_new ("changed", EG_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
  signals[SELECTION_CHANGED] = g_signal_new ("selection-changed", EG_TYPE_EDITOR, G_SIGNAL_RUN_LAST,
                                             0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
eg_editor_init (EgEditor *self)
{
  self->document = eg_document_new ();
  self->selection = eg_selection_new ();
  self->steps = g_ptr_array_new_with_free_func (step_free);
  self->version = self->last_version = self->saved_version = 1;
}
