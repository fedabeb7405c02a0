#include "eg-vocabulary.h"

#include "eg-amount.h"
#include "eg-heading.h"

#include <string.h>

#define LOOSER_THAN_ANY_SYNONYM 1000

/* Lists are folded words, each between spaces. A field's own name comes first, and a field that is
 * not listed has no other. */
static const char *const synonyms[EG_N_GRAPH_FIELDS] = {
  [EG_FIELD_TITLE] = " title name ",
  [EG_FIELD_UNIT] = " unit units ",
  [EG_FIELD_ID] =
      " id nodeid identifier node knoten noeud code key busi busid busnumber busno assetid ",
  [EG_FIELD_LABEL] = " label name nodename displayname nom bezeichnung libelle title "
                     "sharedname busname assetname ",
  [EG_FIELD_KIND] = " kind type nodetype nodekind typ art role category class element "
                    "component bustype buskind assettype elementtype componenttype equipmenttype "
                    "devicetype knotentyp ",
  [EG_FIELD_PRODUCTION] = " production prod generation supply maxproduction pmax maxp "
                          "erzeugung pgen genp gen pg ",
  [EG_FIELD_CAPACITY] = " capacity cap limit capacite kapazitat kapazitaet ratea smax snom sn ",
  [EG_FIELD_DEMAND] =
      " demand consumption load demande consommation verbrauch bedarf last pd pload loadp pdemand ",
  [EG_FIELD_RATING] = " rating power value ratedpower pow puissance leistung valeur wert amount "
                      "p pnom prated nameplate pset ",
  [EG_FIELD_X] = " x posx positionx xpos xposition xcoord xcoordinate ",
  [EG_FIELD_Y] = " y posy positiony ypos yposition ycoord ycoordinate ",
  [EG_FIELD_TECHNOLOGY] =
      " technology technologie tech technik technologytype anlagentyp anlagenart "
      "filiere energysource energietrager energietraeger sourcedenergie fuel "
      "fueltype carrier brennstoff combustible ",
  [EG_FIELD_STANDBY] = " standby isstandby backup ",
  [EG_FIELD_FIRST] = " first runsfirst runfirst mustrun enpremier premier produitenpremier zuerst "
                     "lauftzuerst laeuftzuerst vorrang einspeisevorrang ",
  [EG_FIELD_EXPORT] = " export exportlimit exportcapacity feedinlimit feedlimit exportation "
                      "limitedexport limitedexportation limitedinjection exportgrenze "
                      "einspeisegrenze einspeiselimit ruckspeisung rueckspeisung ",
  [EG_FIELD_STORAGE] = " storage storagecapacity energystorage energycapacity batterycapacity maxe "
                       "stockage capacitedestockage speicher speicherkapazitat "
                       "speicherkapazitaet batteriekapazitat batteriekapazitaet ",
  [EG_FIELD_CRITICAL] = " critical iscritical criticalload essential critique chargecritique "
                        "essentiel kritisch kritischelast ",
  [EG_FIELD_PARENT] = " parent parentid parentnode parentname connectedto connectsto linkedto "
                      "attachedto fedfrom fedby upstream upstreamnode connection verbundenmit "
                      "parentbus upstreambus angeschlossenan ubergeordnet uebergeordnet "
                      "vorganger reliea connectea amont ",
  [EG_FIELD_FROM] = " from source fromnode frombus fbus busfrom nodefrom fromid sourceid "
                    "sourcenode start node1 bus1 "
                    "bus0 nodea von de u a ",
  [EG_FIELD_TO] = " to target tonode tobus tbus busto nodeto toid targetid targetnode end "
                  "destination node2 bus2 "
                  "nodeb nach vers v b ",
  [EG_FIELD_OPEN] = " open isopen normallyopen offen ouvert ",
  [EG_FIELD_CLOSED] = " closed isclosed inservice status state switchstate switchstatus "
                      "normalstate normalstatus linestatus brstatus active isactive enabled "
                      "connected geschlossen zustand schaltzustand schalterstellung aktiv "
                      "inbetrieb ferme etat actif enservice ",
  [EG_FIELD_SWITCHABLE] = " switchable isswitchable schaltbar ",
  [EG_FIELD_FIXED] = " fixed isfixed noswitch unswitchable nichtschaltbar fest fixe ",
};

static const char *const kinds[] = {
  [EG_KIND_SOURCE] =
      " source generator gen sgen genset generation producer production supply plant powerplant "
      "grid "
      "extgrid utility mains slack substation pv photovoltaic solar wind turbine diesel hydro chp "
      "battery storage triangle erzeuger quelle netz bhkw generateur producteur eolienne ",
  [EG_KIND_SWITCH] =
      " switch switches loadswitch bus buses busbar junction breaker fuse node transformer trafo "
      "circle schalter sicherung knoten sammelschiene transformator interrupteur commutateur "
      "disjoncteur jeudebarres transformateur noeud ",
  [EG_KIND_SINK] =
      " sink load consumer customer demand consumption house household home building charger "
      "square verbraucher last senke haus haushalt consommateur charge maison puits ",
};

/* These may also pass power on, or draw it. */
static const char doubtful_kinds[] = " substation battery storage plant ";

static const char yes_words[] =
    " true 1 yes y t x on wahr ja vrai oui verdadero verdadeiro vero waar sí si ";
static const char no_words[] = " false 0 no n f off falsch nein faux non falso onwaar nee ";

char *
eg_word_fold (const char *word)
{
  g_autofree char *decomposed = g_utf8_normalize (word, -1, G_NORMALIZE_ALL);
  GString *folded = g_string_new (" ");

  for (const char *at = decomposed; at != NULL && *at != '\0'; at = g_utf8_next_char (at))
    if (g_unichar_isalnum (g_utf8_get_char (at)))
      g_string_append_unichar (folded, g_unichar_tolower (g_utf8_get_char (at)));
  g_string_append_c (folded, ' ');
  return g_string_free (folded, FALSE);
}

/* As eg_word_fold(), for lists that hold punctuation. Quick, since every value of a file comes
 * here. */
static gboolean
is_listed (const char *list, const char *word)
{
  char padded[EG_LONGEST_HEADING + 3] = " ";
  gsize length = 1;

  for (; *word != '\0' && *word != ' ' && length <= EG_LONGEST_HEADING; word++)
    padded[length++] = g_ascii_tolower (*word);
  padded[length] = ' ';
  return *word == '\0' && strstr (list, padded) != NULL;
}

static EgMeaning
find_field (const char *name, EgDomain domain)
{
  g_autofree char *folded = eg_word_fold (name);

  EG_FOR_EACH_FIELD (field, domain)
    {
      g_autofree char *own = synonyms[field] == NULL && eg_fields[field].name != NULL
                                 ? eg_word_fold (eg_fields[field].name)
                                 : NULL;
      const char *words = own != NULL ? own : synonyms[field];
      const char *found = words != NULL ? strstr (words, folded) : NULL;

      if (found != NULL)
        return (EgMeaning){ .field = field, .rank = (guint) (found - words) };
    }
  return (EgMeaning){ .field = EG_FIELD_NONE };
}

EgMeaning
eg_word_to_meaning (const char *name, EgDomain domain)
{
  if (name == NULL || strlen (name) > EG_LONGEST_HEADING)
    return (EgMeaning){ .field = EG_FIELD_NONE };

  EgMeaning meaning = find_field (name, domain);
  if (meaning.field != EG_FIELD_NONE && eg_word_is_of_matpower (name))
    {
      g_strlcpy (meaning.unit, "MW", sizeof meaning.unit);
      meaning.has_unknown_aside = TRUE;
    }

  /* "Va" is a voltage's angle. */
  if (meaning.field != EG_FIELD_NONE || domain != EG_DOMAIN_NODE || g_str_equal (name, "Va"))
    return meaning;

  g_auto (EgHeading) heading = eg_heading_parse (name);
  meaning = find_field (heading.subject, domain);
  if (meaning.field == EG_FIELD_NONE)
    {
      gboolean is_unit_alone = *heading.bare_subject == '\0' && heading.unit != NULL &&
                               (strlen (heading.unit) > 1 || strlen (name) > 2);

      meaning = find_field (is_unit_alone ? "power" : heading.bare_subject, domain);
      meaning.rank += LOOSER_THAN_ANY_SYNONYM;
      if (!eg_field_is_amount (meaning.field))
        return (EgMeaning){ .field = EG_FIELD_NONE };
    }
  meaning.rank++;
  if (!eg_field_is_amount (meaning.field))
    return heading.unit == NULL || heading.has_aside ? meaning
                                                     : (EgMeaning){ .field = EG_FIELD_NONE };

  const char *unit = heading.unit != NULL ? heading.unit : heading.strange_unit;
  if (unit != NULL && strlen (unit) < sizeof meaning.unit)
    g_strlcpy (meaning.unit, unit, sizeof meaning.unit);
  if (heading.strange_unit != NULL)
    meaning.rank += LOOSER_THAN_ANY_SYNONYM;
  meaning.is_no_power = !heading.is_power;
  meaning.has_unknown_aside = heading.has_aside && heading.unit == NULL;
  return meaning;
}

static gboolean
holds_any (const char *text, const char *const *parts)
{
  for (; *parts != NULL; parts++)
    if (strstr (text, *parts) != NULL)
      return TRUE;
  return FALSE;
}

EgMeaning
eg_word_to_link_limit (const char *name)
{
  static const char *const limits[] = { "rating",  "limit",    "capacity", "maxload",
                                        "maxflow", "maxpower", NULL };
  static const char *const looser[] = { "emerg", "short", "winter", "ratingb", "ratingc", NULL };
  EgMeaning meaning = { .field = EG_FIELD_NONE, .rank = 3 * LOOSER_THAN_ANY_SYNONYM };

  if (name == NULL || strlen (name) > EG_LONGEST_HEADING)
    return meaning;

  /* Without a unit of power, it could as well be a limit on the voltage or the current. */
  g_auto (EgHeading) heading = eg_heading_parse (name);
  if (heading.unit == NULL || !heading.is_power || !holds_any (heading.subject, limits))
    return meaning;
  meaning.field = EG_FIELD_CAPACITY;
  meaning.rank += (guint) holds_any (heading.subject, looser);
  g_strlcpy (meaning.unit, heading.unit, sizeof meaning.unit);
  return meaning;
}

EgKind
eg_word_to_kind (const char *word)
{
  if (word == NULL || strlen (word) > EG_LONGEST_HEADING)
    return EG_KIND_UNKNOWN;

  for (EgKind kind = EG_KIND_SOURCE; kind <= EG_KIND_SINK; kind++)
    if (g_str_equal (word, eg_kind_to_name (kind)))
      return kind;

  g_autofree char *folded = eg_word_fold (word);
  g_autofree char *singular = g_str_has_suffix (folded, "s ")
                                  ? g_strdup_printf ("%.*s ", (int) strlen (folded) - 2, folded)
                                  : NULL;
  for (EgKind kind = EG_KIND_SOURCE; kind <= EG_KIND_SINK; kind++)
    if (strstr (kinds[kind], folded) != NULL ||
        (singular != NULL && strstr (kinds[kind], singular) != NULL))
      return kind;
  return EG_KIND_UNKNOWN;
}

EgKind
eg_phrase_to_kind (const char *phrase, gboolean *is_guess)
{
  EgKind found = eg_word_to_kind (phrase);

  *is_guess =
      found == EG_KIND_UNKNOWN || (found == EG_KIND_SOURCE && is_listed (doubtful_kinds, phrase));
  if (found != EG_KIND_UNKNOWN || phrase == NULL || strlen (phrase) > EG_LONGEST_HEADING)
    return found;

  g_auto (GStrv) words = g_strsplit_set (phrase, " _-/()", -1);
  for (GStrv word = words; *word != NULL; word++)
    {
      EgKind kind = eg_word_to_kind (*word);

      if (kind != EG_KIND_UNKNOWN && found != EG_KIND_UNKNOWN && kind != found)
        return EG_KIND_UNKNOWN;
      if (kind != EG_KIND_UNKNOWN)
        found = kind;
    }
  return found;
}

gboolean
eg_word_to_flag (const char *word, gboolean *flag)
{
  /* Tools that store flags as numbers write them so. */
  *flag = is_listed (yes_words, word) || is_listed (" 1.0 1,0 ", word);
  return *flag || is_listed (no_words, word) || is_listed (" 0.0 0,0 ", word);
}

EgKind
eg_bus_type_to_kind (const char *word)
{
  if (is_listed (" 1 1.0 pq ", word))
    return EG_KIND_SWITCH;
  return is_listed (" 2 2.0 3 3.0 pv ref reference slack swing ", word) ? EG_KIND_SOURCE
                                                                        : EG_KIND_UNKNOWN;
}

gboolean
eg_word_is_of_matpower (const char *name)
{
  return name != NULL && is_listed (" pd pg ratea rate_a ", name);
}

EgState
eg_word_to_state (const char *word)
{
  static const char *const states[] = {
    [EG_STATE_ON] = " closed close nc normallyclosed active inservice online connected enabled "
                    "existing operating operational running energized energised geschlossen zu "
                    "ein aktiv inbetrieb ferme fermee nf actif enservice ",
    [EG_STATE_OPEN] =
        " open opened no normallyopen disconnected offen geoffnet aus ouvert ouverte ",
    [EG_STATE_OUT] = " inactive out outofservice notinservice offline disabled outage failed "
                     "faulted maintenance retired decommissioned inaktiv außerbetrieb "
                     "ausserbetrieb stillgelegt inactif horsservice ",
  };
  g_autofree char *folded = strlen (word) <= EG_LONGEST_HEADING ? eg_word_fold (word) : NULL;

  for (EgState state = EG_STATE_ON; folded != NULL && state <= EG_STATE_OUT; state++)
    if (strstr (states[state], folded) != NULL)
      return state;
  return EG_STATE_UNKNOWN;
}

gboolean
eg_word_to_closed (const char *word, gboolean *closed)
{
  if (eg_word_to_flag (word, closed))
    return TRUE;

  EgState state = eg_word_to_state (word);
  *closed = state == EG_STATE_ON;
  return state != EG_STATE_UNKNOWN;
}

gboolean
eg_word_is_absent (const char *word)
{
  if (word == NULL || *word == '\0')
    return TRUE;

  /* Most values are known by their first character. */
  return (!g_ascii_isalnum (*word) || *word == 'n' || *word == 'N') &&
         is_listed (" nan -nan none null na n/a <na> - – — ", word);
}

gboolean
eg_word_is_error (const char *word)
{
  if (word == NULL || (*word != '#' && *word != 'E' && *word != 'F'))
    return FALSE;
  return is_listed (" #n/a #nv #n/d #n/b #n/v ", word) || g_str_has_prefix (word, "###") ||
         g_str_has_prefix (word, "Err:5") || g_str_has_prefix (word, "Fehler:5") ||
         (*word == '#' && g_ascii_isupper (word[1]) && g_ascii_isupper (word[2]) &&
          strchr ("!?", word[strlen (word) - 1]) != NULL);
}

gboolean
eg_word_is_zero (const char *word)
{
  /* Most numbers are known by their first digit. */
  if (*word >= '1' && *word <= '9')
    return FALSE;

  g_autoptr (EgQuantity) number = eg_amount_parse (word, EG_DEFAULT_UNIT, EG_DECIMAL_UNKNOWN, NULL);
  return number != NULL && mpq_sgn (number->value) == 0;
}

gboolean
eg_word_is_unlimited (const char *word)
{
  return word != NULL && !g_ascii_isdigit (*word) &&
         is_listed (" inf +inf infinity infinite unlimited ∞ ", word);
}
