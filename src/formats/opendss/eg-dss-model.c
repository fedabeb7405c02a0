#include "eg-dss-model.h"

#include "eg-limits.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

static void
object_free (gpointer data)
{
  EgDssObject *object = data;

  g_free (object->terminals);
  g_free (object->source);
  g_free (object);
}

static guint
hash_name (gconstpointer name)
{
  guint hash = 2166136261U;

  for (const char *at = name; *at != '\0'; at++)
    hash = (hash ^ (guchar) g_ascii_tolower (*at)) * 16777619U;
  return hash;
}

static gboolean
names_equal (gconstpointer a, gconstpointer b)
{
  return g_ascii_strcasecmp (a, b) == 0;
}

EgDssModel *
eg_dss_model_new (EgInput *master)
{
  EgDssModel *self = g_new (EgDssModel, 1);

  *self = (EgDssModel){ .files = eg_dss_files_new (master),
                        .master = master,
                        .texts = g_string_chunk_new (4096),
                        .buses = g_ptr_array_new_with_free_func (g_free),
                        .buses_by_name = g_hash_table_new (hash_name, names_equal),
                        .load_factor = 1 };
  for (guint i = 0; i < EG_DSS_N_CLASSES; i++)
    {
      self->objects[i] = g_ptr_array_new_with_free_func (object_free);
      self->by_name[i] = g_hash_table_new (hash_name, names_equal);
    }
  return self;
}

void
eg_dss_model_free (EgDssModel *self)
{
  for (guint i = 0; i < EG_DSS_N_CLASSES; i++)
    {
      g_ptr_array_unref (self->objects[i]);
      g_hash_table_unref (self->by_name[i]);
    }
  g_ptr_array_unref (self->buses);
  g_hash_table_unref (self->buses_by_name);
  g_string_chunk_free (self->texts);
  eg_dss_files_free (self->files);
  g_free (self);
}

void
eg_dss_model_clear (EgDssModel *self, gboolean keeps_library)
{
  for (guint i = 0; i < EG_DSS_N_CLASSES; i++)
    if (self->objects[i]->len > 0 &&
        (!keeps_library || eg_dss_class_get (i)->role < EG_DSS_CONDUCTOR))
      {
        self->n_objects -= self->objects[i]->len;
        g_hash_table_remove_all (self->by_name[i]);
        g_ptr_array_set_size (self->objects[i], 0);
      }
  self->circuit = NULL;
  self->load_factor = 1;
  self->mode = EG_DSS_YEARLY;
  self->is_yearly = self->allows_duplicates = FALSE;
}

static gboolean
check_room (EgDssPlace place, guint count, const char *name)
{
  if (count >= EG_MAX_NODES)
    return eg_input_fail_with (place.input, EG_ERROR_LIMIT, (guint) place.line,
                               _ ("the network is past the limit of %d nodes"), EG_MAX_NODES);
  return eg_input_check_name (EG_DSS_AT (place), name);
}

EgDssObject *
eg_dss_model_add (EgDssModel *self, EgDssPlace place, const EgDssClass *type, const char *name)
{
  if (!check_room (place, self->n_objects, name))
    return NULL;

  EgDssObject *object = g_new (EgDssObject, 1);
  char *kept = g_string_chunk_insert (self->texts, name);

  *object = (EgDssObject){ .type = type, .name = kept, .place = place };
  for (guint i = 0; i < EG_DSS_N_VALUES; i++)
    object->values[i] = NAN;
  eg_dss_object_set_n_terminals (object, type->n_terminals);
  if (type->role == EG_DSS_SHAPE)
    object->source = g_new0 (EgDssShapeSource, 1);
  g_ptr_array_add (self->objects[eg_dss_class_get_index (type)], object);
  g_hash_table_insert (self->by_name[eg_dss_class_get_index (type)], kept, object);
  self->n_objects++;
  return object;
}

EgDssObject *
eg_dss_model_find (const EgDssModel *self, const EgDssClass *type, const char *name)
{
  return g_hash_table_lookup (self->by_name[eg_dss_class_get_index (type)], name);
}

EgDssObject *
eg_dss_model_find_full (const EgDssModel *self, const char *class_and_name)
{
  const char *dot = strchr (class_and_name, '.');

  if (dot == NULL)
    return NULL;

  g_autofree char *type = g_strndup (class_and_name, (gsize) (dot - class_and_name));
  return eg_dss_model_find (self, eg_dss_class_find (type), dot + 1);
}

EgDssBus *
eg_dss_model_find_bus (const EgDssModel *self, const char *name)
{
  return g_hash_table_lookup (self->buses_by_name, name);
}

EgDssBus *
eg_dss_model_ensure_bus (EgDssModel *self, EgDssPlace place, const char *name)
{
  g_autofree char *bare = g_strstrip (g_strndup (name, strcspn (name, ".")));
  EgDssBus *bus = eg_dss_model_find_bus (self, bare);

  if (bus != NULL || !check_room (place, self->buses->len, bare))
    return bus;

  char *kept = g_string_chunk_insert (self->texts, bare);
  bus = g_new (EgDssBus, 1);
  *bus = (EgDssBus){ kept, NAN, NAN, self->buses->len, EG_NONE };
  g_ptr_array_add (self->buses, bus);
  g_hash_table_insert (self->buses_by_name, kept, bus);
  return bus;
}

GPtrArray *
eg_dss_model_list (const EgDssModel *self, EgDssRole first, EgDssRole last)
{
  GPtrArray *list = g_ptr_array_new ();

  for (guint i = 0; i < EG_DSS_N_CLASSES; i++)
    if (eg_dss_class_get (i)->role >= first && eg_dss_class_get (i)->role <= last)
      g_ptr_array_extend (list, self->objects[i], NULL, NULL);
  return list;
}

guint
eg_dss_model_get_line (const EgDssModel *self, const EgDssObject *object)
{
  return object->place.input == self->master ? (guint) object->place.line : 0;
}

void
eg_dss_model_operate (EgDssModel *self, EgDssObject *control)
{
  EgDssObject *target =
      control->target != NULL ? eg_dss_model_find_full (self, control->target) : NULL;
  double index = eg_dss_object_get (control, EG_DSS_INDEX, 1);

  if (target == NULL || target->n_terminals == 0 || control->is_disabled)
    return;

  EgDssTerminal *terminal = &target->terminals[(guint) CLAMP (index, 1, target->n_terminals) - 1];
  terminal->open = (terminal->open | control->to_open) & (guint16) ~control->to_close;
  control->to_open = control->to_close = 0;
}

void
eg_dss_warn_undefined (EgDssPlace place, const EgDssClass *type, const char *name)
{
  g_autofree char *cut = g_utf8_make_valid (name, (gssize) MIN (strlen (name), EG_MAX_NAME_LENGTH));
  g_autofree char *id = type != NULL ? g_strconcat (type->name, ".", cut, NULL) : g_strdup (cut);

  eg_input_warn_once (EG_DSS_AT (place), _ ("“%s” is not defined here, and was left out"), id);
}

double
eg_dss_object_get (const EgDssObject *self, EgDssValue value, double fallback)
{
  return isnan (self->values[value]) ? fallback : self->values[value];
}

void
eg_dss_object_set_n_terminals (EgDssObject *self, guint count)
{
  self->terminals = g_renew (EgDssTerminal, self->terminals, count);
  for (guint i = self->n_terminals; i < count; i++)
    self->terminals[i] = (EgDssTerminal){ .kv = NAN, .kva = NAN };
  self->n_terminals = count;
}

char *
eg_dss_object_get_id (const EgDssObject *self)
{
  return g_strconcat (self->type->name, ".", self->name, NULL);
}

guint
eg_dss_object_count_phases (const EgDssObject *self)
{
  double stated = eg_dss_object_get (self, EG_DSS_PHASES, 3);
  const EgDssTerminal *first = self->terminals;

  /* A line may count its neutral among its phases. */
  if (self->type->role == EG_DSS_LINE && first->n_nodes >= stated && first->n_live > 0)
    stated = fmin (stated, first->n_live);
  return (guint) CLAMP (stated, 1, 3);
}

guint
eg_dss_object_count_closed (const EgDssObject *self)
{
  guint open = 0, count = 0;

  for (guint i = 0; i < self->n_terminals; i++)
    open |= self->terminals[i].open;
  for (guint phase = 0; !self->is_disabled && phase < eg_dss_object_count_phases (self); phase++)
    count += (open >> phase & 1) == 0;
  return count;
}
