/* Advice in plain words, translated. The caller frees each string.
 *
 * Names come from @network, which is the advice's own or a version that looks otherwise. */
#pragma once

#include "eg-advice.h"

/* "The consumers need 188 kW, and the sources can produce 220 kW." */
char *eg_advice_text_get_totals (const EgNetwork *network);

/* What leads up to the remedies, or that there is none. Empty for a feasible result. */
char *eg_advice_text_introduce (const EgAdvice *advice);

/* One sentence. */
char *
eg_advice_text_describe (const EgAdvice *advice, const EgRemedy *remedy, const EgNetwork *network);

/* What that leaves out: the operations or ratings one by one, and past @most a line that counts the
 * rest. The array owns its strings, and may be empty. */
GPtrArray *eg_advice_text_list_steps (const EgRemedy *remedy, const EgNetwork *network, guint most);
