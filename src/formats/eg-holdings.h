/* Finds the one network that a folder, a zip or a workbook holds. */
#pragma once

#include "eg-file-set.h"

/* Whether a format that is made of folders takes @folder for its own. */
typedef gboolean (*EgClaimFunc) (EgNamedFile *folder);

typedef struct
{
  EgNamedFile *network; /* a claimed folder, or a file */
  EgNamedFile *links;   /* a table of links that goes with it, or NULL */
  char *other_tables;   /* the names of tables that are passed over, or NULL */
  char *other_sheets;   /* the same for the rest of its workbook */
} EgHoldings;

/* Looks through @n_places, and the folders and workbooks in them. Fails if there is no network, and
 * if there are several, which it then lists. @self starts as zeros. */
gboolean eg_holdings_find (EgHoldings *self,
                           EgNamedFile *const *places,
                           guint n_places,
                           EgClaimFunc is_claimed,
                           GError **error);

void eg_holdings_clear (EgHoldings *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgHoldings, eg_holdings_clear)
