#include "eg-dss-script.h"

#include "eg-dss-map.h"
#include "eg-dss-properties.h"
#include "eg-limits.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#define COST_OF_A_VISIT 16 /* to one object of many, in bytes of script */

/* In OpenDSS's order, which settles abbreviations. */
static const char commands[] =
    " new edit more m ~ select save show solve enable disable plot reset compile set dump open "
    "close "
    "redirect help quit ? next panel sample clear about calcvoltagebases setkvbase buildy get init "
    "export fileedit voltages currents powers seqvoltages seqcurrents seqpowers losses phaselosses "
    "cktlosses allocateloads formedit totals capacity classes userclasses zsc zsc10 zscrefresh ysc "
    "puvoltages varvalues varnames buscoords makebuslist makeposseq reduce interpolate alignfile "
    "top "
    "rotate vdiff summary distribute di_plot comparecases yearlycurves cd visualize closedi doscmd "
    "estimate reconductor _initsnap _solvenocontrol _samplecontrols _docontrolactions "
    "_showcontrolqueue _solvedirect _solvepflow addbusmarker uuids guids setloadandgenkv "
    "cvrtloadshapes "
    "nodediff rephase setbusxy updatestorage obfuscate latlongcoords batchedit pstcalc variable "
    "reprocessbuses clearbusmarkers relcalc var cleanup finishtimestep nodelist newactor clearall "
    "wait "
    "solveall calcincmatrix calcincmatrix_o tear_circuit connect disconnect refine_buslevels "
    "remove "
    "abort calclaplacian clone exportoverloads exportvviolations zsc012 allpceatbus allpdeatbus "
    "totalpowers giscoords comhelp ";

/* These would change the network in ways that are not followed. */
static const char unread_commands[] =
    " allocateloads distribute doscmd estimate makeposseq reconductor reduce remove ";

/* Those that matter, and those that take their abbreviations. */
static const char options[] =
    " year mode class circuit loadmodel loadmult %growth allowduplicates genkw genpf genmult "
    "defaultdaily "
    "allocationfactors cktmodel casename datapath demandinterval cfactors seasonrating ";

typedef struct
{
  EgDssPlace place;
  const char *resume;
} Caller;

typedef struct
{
  EgDssModel *model;
  EgDssLexer lexer;
  EgDssPlace place;
  GArray *callers;
  const EgDssClass *type; /* the last that was named */
  EgDssObject *active;    /* NULL if it is one that is not read */
  const char *command;    /* a place in the list */
  EgInput *callee;        /* to be followed after this line, or NULL */
} Script;

static gboolean
is (const Script *self, const char *command)
{
  return eg_dss_name_is (self->command, command);
}

/* The caller owns it. It is empty at the end of the line. */
static char *
take_value (Script *self)
{
  EgDssWord word;

  return g_strdup (eg_dss_lexer_next (&self->lexer, &word) ? word.value : "");
}

/* Cuts "class.name" at the dot, and returns the name. Without a class, the last one stays. */
static char *
choose_class (Script *self, char *text)
{
  char *dot = strchr (text, '.');

  self->active = NULL;
  if (dot == NULL)
    return text;
  *dot = '\0';
  self->type = eg_dss_class_find (g_ascii_strcasecmp (text, "circuit") == 0 ? "Vsource" : text);
  if (self->type->role == EG_DSS_UNREAD)
    eg_dss_warn_unread (self->place, NULL, text);
  return dot + 1;
}

static void
select_object (Script *self, char *text)
{
  const char *name = choose_class (self, text);

  if (name == text && self->type->properties == NULL)
    eg_dss_warn_undefined (self->place, NULL, name);
  if (self->type->properties == NULL)
    return;
  if (name != text && g_ascii_strcasecmp (text, "circuit") == 0)
    name = "source";
  self->active = self->type->role == EG_DSS_SHAPE
                     ? eg_dss_find_shape (self->model, self->place, name)
                     : eg_dss_model_find (self->model, self->type, name);
  if (self->active == NULL)
    eg_dss_warn_undefined (self->place, self->type, name);
}

static gboolean
edit_active (Script *self, const EgDssWord *first)
{
  return self->active == NULL ||
         eg_dss_edit (self->model, self->place, self->active, first, &self->lexer);
}

static gboolean
start_circuit (Script *self, const char *name)
{
  EgDssModel *model = self->model;

  if (model->circuit != NULL)
    {
      eg_input_warn_once (EG_DSS_AT (self->place), _ ("a new circuit replaces the one before it"));
      eg_dss_model_clear (model, TRUE);
    }
  if (!eg_input_check_name (EG_DSS_AT (self->place), name))
    return FALSE;
  model->circuit = g_string_chunk_insert (model->texts, name);
  self->active = eg_dss_model_add (model, self->place, self->type, "source");
  if (self->active == NULL)
    return FALSE;
  self->active->terminals->bus = eg_dss_model_ensure_bus (model, self->place, "SourceBus");
  return self->active->terminals->bus != NULL && edit_active (self, NULL);
}

static gboolean
define (Script *self, char *text)
{
  const char *name = choose_class (self, text);

  if (name == text && (self->type->properties == NULL || *name == '\0'))
    eg_dss_warn_unread (self->place, NULL, *name != '\0' ? name : "New");
  if (self->type->properties == NULL || (name == text && *name == '\0'))
    return TRUE;
  if (name != text && g_ascii_strcasecmp (text, "circuit") == 0)
    return start_circuit (self, name);

  gboolean is_element = self->type->role < EG_DSS_CONDUCTOR;
  if (!is_element || !self->model->allows_duplicates)
    self->active = eg_dss_model_find (self->model, self->type, name);
  if (self->active == NULL)
    self->active = eg_dss_model_add (self->model, self->place, self->type, name);
  else if (is_element)
    eg_input_warn (EG_DSS_AT (self->place),
                   _ ("“%s.%s” is defined again, which edits the first one"), self->type->name,
                   self->active->name);
  return self->active != NULL && edit_active (self, NULL);
}

static gboolean
run_new (Script *self)
{
  g_autofree char *text = take_value (self);

  return define (self, text);
}

static gboolean
run_edit (Script *self)
{
  g_autofree char *text = take_value (self);

  select_object (self, text);
  return is (self, "select") || edit_active (self, NULL);
}

static gboolean
run_more (Script *self)
{
  return edit_active (self, NULL);
}

/* class.name.property=value, or less of that for the present class or object. */
static gboolean
run_assignment (Script *self, EgDssWord word)
{
  g_autofree char *text = g_strdup (word.name);
  char *dot = strrchr (text, '.');

  if (dot != NULL)
    {
      *dot = '\0';
      word.name = dot + 1;
      select_object (self, text);
    }
  else if (self->active == NULL)
    eg_dss_warn_unread (self->place, NULL, text);
  return edit_active (self, &word);
}

/* Applies @edits, the rest of a line, to each object of @type whose name has @pattern in it. */
static gboolean
edit_all (Script *self, const EgDssClass *type, const char *pattern, const char *edits)
{
  const GPtrArray *objects = self->model->objects[eg_dss_class_get_index (type)];
  g_autofree char *bounded = g_strdup_printf ("(*LIMIT_MATCH=2000)(?:%s)", pattern);
  g_autoptr (GRegex) regex = g_regex_new (bounded, G_REGEX_CASELESS | G_REGEX_RAW, 0, NULL);
  g_auto (EgDssLexer) lexer = eg_dss_lexer_start (edits);
  gsize length = strcspn (edits, "\n"), pattern_length = strlen (pattern);
  g_autoptr (GError) error = NULL;

  lexer.variables = self->lexer.variables;
  for (guint i = 0; regex != NULL && error == NULL && i < objects->len; i++)
    {
      EgDssObject *object = objects->pdata[i];
      gsize cost = COST_OF_A_VISIT + strlen (object->name) + pattern_length;

      lexer.at = edits;
      lexer.n_substituted = 0;
      if (g_regex_match_full (regex, object->name, -1, 0, 0, NULL, &error))
        {
          self->active = object;
          cost += length;
          if (!eg_dss_edit (self->model, self->place, object, NULL, &lexer))
            return FALSE;
        }
      if (!eg_dss_files_spend (self->model->files, self->place, cost + lexer.n_substituted))
        return FALSE;
    }
  return (regex != NULL && error == NULL) ||
         eg_input_fail (EG_DSS_AT (self->place),
                        _ ("the pattern “%.60s” is wrong, or too slow to match"), pattern);
}

static gboolean
edit_matching (Script *self, char *text)
{
  const char *pattern = choose_class (self, text);

  return self->type->properties == NULL ||
         edit_all (self, self->type, g_str_equal (pattern, "*") ? "" : pattern, self->lexer.at);
}

static gboolean
run_batch (Script *self)
{
  g_autofree char *text = take_value (self);

  return edit_matching (self, text);
}

static gboolean
run_enable (Script *self)
{
  g_autofree char *text = take_value (self);

  if (g_str_has_suffix (text, ".*"))
    {
      choose_class (self, text);
      return self->type->role >= EG_DSS_CONDUCTOR ||
             edit_all (self, self->type, "", is (self, "enable") ? "enabled=yes" : "enabled=no");
    }
  select_object (self, text);
  if (self->active != NULL)
    self->active->is_disabled = !is (self, "enable");
  return TRUE;
}

/* Reads up to two numbers, whatever they are called. Those that are absent stay as they are. */
static gboolean
take_pair (Script *self, double pair[2])
{
  EgDssWord word;

  for (guint i = 0; i < 2 && eg_dss_lexer_next (&self->lexer, &word); i++)
    {
      word.is_cut = FALSE;
      if (!eg_dss_read_number (self->place, &word, &pair[i]))
        return FALSE;
    }
  return TRUE;
}

static gboolean
run_open (Script *self)
{
  g_autofree char *text = take_value (self);
  double pair[2] = { 1, 0 };

  select_object (self, text);
  if (self->active == NULL)
    return TRUE;
  if (!take_pair (self, pair))
    return FALSE;
  if (self->active->n_terminals == 0)
    {
      eg_dss_warn_unread (self->place, self->type->name, is (self, "open") ? "Open" : "Close");
      return TRUE;
    }

  EgDssTerminal *terminal =
      &self->active->terminals[(guint) CLAMP (pair[0], 1, self->active->n_terminals) - 1];
  guint conductors = pair[1] < 1 ? EG_DSS_ALL_CONDUCTORS : 1U << ((guint) fmin (pair[1], 16) - 1);
  terminal->open =
      (guint16) (is (self, "open") ? terminal->open | conductors : terminal->open & ~conductors);
  return TRUE;
}

static gboolean
run_clear (Script *self)
{
  self->active = NULL;
  eg_dss_model_clear (self->model, FALSE);
  return TRUE;
}

static gboolean
run_redirect (Script *self)
{
  g_autofree char *path = take_value (self);
  g_autoptr (GError) error = NULL;

  if (*path == '\0')
    return TRUE;

  EgNamedFile *file = eg_dss_files_find (self->model->files, self->place, path, &error);
  if (file == NULL)
    return eg_input_fail_with (self->place.input, (EgError) error->code, (guint) self->place.line,
                               "%s", error->message);

  gboolean is_circle = file == self->place.input->file;
  for (guint i = 0; i < self->callers->len; i++)
    is_circle |= file == g_array_index (self->callers, Caller, i).place.input->file;
  if (is_circle)
    return eg_input_fail (EG_DSS_AT (self->place), _ ("the redirects go in a circle, back to “%s”"),
                          eg_named_file_get_name (file));
  if (self->callers->len == EG_MAX_NESTING)
    return eg_input_fail_with (self->place.input, EG_ERROR_LIMIT, (guint) self->place.line,
                               _ ("redirects are nested past the limit of %d levels"),
                               EG_MAX_NESTING);
  self->callee = eg_dss_files_decode (self->model->files, file);
  return self->callee != NULL &&
         eg_dss_files_spend (self->model->files, self->place, self->callee->length);
}

/* One that is not there is usually where the author kept the model. */
static gboolean
change_folder (Script *self, const char *path)
{
  g_autofree char *inside = g_strconcat (path, "/-", NULL);

  if (*path != '\0' && strlen (path) <= EG_MAX_NAME_LENGTH &&
      eg_named_file_is_folder (eg_named_file_find_relative (self->place.base, path)))
    self->place.base = eg_named_file_find_relative (self->place.base, inside);
  return eg_dss_files_spend (self->model->files, self->place, COST_OF_A_VISIT * strlen (inside));
}

static gboolean
run_cd (Script *self)
{
  g_autofree char *path = take_value (self);

  return change_folder (self, path);
}

static gboolean
run_coordinates (Script *self)
{
  g_autofree char *path = take_value (self);

  return eg_dss_map_read (self->model, self->place, path, is (self, "latlongcoords"));
}

static gboolean
run_place (Script *self)
{
  g_autofree char *name = take_value (self);
  EgDssBus *bus = eg_dss_model_ensure_bus (self->model, self->place, name);
  double pair[2] = { NAN, NAN };

  if (bus == NULL || !take_pair (self, pair))
    return FALSE;
  bus->east = pair[0];
  bus->north = pair[1];
  return TRUE;
}

static gboolean
run_var (Script *self)
{
  EgDssWord word;

  while (eg_dss_lexer_next (&self->lexer, &word))
    {
      if (!eg_input_check_name (EG_DSS_AT (self->place), word.value))
        return FALSE;
      if (word.name != NULL && *word.name == '@')
        g_hash_table_insert (self->lexer.variables, g_strdup (word.name), g_strdup (word.value));
    }
  return TRUE;
}

static void
set_mode (EgDssModel *model, const char *mode)
{
  model->is_yearly = g_ascii_tolower (*mode) == 'y';
  if (model->is_yearly)
    model->mode = EG_DSS_YEARLY;
  else if (g_ascii_strncasecmp (mode, "du", 2) == 0)
    model->mode = EG_DSS_DUTY;
  else if (g_ascii_strncasecmp (mode, "da", 2) == 0)
    model->mode = EG_DSS_DAILY;
}

static gboolean
set_option (Script *self, const char *option, const EgDssWord *word)
{
  gboolean is_allocation = eg_dss_name_is (option, "allocationfactors");
  double number = 0;

  if (eg_dss_name_is (option, "loadmult"))
    return eg_dss_read_number (self->place, word, &self->model->load_factor);
  if (eg_dss_name_is (option, "datapath"))
    return change_folder (self, word->value);
  if (is_allocation || eg_dss_name_is (option, "cfactors"))
    {
      g_autofree char *edit =
          g_strdup_printf ("%s=(%s)", is_allocation ? "allocationfactor" : "cfactor", word->value);

      return eg_dss_read_number (self->place, word, &number) &&
             edit_all (self, eg_dss_class_find ("Load"), "", edit);
    }

  number = g_ascii_strtod (word->value, NULL);
  if (eg_dss_name_is (option, "mode"))
    set_mode (self->model, word->value);
  else if (eg_dss_name_is (option, "allowduplicates"))
    self->model->allows_duplicates = eg_dss_is_yes (word->value);
  else if ((eg_dss_name_is (option, "year") && number > 1) ||
           (eg_dss_name_is (option, "genmult") && number != 1) ||
           (eg_dss_name_is (option, "cktmodel") && g_ascii_tolower (*word->value) == 'p') ||
           (eg_dss_name_is (option, "seasonrating") && eg_dss_is_yes (word->value)))
    eg_dss_warn_unread (self->place, "Set", word->name);
  return TRUE;
}

static gboolean
run_set (Script *self)
{
  EgDssWord word;

  while (eg_dss_lexer_next (&self->lexer, &word))
    {
      const char *option = word.name != NULL ? eg_dss_find_name (options, word.name) : NULL;

      if (option != NULL && !set_option (self, option, &word))
        return FALSE;
    }
  return TRUE;
}

static const struct
{
  const char *command;
  gboolean (*run) (Script *self);
} actions[] = {
  { "new", run_new },
  { "~", run_more },
  { "more", run_more },
  { "m", run_more },
  { "edit", run_edit },
  { "select", run_edit },
  { "batchedit", run_batch },
  { "enable", run_enable },
  { "disable", run_enable },
  { "open", run_open },
  { "close", run_open },
  { "clear", run_clear },
  { "clearall", run_clear },
  { "redirect", run_redirect },
  { "compile", run_redirect },
  { "cd", run_cd },
  { "buscoords", run_coordinates },
  { "latlongcoords", run_coordinates },
  { "setbusxy", run_place },
  { "var", run_var },
  { "set", run_set },
  { "solve", run_set },
};

static gboolean
run_line (Script *self)
{
  EgDssWord word;

  self->place.line += eg_dss_lexer_skip_block (&self->lexer);
  if (!eg_dss_lexer_next (&self->lexer, &word) || (word.name == NULL && *word.value == '\0'))
    return TRUE;
  if (word.name != NULL)
    return run_assignment (self, word);

  self->command = eg_dss_find_name (commands, word.value);
  for (guint i = 0; self->command != NULL && i < G_N_ELEMENTS (actions); i++)
    if (is (self, actions[i].command))
      return actions[i].run (self);

  g_autofree char *whole = self->command != NULL
                               ? g_strndup (self->command - 1, strcspn (self->command, " ") + 2)
                               : NULL;
  if (whole == NULL || strstr (unread_commands, whole) != NULL)
    eg_dss_warn_unread (self->place, NULL, word.value);
  return TRUE;
}

/* Returns FALSE at the end of the master. */
static gboolean
advance (Script *self)
{
  if (self->callee != NULL)
    {
      Caller caller = { self->place, self->lexer.at };

      /* Compile, unlike Redirect, stays in the folder that it goes to. */
      if (is (self, "compile"))
        caller.place.base = self->callee->file;
      g_array_append_val (self->callers, caller);
      self->place = (EgDssPlace){ self->callee, self->callee->file, 1 };
      self->lexer.at = self->callee->text;
      self->callee = NULL;
      return TRUE;
    }
  while (!eg_dss_lexer_next_line (&self->lexer))
    {
      if (self->callers->len == 0)
        return FALSE;

      Caller caller = g_array_index (self->callers, Caller, self->callers->len - 1);
      self->place = caller.place;
      self->lexer.at = caller.resume;
      g_array_set_size (self->callers, self->callers->len - 1);
    }
  self->place.line++;
  return TRUE;
}

gboolean
eg_dss_script_follow (EgDssModel *model)
{
  g_autoptr (GArray) callers = g_array_new (FALSE, FALSE, sizeof (Caller));
  g_autoptr (GHashTable) variables =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  Script self = { .model = model,
                  .lexer = eg_dss_lexer_start (model->master->text),
                  .place = { model->master, model->master->file, 1 },
                  .callers = callers,
                  .type = eg_dss_class_find ("") };
  gboolean is_right;

  self.lexer.variables = variables;
  do
    {
      self.lexer.n_substituted = 0;
      is_right = run_line (&self) &&
                 eg_dss_files_spend (model->files, self.place, self.lexer.n_substituted);
    }
  while (is_right && advance (&self));
  eg_dss_lexer_clear (&self.lexer);
  return is_right;
}
