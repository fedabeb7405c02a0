/* The difference between two versions of a document. It holds only the items that differ. */
#pragma once

#include "eg-document.h"

typedef struct EgPatch EgPatch;

/* Turns @from into @to. */
EgPatch *eg_patch_new (const EgDocument *from, const EgDocument *to);
void eg_patch_free (EgPatch *self);

/* Changes @document, and turns @self into the patch that changes it back. */
void eg_patch_apply (EgPatch *self, EgDocument *document);
