#include "eg-holdings.h"

#include "eg-decode.h"
#include "eg-matpower-reader.h"
#include "eg-table-layout.h"
#include "eg-workbook.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* What a file seems to be. The network is the one of the first sort that there is any of. */
typedef enum
{
  SORT_NETWORK,
  SORT_NODES,        /* with a column of kinds or of parents */
  SORT_LOOSE_NODES,  /* with neither, as a list of meters might be too */
  SORT_HIDDEN_NODES, /* on a hidden sheet */
  SORT_UNKNOWN,      /* but if it is alone, reading it tells best what is wrong */
  SORT_LINKS,
  SORT_HIDDEN_LINKS,
  SORT_EMPTY,
  N_SORTS,
} Sort;

typedef struct
{
  GPtrArray *found[N_SORTS];
  GPtrArray *queue;  /* of folders */
  GPtrArray *sheets; /* that are not empty */
} Search;

static gboolean
has_any_suffix (const EgNamedFile *file, const char *const *suffixes)
{
  for (; *suffixes != NULL; suffixes++)
    if (eg_named_file_has_suffix (file, *suffixes))
      return TRUE;
  return FALSE;
}

static Sort
sort_table (EgInput *input)
{
  const EgSheetFacts *sheet = eg_named_file_get_sheet (input->file);
  gboolean is_hidden = sheet != NULL && sheet->is_hidden;
  EgTableLayout layout;

  if (!eg_table_layout_find (&layout, input))
    return SORT_UNKNOWN;
  if (layout.domain == EG_DOMAIN_LINK)
    return is_hidden ? SORT_HIDDEN_LINKS : SORT_LINKS;
  if (is_hidden)
    return SORT_HIDDEN_NODES;
  return layout.columns[EG_FIELD_KIND] != EG_NONE || layout.columns[EG_FIELD_PARENT] != EG_NONE
             ? SORT_NODES
             : SORT_LOOSE_NODES;
}

static Sort
sort_text (EgInput *input)
{
  const char *start = input->text + strspn (input->text, " \t\n");

  if (*start == '\0')
    return SORT_EMPTY;
  if (eg_named_file_get_sheet (input->file) != NULL)
    return sort_table (input);
  if (*start == '<' || *start == '{')
    return strstr (start, *start == '<' ? "graphml" : "pandapowerNet") != NULL ? SORT_NETWORK
                                                                               : SORT_UNKNOWN;
  if (eg_matpower_recognize (start))
    return SORT_NETWORK;
  return eg_named_file_has_suffix (input->file, ".m") ? SORT_UNKNOWN : sort_table (input);
}

static gboolean
look_at_file (Search *self, EgNamedFile *file, GError **error)
{
  g_autoptr (EgReading) unused = eg_reading_new ();
  g_auto (EgInput) input = { .file = file, .reading = unused, .network = unused->network };
  GBytes *bytes = eg_named_file_get_bytes (file, error);

  if (bytes == NULL)
    return FALSE;

  Sort sort = eg_decode (&input, bytes) ? sort_text (&input) : SORT_UNKNOWN;
  g_ptr_array_add (self->found[sort], file);
  if (sort != SORT_EMPTY && eg_named_file_get_sheet (file) != NULL)
    g_ptr_array_add (self->sheets, file);
  return TRUE;
}

static gboolean
look_at_member (Search *self, EgNamedFile *member, GError **error)
{
  static const char *const texts[] = { ".graphml", ".xml", ".m",   ".json",
                                       ".csv",     ".tsv", ".txt", NULL };
  static const char *const workbooks[] = { ".xlsx", ".xlsm", ".ods", NULL };

  if (!eg_named_file_is_folder (member) && has_any_suffix (member, workbooks))
    member = eg_workbook_or_zip_mount (member, error);
  if (member == NULL)
    return FALSE;
  if (eg_named_file_is_folder (member))
    g_ptr_array_add (self->queue, member);
  else if (has_any_suffix (member, texts))
    return look_at_file (self, member, error);
  return TRUE;
}

static gboolean
look_through_queue (Search *self, EgClaimFunc is_claimed, GError **error)
{
  for (guint i = 0; i < self->queue->len; i++)
    {
      EgNamedFile *folder = self->queue->pdata[i];
      const GPtrArray *members = eg_named_file_list (folder, error);

      if (members == NULL)
        return FALSE;
      if (is_claimed (folder))
        {
          g_ptr_array_add (self->found[SORT_NETWORK], folder);
          continue;
        }
      for (guint m = 0; m < members->len; m++)
        if (!look_at_member (self, members->pdata[m], error))
          return FALSE;
    }
  return TRUE;
}

/* Takes the only one of @files, or else the only sheet that is called @name. */
static EgNamedFile *
take_one (GPtrArray *files, const char *name)
{
  guint n_named = 0, index = 0;

  for (guint i = 0; i < files->len; i++)
    {
      const EgSheetFacts *sheet = eg_named_file_get_sheet (files->pdata[i]);

      if (sheet != NULL && g_ascii_strcasecmp (sheet->name, name) == 0)
        {
          n_named++;
          index = i;
        }
    }
  return files->len == 1 || n_named == 1 ? g_ptr_array_remove_index (files, index) : NULL;
}

static gboolean
fail_as_several (const GPtrArray *files, const EgNamedFile *place, GError **error)
{
  g_autofree char *names = eg_named_files_join_names (files, place);

  return eg_file_fail (error, EG_ERROR_UNSUPPORTED, eg_named_file_get_name (place),
                       _ ("it holds several networks or tables; open one by itself: %s"), names);
}

static void
name_the_rest (Search *self, EgHoldings *holdings, const EgNamedFile *place)
{
  g_autoptr (GPtrArray) tables = g_ptr_array_new ();
  g_autoptr (GPtrArray) sheets = g_ptr_array_new ();
  g_autoptr (GHashTable) named = g_hash_table_new (NULL, NULL);

  for (Sort sort = SORT_NODES; sort < SORT_EMPTY; sort++)
    if (sort != SORT_UNKNOWN)
      g_ptr_array_extend (tables, self->found[sort], NULL, NULL);
  for (guint i = 0; i < tables->len; i++)
    g_hash_table_add (named, tables->pdata[i]);
  g_hash_table_add (named, holdings->network);
  g_hash_table_add (named, holdings->links);
  for (guint i = 0; i < self->sheets->len; i++)
    if (!g_hash_table_contains (named, self->sheets->pdata[i]))
      g_ptr_array_add (sheets, self->sheets->pdata[i]);
  holdings->other_tables = eg_named_files_join_names (tables, place);
  holdings->other_sheets = eg_named_files_join_names (sheets, place);
}

static gboolean
choose (Search *self, EgHoldings *holdings, const EgNamedFile *place, GError **error)
{
  GPtrArray **found = self->found;
  Sort sort = SORT_NETWORK;

  /* A table of nodes beside a whole network is a second network. */
  if (found[SORT_NETWORK]->len > 0 && found[SORT_NODES]->len > 0)
    {
      g_ptr_array_extend (found[SORT_NETWORK], found[SORT_NODES], NULL, NULL);
      return fail_as_several (found[SORT_NETWORK], place, error);
    }
  while (sort < SORT_HIDDEN_LINKS && found[sort]->len == 0)
    sort++;
  holdings->network = sort < SORT_HIDDEN_LINKS ? take_one (found[sort], "nodes") : NULL;
  if (holdings->network == NULL && sort >= SORT_UNKNOWN)
    return eg_file_fail (error, EG_ERROR_UNSUPPORTED, eg_named_file_get_name (place),
                         _ ("no network was found in it; a table needs columns such as name, kind, "
                            "rating and parent"));
  if (holdings->network == NULL)
    return fail_as_several (found[sort], place, error);

  GPtrArray *links = found[found[SORT_LINKS]->len > 0 ? SORT_LINKS : SORT_HIDDEN_LINKS];
  if (sort != SORT_NETWORK && links->len > 0)
    {
      holdings->links = take_one (links, "links");
      if (holdings->links == NULL)
        return fail_as_several (links, place, error);
    }
  name_the_rest (self, holdings, place);
  return TRUE;
}

gboolean
eg_holdings_find (EgHoldings *self,
                  EgNamedFile *const *places,
                  guint n_places,
                  EgClaimFunc is_claimed,
                  GError **error)
{
  g_autoptr (GPtrArray) queue = g_ptr_array_new ();
  g_autoptr (GPtrArray) sheets = g_ptr_array_new ();
  Search search = { .queue = queue, .sheets = sheets };
  gboolean is_fine = TRUE;

  for (Sort sort = 0; sort < N_SORTS; sort++)
    search.found[sort] = g_ptr_array_new ();
  for (guint i = 0; i < n_places && is_fine; i++)
    if (eg_named_file_is_folder (places[i]))
      g_ptr_array_add (queue, places[i]);
    else
      is_fine = look_at_file (&search, places[i], error);
  is_fine = is_fine && look_through_queue (&search, is_claimed, error) &&
            choose (&search, self, places[0], error);
  for (Sort sort = 0; sort < N_SORTS; sort++)
    g_ptr_array_unref (search.found[sort]);
  return is_fine;
}

void
eg_holdings_clear (EgHoldings *self)
{
  g_clear_pointer (&self->other_tables, g_free);
  g_clear_pointer (&self->other_sheets, g_free);
}
