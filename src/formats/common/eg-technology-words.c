#include "eg-technology-words.h"

#include "eg-vocabulary.h"

#include <string.h>

#define LONGEST_PHRASE 80

/* Folded words, each between spaces. */
static const char *const words[EG_N_TECHNOLOGIES] = {
  [EG_TECHNOLOGY_GRID] = " grid extgrid externalgrid gridconnection utility utilitygrid mains "
                         "slack netz netzanschluss stromnetz reseau raccordement "
                         "raccordementreseau ",
  [EG_TECHNOLOGY_SOLAR] = " solar pv photovoltaic solarpv solararray solarpanel solarfarm "
                          "pvarray pvsystem rooftoppv photovoltaik pvanlage solaranlage "
                          "photovoltaikanlage solaire photovoltaique panneausolaire "
                          "panneauxsolaires ",
  [EG_TECHNOLOGY_WIND] = " wind wp wt windturbine windfarm windpower onwind offwind windkraft "
                         "windrad windkraftanlage windenergieanlage wea wka eolien eolienne ",
  [EG_TECHNOLOGY_HYDRO] = " hydro hydropower hydroelectric hydroplant microhydro runofriver "
                          "ror wasserkraft wasserkraftwerk laufwasser hydraulique "
                          "hydroelectrique ",
  [EG_TECHNOLOGY_DIESEL] = " diesel genset dieselgenerator dieselgenset dieselaggregat "
                           "notstromaggregat groupeelectrogene groupediesel gazole ",
  [EG_TECHNOLOGY_GAS] = " gas naturalgas biogas gasturbine gasengine gasgenerator gasgenset "
                        "ocgt ccgt erdgas gasmotor gaz gaznaturel biogaz turbineagaz ",
  [EG_TECHNOLOGY_BATTERY] = " battery batteries bess batterystorage storage batterie akku "
                            "speicher batteriespeicher stockage ",
  [EG_TECHNOLOGY_BUS] = " bus buses busbar sammelschiene jeudebarres ",
  [EG_TECHNOLOGY_BREAKER] = " breaker circuitbreaker leistungsschalter disjoncteur ",
  [EG_TECHNOLOGY_LINE] = " line cable overheadline leitung freileitung kabel ligne ",
  [EG_TECHNOLOGY_TRANSFORMER] = " transformer trafo transformator transformateur transfo ",
  [EG_TECHNOLOGY_HOME] = " home house household residential dwelling apartment haus haushalt "
                         "wohnhaus wohnung maison logement habitation residentiel menage ",
  [EG_TECHNOLOGY_SHOP] = " shop store commercial supermarket laden geschaft geschaeft gewerbe "
                         "magasin boutique commerce ",
  [EG_TECHNOLOGY_FACTORY] = " factory industry industrial workshop fabrik industrie werkstatt "
                            "usine atelier ",
  [EG_TECHNOLOGY_FARM] = " farm agriculture agricultural bauernhof landwirtschaft ferme ",
  [EG_TECHNOLOGY_SCHOOL] = " school college schule ecole lycee ",
  [EG_TECHNOLOGY_CLINIC] = " clinic hospital healthcentre healthcenter klinik krankenhaus "
                           "clinique hopital dispensaire centredesante ",
  [EG_TECHNOLOGY_PUMP] = " pump waterpump pumpingstation pumpe pumpwerk pompe "
                         "stationdepompage ",
  [EG_TECHNOLOGY_CHARGER] = " charger evcharger vehiclecharger chargingstation wallbox "
                            "ladestation ladesaule ladesaeule bornederecharge chargeur ",
};

static EgTechnology
find_technology (const char *word)
{
  g_autofree char *folded = eg_word_fold (word);
  g_autofree char *singular = g_str_has_suffix (folded, "s ")
                                  ? g_strdup_printf ("%.*s ", (int) strlen (folded) - 2, folded)
                                  : NULL;

  for (EgTechnology technology = EG_TECHNOLOGY_GRID; technology < EG_N_TECHNOLOGIES; technology++)
    if (strstr (words[technology], folded) != NULL ||
        (singular != NULL && strstr (words[technology], singular) != NULL))
      return technology;
  return EG_TECHNOLOGY_NONE;
}

EgTechnology
eg_word_to_technology (const char *word, EgKind kind)
{
  EgTechnology technology = eg_technology_from_name (word);

  if (technology == EG_TECHNOLOGY_NONE && word != NULL && strlen (word) <= LONGEST_PHRASE)
    technology = find_technology (word);
  return kind == EG_KIND_UNKNOWN || eg_technology_get_kind (technology) == kind
             ? technology
             : EG_TECHNOLOGY_NONE;
}

EgTechnology
eg_phrase_to_technology (const char *phrase, EgKind kind)
{
  EgTechnology found = eg_word_to_technology (phrase, kind);

  if (found != EG_TECHNOLOGY_NONE || phrase == NULL || strlen (phrase) > LONGEST_PHRASE)
    return found;

  g_auto (GStrv) parts = g_strsplit_set (phrase, " _-/()+", -1);
  for (GStrv part = parts; *part != NULL; part++)
    {
      EgTechnology technology = eg_word_to_technology (*part, kind);

      if (technology != EG_TECHNOLOGY_NONE && found != EG_TECHNOLOGY_NONE && technology != found)
        return EG_TECHNOLOGY_NONE;
      if (technology != EG_TECHNOLOGY_NONE)
        found = technology;
    }
  return found;
}

const char *
eg_word_name_technology (const char *word, EgKind kind)
{
  if (eg_word_is_absent (word))
    return NULL;

  EgTechnology technology = eg_word_to_technology (word, kind);
  return technology != EG_TECHNOLOGY_NONE ? eg_technology_to_name (technology) : word;
}
