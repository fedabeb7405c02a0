#include "eg-dss-properties.h"

#include "eg-dss-number.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#define DEFAULT_DAY                                                                                \
  ".677 .6256 .6087 .5833 .58028 .6025 .657 .7477 .832 .88 .94 .989 .985 .98 .9898 .999 1 .958 "   \
  ".936 .913 .876 .876 .828 .756"

typedef struct
{
  EgDssModel *model;
  EgDssObject *object;
  EgDssPlace place;
  const char *property; /* a place in the class's list */
  EgDssWord word;
} Edit;

#define ROLE(name) (1U << EG_DSS_##name)
#define WOUND (ROLE (TRANSFORMER) | ROLE (TRANSFORMER_CODE))
#define CONTROL (ROLE (SWITCH_CONTROL) | ROLE (PROTECTION))

/* The properties that are plain numbers. */
static const struct
{
  const char *names;
  guint roles;
  EgDssValue value;
  double scale;
} numbers[] = {
  { " phases nphases ", G_MAXUINT, EG_DSS_PHASES, 1 },
  { " normamps ", ROLE (LINE) | ROLE (REACTOR) | ROLE (CONDUCTOR), EG_DSS_AMPS, 1 },
  { " kw ", ROLE (LOAD) | ROLE (GENERATOR), EG_DSS_KW, 1 },
  { " kva ", ROLE (LOAD) | ROLE (GENERATOR) | ROLE (SOLAR) | ROLE (STORAGE), EG_DSS_KVA, 1 },
  { " mva ", ROLE (GENERATOR), EG_DSS_KVA, 1000 },
  { " normhkva ", WOUND, EG_DSS_KVA, 1 },
  { " pf ", ROLE (LOAD), EG_DSS_PF, 1 },
  { " pmpp kwrated ", ROLE (SOLAR) | ROLE (STORAGE), EG_DSS_KW, 1 },
  { " kwh kwhrated ", ROLE (LOAD) | ROLE (STORAGE), EG_DSS_KWH, 1 },
  { " kwhdays ", ROLE (LOAD), EG_DSS_DAYS, 1 },
  { " cfactor ", ROLE (LOAD), EG_DSS_PEAK_FACTOR, 1 },
  { " xfkva ", ROLE (LOAD), EG_DSS_CONNECTED_KVA, 1 },
  { " allocationfactor irradiance ", ROLE (LOAD) | ROLE (SOLAR), EG_DSS_FACTOR, 1 },
  { " %pmpp pctpmpp %kwrated ", ROLE (SOLAR) | ROLE (STORAGE), EG_DSS_PERCENT, 1 },
  { " npts ", ROLE (SHAPE), EG_DSS_POINTS, 1 },
  { " interval ", ROLE (SHAPE), EG_DSS_SECONDS, 3600 },
  { " minterval ", ROLE (SHAPE), EG_DSS_SECONDS, 60 },
  { " sinterval ", ROLE (SHAPE), EG_DSS_SECONDS, 1 },
  { " pbase ", ROLE (SHAPE), EG_DSS_BASE, 1 },
  { " wdg cond switchedterm ", WOUND | ROLE (CONDUCTOR) | CONTROL, EG_DSS_INDEX, 1 },
};

gboolean
eg_dss_read_number (EgDssPlace place, const EgDssWord *word, double *number)
{
  if (word->is_cut)
    return eg_input_fail (EG_DSS_AT (place),
                          _ ("a comma ends the value of “%.60s”; write decimals with a point, and "
                             "thousands without a mark"),
                          word->name);
  return eg_dss_parse_number (word, number) || eg_dss_fail_number (place, word->value);
}

gboolean
eg_dss_is_yes (const char *text)
{
  return g_ascii_tolower (*text) == 'y' || g_ascii_tolower (*text) == 't';
}

/* Whether the property is among @names, each of which is between spaces. */
static gboolean
is (const Edit *self, const char *names)
{
  gsize length = strcspn (self->property, " ") + 2;

  for (const char *at = names; at != NULL; at = strchr (at + 1, ' '))
    if (at[1] == *self->property && strncmp (at, self->property - 1, length) == 0)
      return TRUE;
  return FALSE;
}

static EgDssObject *
look_up (const Edit *self, const char *class_name, const char *name)
{
  const EgDssClass *type = eg_dss_class_find (class_name);
  EgDssObject *found = eg_dss_model_find (self->model, type, name);

  if (found == NULL)
    eg_dss_warn_undefined (self->place, type, name);
  return found;
}

static gboolean
connect_terminal (const Edit *self, EgDssTerminal *terminal, const char *text)
{
  terminal->n_nodes = terminal->n_live = 0;
  for (const char *dot = strchr (text, '.'); dot != NULL; dot = strchr (dot + 1, '.'))
    {
      guint64 node = g_ascii_strtoull (dot + 1, NULL, 10);

      terminal->n_nodes++;
      terminal->n_live += node != 0 && node != 4;
    }
  terminal->bus = NULL;
  if (text[strspn (text, " \t")] == '.' || text[strspn (text, " \t")] == '\0')
    return TRUE;
  terminal->bus = eg_dss_model_ensure_bus (self->model, self->place, text);
  return terminal->bus != NULL;
}

/* Everything but where they are connected, and whether they are open. */
static void
copy_windings (EgDssObject *object, const EgDssObject *other)
{
  eg_dss_object_set_n_terminals (object, other->n_terminals);
  for (guint i = 0; i < other->n_terminals; i++)
    {
      object->terminals[i].kv = other->terminals[i].kv;
      object->terminals[i].kva = other->terminals[i].kva;
      object->terminals[i].is_delta = other->terminals[i].is_delta;
    }
}

static void
make_like (EgDssObject *object, const EgDssObject *other)
{
  if (other == NULL || other == object)
    return;
  copy_windings (object, other);
  if (object->source != NULL)
    *object->source = *other->source;

  EgDssObject copy = *other;
  copy.name = object->name;
  copy.place = object->place;
  copy.terminals = object->terminals;
  copy.source = object->source;
  copy.is_disabled = FALSE;
  copy.values[EG_DSS_HIGHEST_KW] = copy.values[EG_DSS_INDEX] = NAN;
  *object = copy;
}

static gboolean
set_winding (const Edit *self, EgDssTerminal *winding, const EgDssWord *word)
{
  if (is (self, " bus buses "))
    return connect_terminal (self, winding, word->value);
  if (is (self, " kv kvs "))
    return eg_dss_read_number (self->place, word, &winding->kv);
  if (is (self, " kva kvas "))
    return eg_dss_read_number (self->place, word, &winding->kva);
  winding->is_delta =
      g_ascii_tolower (*word->value) == 'd' || g_ascii_strcasecmp (word->value, "ll") == 0;
  return TRUE;
}

static gboolean
set_windings (const Edit *self)
{
  g_auto (EgDssLexer) list = eg_dss_lexer_start (self->word.value);
  EgDssWord item;

  for (guint i = 0; i < self->object->n_terminals && eg_dss_lexer_next (&list, &item); i++)
    if (!set_winding (self, &self->object->terminals[i], &item))
      return FALSE;
  self->object->values[EG_DSS_INDEX] = self->object->n_terminals;
  return TRUE;
}

static gboolean
count_windings (const Edit *self)
{
  double count = 0;

  if (!eg_dss_read_number (self->place, &self->word, &count))
    return FALSE;
  if (count < 2 || count > EG_DSS_MOST_WINDINGS)
    return eg_input_fail (EG_DSS_AT (self->place), _ ("a transformer has from 2 to %d windings"),
                          EG_DSS_MOST_WINDINGS);
  eg_dss_object_set_n_terminals (self->object, (guint) count);
  return TRUE;
}

static gboolean
set_transformer (const Edit *self)
{
  EgDssObject *object = self->object;
  double present = eg_dss_object_get (object, EG_DSS_INDEX, 1);
  guint index = (guint) CLAMP (present, 1, object->n_terminals) - 1;
  const EgDssObject *code =
      is (self, " xfmrcode ") ? look_up (self, "XfmrCode", self->word.value) : NULL;

  if (code != NULL)
    {
      copy_windings (object, code);
      object->values[EG_DSS_PHASES] = code->values[EG_DSS_PHASES];
      object->values[EG_DSS_KVA] = code->values[EG_DSS_KVA];
    }
  if (is (self, " kva kvas "))
    object->values[EG_DSS_KVA] = NAN;
  if (is (self, " windings "))
    return count_windings (self);
  if (is (self, " buses conns kvs kvas "))
    return set_windings (self);
  if (is (self, " bus conn kv kva ") && !set_winding (self, &object->terminals[index], &self->word))
    return FALSE;

  /* The first winding's size is that of all, and two windings are always alike. */
  if (is (self, " kva ") && (index == 0 || object->n_terminals == 2))
    for (guint i = 0; i < object->n_terminals; i++)
      object->terminals[i].kva = object->terminals[index].kva;
  return TRUE;
}

/* The first conductor rates them all. */
static const EgDssObject *
find_wire (const Edit *self)
{
  g_auto (EgDssLexer) list = eg_dss_lexer_start (self->word.value);
  EgDssWord first = self->word;

  if (is (self, " wires cncables tscables conductors ") && !eg_dss_lexer_next (&list, &first))
    return NULL;
  if (is (self, " conductors "))
    return eg_dss_model_find_full (self->model, first.value);
  return look_up (self,
                  is (self, " wire wires ")         ? "WireData"
                  : is (self, " cncable cncables ") ? "CNData"
                                                    : "TSData",
                  first.value);
}

static void
set_line (const Edit *self)
{
  double *values = self->object->values;
  const EgDssObject *other = NULL;

  if (is (self, " switch "))
    self->object->is_switch = eg_dss_is_yes (self->word.value) != FALSE;
  else if (is (self, " linecode geometry "))
    {
      other =
          look_up (self, is (self, " linecode ") ? "LineCode" : "LineGeometry", self->word.value);
      if (other != NULL)
        values[EG_DSS_PHASES] = other->values[EG_DSS_PHASES];
    }
  else if (is (self, " wire cncable tscable wires cncables tscables conductors "))
    {
      other = find_wire (self);
      if (!isnan (values[EG_DSS_AMPS]) ||
          (is (self, " wire cncable tscable ") && values[EG_DSS_INDEX] > 1))
        return;
    }
  if (other != NULL)
    values[EG_DSS_AMPS] = eg_dss_object_get (other, EG_DSS_AMPS, values[EG_DSS_AMPS]);
}

EgDssObject *
eg_dss_find_shape (EgDssModel *model, EgDssPlace place, const char *name)
{
  const EgDssClass *type = eg_dss_class_find ("LoadShape");
  EgDssObject *shape = eg_dss_model_find (model, type, name);

  if (shape != NULL || g_ascii_strcasecmp (name, "default") != 0)
    return shape;
  shape = eg_dss_model_add (model, place, type, "default");
  if (shape != NULL)
    shape->source->factors =
        (EgDssList){ eg_dss_find_name (type->properties, "mult"), DEFAULT_DAY, place };
  return shape;
}

static void
attach_shape (const Edit *self)
{
  EgDssObject *shape = eg_dss_find_shape (self->model, self->place, self->word.value);

  if (shape == NULL && g_ascii_strcasecmp (self->word.value, "none") != 0)
    eg_dss_warn_undefined (self->place, eg_dss_class_find ("LoadShape"), self->word.value);
  self->object->shapes[is (self, " yearly ")  ? EG_DSS_YEARLY
                       : is (self, " daily ") ? EG_DSS_DAILY
                                              : EG_DSS_DUTY] = shape;
  if (shape != NULL && shape->source->is_actual && self->object->type->role != EG_DSS_SOLAR)
    self->object->peak_shape = shape;
}

static void
choose_demand (const Edit *self)
{
  EgDssObject *load = self->object;

  if (is (self, " kw kva "))
    load->demand = is (self, " kw ") ? EG_DSS_BY_KW : EG_DSS_BY_KVA;
  else if (is (self, " xfkva allocationfactor ") && load->values[EG_DSS_CONNECTED_KVA] > 0)
    load->demand = EG_DSS_BY_ALLOCATION;
  else if (is (self, " kwh kwhdays cfactor ") && !isnan (load->values[EG_DSS_KWH]))
    load->demand = EG_DSS_BY_ENERGY;
  else
    return;
  load->peak_shape = NULL;
}

static void
set_injection (const Edit *self)
{
  EgDssObject *object = self->object;

  if (is (self, " yearly daily duty "))
    attach_shape (self);
  else if (is (self, " status "))
    {
      object->is_fixed = g_ascii_tolower (*self->word.value) == 'f';
      object->is_exempt = g_ascii_tolower (*self->word.value) == 'e';
    }
  else if (is (self, " usermodel dynadll "))
    eg_dss_warn_unread (self->place, object->type->name, "UserModel");
  else if (object->type->role == EG_DSS_LOAD)
    choose_demand (self);
  else if (object->type->role == EG_DSS_GENERATOR && is (self, " kw "))
    {
      object->values[EG_DSS_HIGHEST_KW] =
          fmax (object->values[EG_DSS_HIGHEST_KW], object->values[EG_DSS_KW]);
      object->peak_shape = NULL;
    }
}

/* One word for all conductors, or one for each. "Trip" opens. */
static void
set_state (EgDssObject *control, const char *text)
{
  g_auto (EgDssLexer) list = eg_dss_lexer_start (text);
  EgDssWord item;
  guint open = 0, count = 0;

  for (; count < 8 && eg_dss_lexer_next (&list, &item); count++)
    if (g_ascii_tolower (*item.value) == 'o' || g_ascii_tolower (*item.value) == 't')
      open |= 1U << count;
  control->to_open =
      open != 0 && open == (1U << count) - 1 ? EG_DSS_ALL_CONDUCTORS : (guint16) open;
  control->to_close = (guint16) ~control->to_open;
}

static void
set_control (const Edit *self)
{
  EgDssObject *control = self->object;

  if (is (self, " switchedobj ") || (is (self, " monitoredobj ") && !control->names_switched))
    control->target = g_string_chunk_insert (self->model->texts, self->word.value);
  if (is (self, " action state ") || (is (self, " normal ") && !control->has_state))
    set_state (control, self->word.value);
  if (is (self, " lock "))
    control->is_locked = eg_dss_is_yes (self->word.value) != FALSE;
  control->names_switched |= is (self, " switchedobj ");
  control->has_state |= is (self, " action state ");
}

static void
set_shape (const Edit *self)
{
  EgDssShapeSource *source = self->object->source;

  if (is (self, " mult pmult csvfile pqcsvfile sngfile dblfile hour "))
    {
      EgDssList *list = is (self, " hour ") ? &source->hours : &source->factors;

      *list =
          (EgDssList){ self->property, g_string_chunk_insert (self->model->texts, self->word.value),
                       self->place };
      source->is_normalized &= list == &source->hours;
    }
  else if (is (self, " useactual "))
    source->is_actual = eg_dss_is_yes (self->word.value);
  else if (is (self, " action ") && g_ascii_tolower (*self->word.value) == 'n')
    source->is_normalized = TRUE;
}

static gboolean
set_number (const Edit *self)
{
  double number = 0;

  for (guint i = 0; i < G_N_ELEMENTS (numbers); i++)
    if ((numbers[i].roles >> self->object->type->role & 1) != 0 && is (self, numbers[i].names))
      {
        if (!eg_dss_read_number (self->place, &self->word, &number))
          return FALSE;
        self->object->values[numbers[i].value] = number * numbers[i].scale;
      }
  return TRUE;
}

static gboolean
set_property (const Edit *self)
{
  EgDssObject *object = self->object;
  EgDssRole role = object->type->role;

  if (!set_number (self))
    return FALSE;
  if (is (self, " bus1 ") || (is (self, " bus2 ") && object->n_terminals > 1))
    return connect_terminal (self, &object->terminals[is (self, " bus2 ") ? 1 : 0],
                             self->word.value);
  if (is (self, " basekv "))
    return eg_dss_read_number (self->place, &self->word, &object->terminals->kv);

  if (is (self, " enabled "))
    object->is_disabled = !eg_dss_is_yes (self->word.value);
  else if (is (self, " like "))
    make_like (object, look_up (self, object->type->name, self->word.value));
  else if (role == EG_DSS_TRANSFORMER || role == EG_DSS_TRANSFORMER_CODE)
    return set_transformer (self);
  else if (role == EG_DSS_LINE || role == EG_DSS_CONDUCTOR)
    set_line (self);
  else if (role >= EG_DSS_LOAD && role <= EG_DSS_SOLAR)
    set_injection (self);
  else if (role == EG_DSS_SWITCH_CONTROL || role == EG_DSS_PROTECTION)
    set_control (self);
  else if (role == EG_DSS_SHAPE)
    set_shape (self);
  return TRUE;
}

/* A value without a name is for the property after the last one. NULL if there is none. */
static const char *
find_property (const Edit *self)
{
  if (self->word.name != NULL)
    return eg_dss_find_name (self->object->type->properties, self->word.name);
  if (self->property == NULL)
    return NULL;

  const char *next = strchr (self->property, ' ') + 1;
  return *next != '\0' ? next : NULL;
}

gboolean
eg_dss_edit (EgDssModel *model,
             EgDssPlace place,
             EgDssObject *object,
             const EgDssWord *first,
             EgDssLexer *lexer)
{
  Edit self = { model, object, place, object->type->properties,
                first != NULL ? *first : (EgDssWord){ 0 } };
  gboolean was_locked = object->is_locked;

  for (; first != NULL || eg_dss_lexer_next (lexer, &self.word); first = NULL)
    {
      self.property = find_property (&self);
      if (self.property == NULL)
        eg_dss_warn_unread (place, object->type->name,
                            self.word.name != NULL ? self.word.name : self.word.value);
      else if (*self.word.value != '\0' && !set_property (&self))
        return FALSE;
    }
  if (was_locked && object->is_locked)
    object->to_open = object->to_close = 0;
  if ((object->to_open | object->to_close) != 0)
    eg_dss_model_operate (model, object);
  return TRUE;
}
