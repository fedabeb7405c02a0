#include "eg-patch.h"

#include <string.h>

/* Puts @n_records of the edits' records in place of @n_replaced from @start. */
typedef struct
{
  guint start;
  guint n_replaced;
  guint first_record;
  guint n_records;
} Hunk;

/* The changes to one domain. */
typedef struct
{
  EgDomain domain;
  GArray *hunks; /* more than one only if none changes the length */
  GArray *records;
} Edits;

struct EgPatch
{
  EgDocument *properties; /* with no items */
  Edits edits[EG_N_DOMAINS];
};

static Edits
edits_new (EgDomain domain)
{
  return (Edits){ domain, g_array_new (FALSE, FALSE, sizeof (Hunk)), eg_records_new (domain) };
}

static void
edits_clear (Edits *self)
{
  g_array_unref (self->hunks);
  g_array_unref (self->records);
}

static void
add_hunk (Edits *self, const GArray *wanted, guint start, guint n_records, guint n_replaced)
{
  Hunk hunk = { start, n_replaced, self->records->len, n_records };

  if (n_records > 0)
    eg_records_append (self->domain, self->records, eg_records_get (self->domain, wanted, start),
                       n_records);
  g_array_append_val (self->hunks, hunk);
}

static gboolean
are_same (EgDomain domain, const GArray *a, guint in_a, const GArray *b, guint in_b)
{
  return eg_fields_compare (domain, eg_records_get (domain, a, in_a),
                            eg_records_get (domain, b, in_b)) == EG_IMPACT_NONE;
}

static Edits
find_edits (EgDomain domain, const GArray *from, const GArray *to)
{
  Edits self = edits_new (domain);
  guint shorter = MIN (from->len, to->len);
  guint head = 0, tail = 0;

  if (from->len == to->len)
    {
      for (guint i = 0; i < to->len; i++)
        if (!are_same (domain, from, i, to, i))
          add_hunk (&self, to, i, 1, 1);
      return self;
    }
  while (head < shorter && are_same (domain, from, head, to, head))
    head++;
  while (head + tail < shorter &&
         are_same (domain, from, from->len - 1 - tail, to, to->len - 1 - tail))
    tail++;
  add_hunk (&self, to, head, to->len - head - tail, from->len - head - tail);
  return self;
}

static void
apply_hunk (const Edits *self, Hunk hunk, GArray *records)
{
  EgDomain domain = self->domain;

  /* In place, since removing and inserting would move all later records once for each hunk. */
  if (hunk.n_records == hunk.n_replaced)
    {
      eg_fields_release (domain, eg_records_get (domain, records, hunk.start));
      memcpy (eg_records_get (domain, records, hunk.start),
              eg_records_get (domain, self->records, hunk.first_record), eg_domains[domain].size);
    }
  else
    {
      if (hunk.n_replaced > 0)
        g_array_remove_range (records, hunk.start, hunk.n_replaced);
      if (hunk.n_records > 0)
        g_array_insert_vals (records, hunk.start,
                             eg_records_get (domain, self->records, hunk.first_record),
                             hunk.n_records);
    }
  for (guint i = 0; i < hunk.n_records; i++)
    eg_fields_acquire (domain, eg_records_get (domain, records, hunk.start + i));
}

static void
apply_edits (Edits *self, GArray *records)
{
  Edits inverse = edits_new (self->domain);

  for (guint i = 0; i < self->hunks->len; i++)
    {
      Hunk hunk = g_array_index (self->hunks, Hunk, i);

      add_hunk (&inverse, records, hunk.start, hunk.n_replaced, hunk.n_records);
      apply_hunk (self, hunk, records);
    }
  edits_clear (self);
  *self = inverse;
}

EgPatch *
eg_patch_new (const EgDocument *from, const EgDocument *to)
{
  EgPatch *self = g_new0 (EgPatch, 1);

  self->properties = eg_document_copy_properties (to);
  for (EgDomain domain = EG_FIRST_DRAWN_DOMAIN; domain < EG_N_DOMAINS; domain++)
    self->edits[domain] = find_edits (domain, eg_document_get_records (from, domain),
                                      eg_document_get_records (to, domain));
  return self;
}

void
eg_patch_free (EgPatch *self)
{
  eg_document_unref (self->properties);
  for (EgDomain domain = EG_FIRST_DRAWN_DOMAIN; domain < EG_N_DOMAINS; domain++)
    edits_clear (&self->edits[domain]);
  g_free (self);
}

void
eg_patch_apply (EgPatch *self, EgDocument *document)
{
  EG_FOR_EACH_FIELD (field, EG_DOMAIN_GRAPH)
    eg_field_swap (field, self->properties, document);
  for (EgDomain domain = EG_FIRST_DRAWN_DOMAIN; domain < EG_N_DOMAINS; domain++)
    apply_edits (&self->edits[domain], eg_document_get_records (document, domain));
}
