#include "eg-field.h"

#include "eg-write.h"

#include <string.h>

EgDomain
eg_field_get_domain (EgField field)
{
  EgDomain domain = EG_DOMAIN_GRAPH;

  while (field > eg_domains[domain].last)
    domain++;
  return domain;
}

gboolean
eg_field_is_plain (EgField field)
{
  return eg_fields[field].name != NULL && eg_fields[field].store != EG_STORE_NOTHING &&
         eg_fields[field].store != EG_STORE_NODE;
}

gboolean
eg_field_is_amount (EgField field)
{
  return eg_fields[field].store == EG_STORE_QUANTITY ||
         (field >= EG_FIELD_PRODUCTION && field <= EG_FIELD_DEMAND);
}

char *
eg_field_get_unit (EgField field, const char *unit)
{
  return g_strconcat (unit, eg_fields[field].is_energy && *unit != '\0' ? "h" : "", NULL);
}

EgField
eg_kind_to_field (EgKind kind)
{
  static const EgField fields[EG_N_KINDS] = {
    [EG_KIND_UNKNOWN] = EG_FIELD_RATING,
    [EG_KIND_SOURCE] = EG_FIELD_PRODUCTION,
    [EG_KIND_SWITCH] = EG_FIELD_CAPACITY,
    [EG_KIND_SINK] = EG_FIELD_DEMAND,
  };

  return fields[kind];
}

gpointer
eg_field_locate (EgField field, gconstpointer record)
{
  if (eg_fields[field].is_in_network)
    record = ((const EgDocument *) record)->network;
  return (char *) record + eg_fields[field].offset;
}

gboolean
eg_field_applies (EgField field, gconstpointer record)
{
  return eg_fields[field].kinds == 0 ||
         (eg_fields[field].kinds >> ((const EgNode *) record)->kind & 1) != 0;
}

guint
eg_field_get_choice (EgField field, gconstpointer record)
{
  gconstpointer member = eg_field_locate (field, record);

  return eg_fields[field].size == 1 ? *(const guint8 *) member : *(const guint *) member;
}

void
eg_field_set_choice (EgField field, gpointer record, guint choice)
{
  gpointer member = eg_field_locate (field, record);

  if (eg_fields[field].size == 1)
    *(guint8 *) member = (guint8) choice;
  else
    *(guint *) member = choice;
}

gboolean
eg_field_find_choice (EgField field, const char *name, guint *choice)
{
  for (guint each = 0; each < eg_fields[field].n_choices; each++)
    if (g_strcmp0 (name, eg_fields[field].get_choice_name (each)) == 0)
      {
        *choice = each;
        return TRUE;
      }
  return FALSE;
}

void
eg_field_set_quantity (EgField field, gpointer record, EgQuantity *quantity)
{
  EgQuantity **member = eg_field_locate (field, record);

  if (quantity != NULL)
    eg_quantity_ref (quantity);
  g_clear_pointer (member, eg_quantity_unref);
  *member = quantity;
}

void
eg_field_set_points (EgField field, gpointer record, const EgPoint *points, guint n_points)
{
  GArray **member = eg_field_locate (field, record);
  G_GNUC_UNUSED g_autoptr (GArray) old = *member; /* @points may be its own */

  *member = n_points > 0 ? g_array_sized_new (FALSE, FALSE, sizeof (EgPoint), n_points) : NULL;
  for (guint i = 0; i < n_points; i++)
    {
      EgPoint point = eg_point_confine (points[i]);

      g_array_append_val (*member, point);
    }
}

/* "x y x y" */
static const char *
spell_points (const GArray *points, GString *scratch)
{
  g_string_truncate (scratch, 0);
  for (guint i = 0; i < points->len; i++)
    {
      eg_write_double (g_string_append (scratch, i > 0 ? " " : ""),
                       g_array_index (points, EgPoint, i).x);
      eg_write_double (g_string_append (scratch, " "), g_array_index (points, EgPoint, i).y);
    }
  return scratch->str;
}

static const char *
spell_bytes (GBytes *bytes, GString *scratch)
{
  g_autofree char *text =
      g_base64_encode (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));

  return g_string_assign (scratch, text)->str;
}

const char *
eg_field_spell (EgField field, gconstpointer record, GString *scratch)
{
  const EgFieldSpec *spec = &eg_fields[field];
  gconstpointer member = eg_field_locate (field, record);

  if (spec->needs != EG_FIELD_NONE && !eg_field_get_choice (spec->needs, record))
    return NULL;
  switch (spec->store)
    {
    case EG_STORE_TEXT:
      return *(char *const *) member;
    case EG_STORE_FLAG:
      return eg_field_get_choice (field, record) ? "true" : NULL;
    case EG_STORE_CHOICE:
      return spec->get_choice_name (eg_field_get_choice (field, record));
    case EG_STORE_NUMBER:
      eg_write_double (g_string_truncate (scratch, 0), *(const double *) member);
      return scratch->str;
    case EG_STORE_QUANTITY:
      {
        const EgQuantity *quantity = *(EgQuantity *const *) member;
        g_autofree char *digits = quantity != NULL ? eg_quantity_to_string (quantity) : NULL;

        return digits != NULL ? g_string_assign (scratch, digits)->str : NULL;
      }
    case EG_STORE_POINTS:
      return *(GArray *const *) member != NULL ? spell_points (*(GArray *const *) member, scratch)
                                               : NULL;
    case EG_STORE_BYTES:
      return *(GBytes *const *) member != NULL ? spell_bytes (*(GBytes *const *) member, scratch)
                                               : NULL;
    case EG_STORE_PROFILES:
      if (*(EgProfiles *const *) member == NULL)
        return NULL;
      eg_profiles_spell (*(EgProfiles *const *) member, g_string_truncate (scratch, 0));
      return scratch->str;
    default:
      return NULL;
    }
}

gboolean
eg_field_equal (EgField field, gconstpointer a, gconstpointer b)
{
  gconstpointer first = eg_field_locate (field, a), second = eg_field_locate (field, b);

  if (memcmp (first, second, eg_fields[field].size) == 0)
    return TRUE;
  switch (eg_fields[field].store)
    {
    case EG_STORE_TEXT:
      return g_strcmp0 (*(char *const *) first, *(char *const *) second) == 0;
    case EG_STORE_QUANTITY:
      return eg_quantity_equal (*(EgQuantity *const *) first, *(EgQuantity *const *) second);
    case EG_STORE_NUMBER:
      return *(const double *) first == *(const double *) second;
    case EG_STORE_POINTS:
      return eg_points_equal (*(GArray *const *) first, *(GArray *const *) second);
    case EG_STORE_BYTES:
      return *(GBytes *const *) first != NULL && *(GBytes *const *) second != NULL &&
             g_bytes_equal (*(GBytes *const *) first, *(GBytes *const *) second);
    case EG_STORE_PROFILES:
      return eg_profiles_equal (*(EgProfiles *const *) first, *(EgProfiles *const *) second);
    default:
      return FALSE;
    }
}

typedef gpointer (*Acquire) (gpointer value);

typedef struct
{
  Acquire acquire;
  GDestroyNotify release;
} Counting;

/* For the stores that point to something; the others have none. */
static const Counting countings[EG_N_STORES] = {
  [EG_STORE_TEXT] = { (Acquire) g_ref_string_acquire, (GDestroyNotify) g_ref_string_release },
  [EG_STORE_QUANTITY] = { (Acquire) eg_quantity_ref, (GDestroyNotify) eg_quantity_unref },
  [EG_STORE_POINTS] = { (Acquire) g_array_ref, (GDestroyNotify) g_array_unref },
  [EG_STORE_BYTES] = { (Acquire) g_bytes_ref, (GDestroyNotify) g_bytes_unref },
  [EG_STORE_PROFILES] = { (Acquire) eg_profiles_ref, (GDestroyNotify) eg_profiles_unref },
  [EG_STORE_FOREIGN] = { (Acquire) g_array_ref, (GDestroyNotify) g_array_unref },
};

void
eg_field_unset (EgField field, gpointer record)
{
  GDestroyNotify release = countings[eg_fields[field].store].release;
  gpointer *member = eg_field_locate (field, record);

  if (release != NULL && *member != NULL)
    release (*member);
  memset (member, 0, eg_fields[field].size);
}

void
eg_field_swap (EgField field, gpointer a, gpointer b)
{
  guint8 *first = eg_field_locate (field, a), *second = eg_field_locate (field, b);

  for (guint i = 0; i < eg_fields[field].size; i++)
    {
      guint8 kept = first[i];

      first[i] = second[i];
      second[i] = kept;
    }
}

/* The members of a domain's records that hold references. The solver copies networks often, so the
 * table is walked once and not for each node. */
typedef struct
{
  guint n_members;
  struct
  {
    guint offset;
    Counting counting;
  } members[EG_N_FIELDS];
} References;

static const References *
get_references (EgDomain wanted)
{
  static References references[EG_N_DOMAINS];
  static gsize is_filled;

  if (g_once_init_enter (&is_filled))
    {
      for (EgField field = 0; field < EG_N_FIELDS; field++)
        {
          References *own = &references[eg_field_get_domain (field)];

          if (countings[eg_fields[field].store].acquire == NULL || eg_fields[field].is_in_network)
            continue;
          own->members[own->n_members].offset = eg_fields[field].offset;
          own->members[own->n_members++].counting = countings[eg_fields[field].store];
        }
      g_once_init_leave (&is_filled, TRUE);
    }
  return &references[wanted];
}

void
eg_fields_acquire (EgDomain domain, gpointer record)
{
  const References *references = get_references (domain);

  for (guint i = 0; i < references->n_members; i++)
    {
      gpointer value = G_STRUCT_MEMBER (gpointer, record, references->members[i].offset);

      if (value != NULL)
        references->members[i].counting.acquire (value);
    }
}

void
eg_fields_release (EgDomain domain, gpointer record)
{
  const References *references = get_references (domain);

  for (guint i = 0; i < references->n_members; i++)
    {
      gpointer value = G_STRUCT_MEMBER (gpointer, record, references->members[i].offset);

      if (value != NULL)
        references->members[i].counting.release (value);
    }
}

EgImpact
eg_fields_compare (EgDomain domain, gconstpointer a, gconstpointer b)
{
  EgImpact worst = EG_IMPACT_NONE;

  /* An edit leaves most records as they were copied. */
  if (memcmp (a, b, eg_domains[domain].size) == 0)
    return worst;
  EG_FOR_EACH_FIELD (field, domain)
    if (eg_fields[field].impact > worst && !eg_field_equal (field, a, b))
      worst = eg_fields[field].impact;
  return worst;
}

static void
release_node (gpointer record)
{
  eg_fields_release (EG_DOMAIN_NODE, record);
}

static void
release_link (gpointer record)
{
  eg_fields_release (EG_DOMAIN_LINK, record);
}

static void
release_note (gpointer record)
{
  eg_fields_release (EG_DOMAIN_NOTE, record);
}

static void
release_area (gpointer record)
{
  eg_fields_release (EG_DOMAIN_AREA, record);
}

static void
release_plan (gpointer record)
{
  eg_fields_release (EG_DOMAIN_PLAN, record);
}

GArray *
eg_records_new (EgDomain domain)
{
  static const GDestroyNotify releases[EG_N_DOMAINS] = {
    [EG_DOMAIN_NODE] = release_node, [EG_DOMAIN_LINK] = release_link,
    [EG_DOMAIN_NOTE] = release_note, [EG_DOMAIN_AREA] = release_area,
    [EG_DOMAIN_PLAN] = release_plan,
  };
  GArray *records = g_array_new (FALSE, TRUE, eg_domains[domain].size);

  g_array_set_clear_func (records, releases[domain]);
  return records;
}

void
eg_records_append (EgDomain domain, GArray *records, gconstpointer first, guint n_records)
{
  g_array_append_vals (records, first, n_records);
  for (guint i = records->len - n_records; i < records->len; i++)
    eg_fields_acquire (domain, eg_records_get (domain, records, i));
}

void
eg_text_set (char **member, const char *text)
{
  char *copy = text != NULL ? g_ref_string_new (text) : NULL;

  g_clear_pointer (member, g_ref_string_release);
  *member = copy;
}
