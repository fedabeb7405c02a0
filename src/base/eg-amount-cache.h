/* Remembers the amounts last read. Ratings repeat, and nodes that share one quantity take less time
 * to read and less memory. */
#pragma once

#include "eg-amount.h"

typedef struct EgAmountCache EgAmountCache;

EgAmountCache *eg_amount_cache_new (void);
void eg_amount_cache_free (EgAmountCache *self);

/* As eg_amount_parse(). */
EgQuantity *eg_amount_cache_parse (EgAmountCache *self,
                                   const char *text,
                                   const char *unit,
                                   EgDecimalSign sign,
                                   GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgAmountCache, eg_amount_cache_free)
