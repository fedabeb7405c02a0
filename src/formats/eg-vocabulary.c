#include "eg-vocabulary.h"

#include "eg-amount.h"

#include <string.h>

#define LONGEST_WORD 80

/* Lists are folded words, each between spaces. A field's own name comes first. */
static const struct
{
  EgDomain domain;
  const char *name;
  const char *words;
} fields[EG_N_FIELDS] = {
  [EG_FIELD_VERSION] = { EG_DOMAIN_GRAPH, "format_version", " formatversion " },
  [EG_FIELD_TITLE] = { EG_DOMAIN_GRAPH, "title", " title name " },
  [EG_FIELD_UNIT] = { EG_DOMAIN_GRAPH, "unit", " unit units " },
  [EG_FIELD_OBJECTIVE] = { EG_DOMAIN_GRAPH, "objective", " objective " },
  [EG_FIELD_ID] = { EG_DOMAIN_NODE, "id", " id nodeid identifier node knoten noeud code key " },
  [EG_FIELD_LABEL] = { EG_DOMAIN_NODE, "label",
                       " label name nodename displayname nom bezeichnung libelle title "
                       "sharedname " },
  [EG_FIELD_KIND] = { EG_DOMAIN_NODE, "kind",
                      " kind type nodetype nodekind typ art role category class element "
                      "component " },
  [EG_FIELD_PRODUCTION] = { EG_DOMAIN_NODE, "production",
                            " production prod generation supply maxproduction pmax maxp "
                            "erzeugung " },
  [EG_FIELD_CAPACITY] = { EG_DOMAIN_NODE, "capacity",
                          " capacity cap limit capacite kapazitat kapazitaet " },
  [EG_FIELD_DEMAND] = { EG_DOMAIN_NODE, "demand",
                        " demand consumption load demande consommation verbrauch bedarf last " },
  [EG_FIELD_RATING] = { EG_DOMAIN_NODE, "rating",
                        " rating power value ratedpower pow puissance leistung valeur wert amount "
                        "p " },
  [EG_FIELD_X] = { EG_DOMAIN_NODE, "x", " x posx positionx xpos xposition xcoord xcoordinate " },
  [EG_FIELD_Y] = { EG_DOMAIN_NODE, "y", " y posy positiony ypos yposition ycoord ycoordinate " },
  [EG_FIELD_STANDBY] = { EG_DOMAIN_NODE, "standby", " standby isstandby backup " },
  [EG_FIELD_PARENT] = { EG_DOMAIN_NODE, "parent",
                        " parent parentid parentnode parentname connectedto connectsto linkedto "
                        "attachedto fedfrom fedby upstream upstreamnode connection verbundenmit "
                        "angeschlossenan reliea connectea amont " },
  [EG_FIELD_FROM] = { EG_DOMAIN_LINK, "from",
                      " from source fromnode frombus fromid sourceid sourcenode start node1 bus1 "
                      "bus0 nodea von de u a " },
  [EG_FIELD_TO] = { EG_DOMAIN_LINK, "to",
                    " to target tonode tobus toid targetid targetnode end destination node2 bus2 "
                    "nodeb nach vers v b " },
  [EG_FIELD_OPEN] = { EG_DOMAIN_LINK, "open", " open isopen normallyopen offen ouvert " },
  [EG_FIELD_CLOSED] = { EG_DOMAIN_LINK, "closed",
                        " closed isclosed inservice status state geschlossen ferme " },
  [EG_FIELD_SWITCHABLE] = { EG_DOMAIN_LINK, "switchable", " switchable isswitchable schaltbar " },
  [EG_FIELD_DIRECTION] = { EG_DOMAIN_LINK, "direction", " direction " },
  [EG_FIELD_DIRECTION_FROM] = { EG_DOMAIN_LINK, "direction_from", " directionfrom " },
  [EG_FIELD_RESULT] = { EG_DOMAIN_LINK, "flow", " flow " },
};

static const char *const kinds[] = {
  [EG_KIND_SOURCE] = " source sources generator gen sgen generation producer production supply "
                     "plant powerplant grid extgrid slack substation pv solar wind turbine diesel "
                     "hydro chp battery triangle erzeuger quelle generateur producteur ",
  [EG_KIND_SWITCH] = " switch switches bus busbar junction breaker node transformer trafo circle "
                     "schalter knoten sammelschiene interrupteur commutateur noeud ",
  [EG_KIND_SINK] = " sink sinks load consumer customer demand consumption house household building "
                   "square verbraucher last senke consommateur charge puits ",
};

static const char yes_words[] = " true 1 yes y t x on wahr ja vrai oui ";
static const char no_words[] = " false 0 no n f off falsch nein faux non ";

/* " word ", in lower case and without accents or anything that is not a letter or a digit. */
static char *
fold (const char *word, gssize length)
{
  g_autofree char *decomposed = g_utf8_normalize (word, length, G_NORMALIZE_ALL);
  GString *folded = g_string_new (" ");

  for (const char *at = decomposed; at != NULL && *at != '\0'; at = g_utf8_next_char (at))
    if (g_unichar_isalnum (g_utf8_get_char (at)))
      g_string_append_unichar (folded, g_unichar_tolower (g_utf8_get_char (at)));
  g_string_append_c (folded, ' ');
  return g_string_free (folded, FALSE);
}

/* As fold(), for lists that hold punctuation. Quick, since every value of a file comes here. */
static gboolean
is_listed (const char *list, const char *word)
{
  char padded[LONGEST_WORD + 3] = " ";
  gsize length = 1;

  for (; *word != '\0' && *word != ' ' && length <= LONGEST_WORD; word++)
    padded[length++] = g_ascii_tolower (*word);
  padded[length] = ' ';
  return *word == '\0' && strstr (list, padded) != NULL;
}

static EgMeaning
find_field (const char *name, gssize length, EgDomain domain)
{
  g_autofree char *folded = fold (name, length);

  for (EgField field = EG_FIELD_NONE + 1; field < EG_N_FIELDS; field++)
    {
      const char *found =
          fields[field].domain == domain ? strstr (fields[field].words, folded) : NULL;

      if (found != NULL)
        return (EgMeaning){ .field = field, .rank = (guint) (found - fields[field].words) };
    }
  return (EgMeaning){ .field = EG_FIELD_NONE };
}

/* Finds a unit as the last word of @name, and returns where that word starts. */
static const char *
find_unit (const char *name, char **unit)
{
  const char *end = name + strlen (name);

  while (end > name && strchr (")] ", end[-1]) != NULL)
    end--;

  const char *start = end;
  while (start > name && g_ascii_isalpha (start[-1]))
    start--;

  g_autofree char *word = g_strndup (start, (gsize) (end - start));
  *unit = eg_unit_recognize (word);
  return start;
}

EgMeaning
eg_word_to_meaning (const char *name, EgDomain domain)
{
  if (name == NULL || strlen (name) > LONGEST_WORD)
    return (EgMeaning){ .field = EG_FIELD_NONE };

  EgMeaning meaning = find_field (name, -1, domain);
  g_autofree char *unit = NULL;
  gssize length = find_unit (name, &unit) - name;

  if (meaning.field != EG_FIELD_NONE || domain != EG_DOMAIN_NODE)
    return meaning;

  /* Whatever is in brackets only explains: "Type (source, sink)", "x [m]". */
  if (unit == NULL)
    meaning = find_field (name, (gssize) strcspn (name, "(["), domain);
  else if (length > 3 && g_str_has_prefix (name + length - 4, " in "))
    meaning = find_field (name, length - 4, domain);
  else
    meaning = length > 1 ? find_field (name, length, domain) : find_field ("power", -1, domain);

  meaning.rank++;
  if (unit != NULL)
    g_strlcpy (meaning.unit, unit, sizeof meaning.unit);
  return meaning;
}

const char *
eg_field_to_name (EgField field)
{
  return fields[field].name;
}

EgKind
eg_word_to_kind (const char *word)
{
  if (word == NULL || strlen (word) > LONGEST_WORD)
    return EG_KIND_UNKNOWN;

  for (EgKind kind = EG_KIND_SOURCE; kind <= EG_KIND_SINK; kind++)
    if (g_str_equal (word, eg_kind_to_name (kind)))
      return kind;

  g_autofree char *folded = fold (word, -1);
  for (EgKind kind = EG_KIND_SOURCE; kind <= EG_KIND_SINK; kind++)
    if (strstr (kinds[kind], folded) != NULL)
      return kind;
  return EG_KIND_UNKNOWN;
}

EgField
eg_kind_to_field (EgKind kind)
{
  static const EgField rating_fields[] = {
    [EG_KIND_UNKNOWN] = EG_FIELD_RATING,
    [EG_KIND_SOURCE] = EG_FIELD_PRODUCTION,
    [EG_KIND_SWITCH] = EG_FIELD_CAPACITY,
    [EG_KIND_SINK] = EG_FIELD_DEMAND,
  };

  return rating_fields[kind];
}

gboolean
eg_word_to_flag (const char *word, gboolean *flag)
{
  /* Tools that store flags as numbers write them so. */
  *flag = is_listed (yes_words, word) || is_listed (" 1.0 1,0 ", word);
  return *flag || is_listed (no_words, word) || is_listed (" 0.0 0,0 ", word);
}

gboolean
eg_word_to_closed (const char *word, gboolean *closed)
{
  *closed = is_listed (" closed geschlossen fermé ", word);
  return *closed || is_listed (" open offen ouvert ", word) || eg_word_to_flag (word, closed);
}

gboolean
eg_word_is_absent (const char *word)
{
  return word == NULL || *word == '\0' ||
         (!g_ascii_isdigit (*word) &&
          is_listed (" nan -nan none null na n/a #n/a <na> - – — ", word));
}

gboolean
eg_word_is_unlimited (const char *word)
{
  return word != NULL && is_listed (" inf +inf infinity infinite unlimited ∞ ", word);
}
