#include "eg-field-table.h"

#include <glib/gi18n-lib.h>

#define MEMBER(type, member, how)                                                                  \
  .store = EG_STORE_##how, .offset = offsetof (type, member),                                      \
  .size = sizeof (((type *) NULL)->member)

#define SOURCES (1U << EG_KIND_SOURCE)
#define SINKS (1U << EG_KIND_SINK)
#define LENGTH .least = 1, .most = EG_MAX_COORDINATE

static const char *
name_direction (guint direction)
{
  static const char *const names[] = { NULL, "forward", "backward" };

  return names[direction];
}

static const char *
name_tint (guint tint)
{
  static const char *const names[EG_N_TINTS] = { "green", "blue", "yellow", "rose", "grey" };

  return names[tint];
}

static const char *
get_tint_title (guint tint)
{
  static const char *const titles[EG_N_TINTS] = { N_ ("Green"), N_ ("Blue"), N_ ("Yellow"),
                                                  N_ ("Rose"), N_ ("Grey") };

  return _ (titles[tint]);
}

const EgFieldSpec eg_fields[EG_N_FIELDS] = {
  [EG_FIELD_VERSION] = { .name = "format_version" },
  [EG_FIELD_TITLE] = {
    .name = "title",
    MEMBER (EgDocument, title, TEXT),
    .impact = EG_IMPACT_LOOK,
    .title = N_ ("Title"),
    .edit_title = NC_ ("edit", "Set Title"),
  },
  [EG_FIELD_UNIT] = {
    .name = "unit",
    MEMBER (EgNetwork, unit, TEXT),
    .is_in_network = TRUE,
    .impact = EG_IMPACT_LOOK,
    .title = N_ ("Unit"),
    .hint = N_ ("Only a label: changing it does not convert the ratings"),
    .edit_title = NC_ ("edit", "Set Unit"),
  },
  [EG_FIELD_OBJECTIVE] = {
    .name = "objective",
    MEMBER (EgDocument, objective, CHOICE),
    .impact = EG_IMPACT_NONE,
    .n_choices = EG_N_OBJECTIVES,
    .get_choice_name = eg_objective_to_name,
  },
  [EG_FIELD_SHARING] = {
    .name = "sharing",
    MEMBER (EgNetwork, sharing, CHOICE),
    .is_in_network = TRUE,
    .impact = EG_IMPACT_MODEL,
    .n_choices = EG_N_SHARINGS,
    .get_choice_name = eg_sharing_to_name,
    .get_choice_title = eg_sharing_get_title,
    .title = N_ ("Sharing"),
    .edit_title = NC_ ("edit", "Change Sharing"),
  },
  [EG_FIELD_SCENARIOS] = {
    .name = "scenario_table",
    MEMBER (EgDocument, scenarios, PROFILES),
    .impact = EG_IMPACT_MODEL,
    .since = 2,
  },
  [EG_FIELD_SERIES] = {
    .name = "series_table",
    MEMBER (EgDocument, series, PROFILES),
    .impact = EG_IMPACT_MODEL,
    .since = 2,
  },
  [EG_FIELD_NOTES] = { .name = "drawn_notes", .since = 2 },
  [EG_FIELD_AREAS] = { .name = "drawn_areas", .since = 2 },
  [EG_FIELD_PLANS] = { .name = "site_plan", .since = 2 },
  [EG_FIELD_GRAPH_FOREIGN] = { MEMBER (EgDocument, foreign, FOREIGN), .impact = EG_IMPACT_LOOK },

  [EG_FIELD_ID] = { .name = "id", MEMBER (EgNode, id, TEXT), .impact = EG_IMPACT_LOOK },
  [EG_FIELD_LABEL] = {
    .name = "label",
    MEMBER (EgNode, label, TEXT),
    .impact = EG_IMPACT_LOOK,
    .title = N_ ("Name"),
    .edit_title = NC_ ("edit", "Rename"),
  },
  [EG_FIELD_KIND] = {
    .name = "kind",
    MEMBER (EgNode, kind, CHOICE),
    .impact = EG_IMPACT_MODEL,
    .n_choices = EG_N_KINDS,
    .get_choice_name = eg_kind_to_name, .get_choice_title = eg_kind_get_title,
    .title = N_ ("Kind"),
    .edit_title = NC_ ("edit", "Change Kind"),
  },
  [EG_FIELD_PRODUCTION] = { .name = "production" },
  [EG_FIELD_CAPACITY] = { .name = "capacity" },
  [EG_FIELD_DEMAND] = { .name = "demand" },
  [EG_FIELD_RATING] = {
    .name = "rating",
    MEMBER (EgNode, rating, QUANTITY),
    .impact = EG_IMPACT_MODEL,
    .title = N_ ("Rating"),
    .edit_title = NC_ ("edit", "Set Rating"),
  },
  [EG_FIELD_PARENT] = { .name = "parent" },
  [EG_FIELD_TECHNOLOGY] = { .name = "technology", MEMBER (EgNode, technology, TEXT), .impact = EG_IMPACT_LOOK,
    .title = N_ ("Technology"), .edit_title = NC_ ("edit", "Set Technology"), },
  [EG_FIELD_STANDBY] = {
    .name = "standby",
    MEMBER (EgNode, standby, FLAG),
    .impact = EG_IMPACT_MODEL,
    .kinds = SOURCES,
    .title = N_ ("Standby"),
    .hint = N_ ("A standby source may stay idle: it does not count in the lowest load"),
    .state = N_ ("standby"),
    .edit_title = NC_ ("edit", "Set Standby"),
  },
  [EG_FIELD_FIRST] = {
    .name = "first",
    MEMBER (EgNode, first, FLAG),
    .impact = EG_IMPACT_CONTROL,
    .kinds = SOURCES,
    .title = N_ ("Runs first"),
    .hint = N_ ("It gives all that can be used before any other source starts"),
    .state = N_ ("runs first"),
    .edit_title = NC_ ("edit", "Set What Runs First"),
  },
  [EG_FIELD_EXPORT] = {
    .name = "export",
    MEMBER (EgNode, export, QUANTITY),
    .impact = EG_IMPACT_CONTROL,
    .kinds = SOURCES,
    .title = N_ ("Export limit"),
    .hint = N_ ("The most that it takes back, of what the sources that run first have to spare"),
    .edit_title = NC_ ("edit", "Set Export Limit"),
  },
  [EG_FIELD_STORAGE] = {
    .name = "storage",
    MEMBER (EgNode, storage, QUANTITY),
    .impact = EG_IMPACT_CONTROL,
    .kinds = SOURCES,
    .is_energy = TRUE,
    .title = N_ ("Storage"),
    .hint = N_ ("A battery’s energy. It charges and discharges at up to its production"),
    .edit_title = NC_ ("edit", "Set Storage"),
  },
  [EG_FIELD_CRITICAL] = {
    .name = "critical",
    MEMBER (EgNode, critical, FLAG),
    .impact = EG_IMPACT_CONTROL,
    .kinds = SINKS,
    .title = N_ ("Critical"),
    .hint = N_ ("When power is short, it is shed last"),
    .state = N_ ("critical"),
    .edit_title = NC_ ("edit", "Set Critical"),
  },
  [EG_FIELD_PROFILE] = {
    .name = "profile",
    MEMBER (EgNode, profile, TEXT),
    .impact = EG_IMPACT_LOOK,
    .title = N_ ("Profile"),
    .hint = N_ ("The column of the scenarios and the series that its rating follows"),
    .edit_title = NC_ ("edit", "Set Profile"),
  },
  [EG_FIELD_PLACED] = { MEMBER (EgNode, placed, FLAG), .impact = EG_IMPACT_LOOK },
  [EG_FIELD_X] = {
    .name = "x",
    MEMBER (EgNode, x, NUMBER),
    .impact = EG_IMPACT_LOOK,
    .needs = EG_FIELD_PLACED,
  },
  [EG_FIELD_Y] = {
    .name = "y",
    MEMBER (EgNode, y, NUMBER),
    .impact = EG_IMPACT_LOOK,
    .needs = EG_FIELD_PLACED,
  },
  [EG_FIELD_NODE_LABEL_OFFSET] = { .name = "label_offset", MEMBER (EgNode, label_offset, POINTS), .impact = EG_IMPACT_LOOK, .since = 2, .most = 1, },
  [EG_FIELD_NODE_FOREIGN] = { MEMBER (EgNode, foreign, FOREIGN), .impact = EG_IMPACT_LOOK },

  [EG_FIELD_FROM] = { .name = "from", MEMBER (EgLink, from, NODE), .impact = EG_IMPACT_MODEL },
  [EG_FIELD_TO] = { .name = "to", MEMBER (EgLink, to, NODE), .impact = EG_IMPACT_MODEL },
  [EG_FIELD_OPEN] = {
    .name = "open",
    MEMBER (EgLink, open, FLAG),
    .impact = EG_IMPACT_MODEL,
    .title = N_ ("Open link"),
    .hint = N_ ("An open link carries nothing"),
    .edit_title = NC_ ("edit", "Open Link"),
    .unset_title = NC_ ("edit", "Close Link"),
  },
  [EG_FIELD_CLOSED] = { .name = "closed" },
  [EG_FIELD_SWITCHABLE] = {
    .name = "switchable",
    MEMBER (EgLink, switchable, FLAG),
    .impact = EG_IMPACT_MODEL,
    .title = N_ ("Switchable"),
    .hint = N_ ("The solver decides whether this link is open"),
    .edit_title = NC_ ("edit", "Set Switchable"),
  },
  [EG_FIELD_FIXED] = {
    .name = "fixed",
    MEMBER (EgLink, fixed, FLAG),
    .impact = EG_IMPACT_MODEL,
    .since = 2,
    .title = N_ ("Fixed"),
    .hint = N_ ("It has no switch, so no switching plan opens or closes it"),
    .edit_title = NC_ ("edit", "Set Fixed"),
  },
  [EG_FIELD_BENDS] = { .name = "bend_points", MEMBER (EgLink, bends, POINTS), .impact = EG_IMPACT_LOOK, .since = 2, .most = EG_MOST_BENDS, },
  [EG_FIELD_RIGHT_ANGLES] = { .name = "right_angles", MEMBER (EgLink, right_angles, FLAG), .impact = EG_IMPACT_LOOK, .since = 2,
    .title = N_ ("Right angles"), .hint = N_ ("Draw the link with level and upright lines only"), .edit_title = NC_ ("edit", "Set Right Angles"), },
  [EG_FIELD_LINK_LABEL_OFFSET] = { .name = "link_label_offset", MEMBER (EgLink, label_offset, POINTS), .impact = EG_IMPACT_LOOK, .since = 2, .most = 1, },
  [EG_FIELD_DIRECTION] = {
    .name = "direction",
    MEMBER (EgLink, direction, CHOICE),
    .impact = EG_IMPACT_DIRECTIONS,
    .n_choices = EG_DIRECTION_BACKWARD + 1,
    .get_choice_name = name_direction,
  },
  [EG_FIELD_DIRECTION_FROM] = { .name = "direction_from" },
  [EG_FIELD_RESULT] = { .name = "flow" },
  [EG_FIELD_LINK_FOREIGN] = { MEMBER (EgLink, foreign, FOREIGN), .impact = EG_IMPACT_LOOK },

  [EG_FIELD_NOTE_TEXT] = { .name = "text", MEMBER (EgTextNote, text, TEXT), .impact = EG_IMPACT_LOOK, .title = N_ ("Text"), .edit_title = NC_ ("edit", "Edit Note"), },
  [EG_FIELD_NOTE_X] = { .name = "x", MEMBER (EgTextNote, x, NUMBER), .impact = EG_IMPACT_LOOK },
  [EG_FIELD_NOTE_Y] = { .name = "y", MEMBER (EgTextNote, y, NUMBER), .impact = EG_IMPACT_LOOK },

  [EG_FIELD_AREA_NAME] = { .name = "name", MEMBER (EgArea, name, TEXT), .impact = EG_IMPACT_LOOK, .title = N_ ("Name"), .edit_title = NC_ ("edit", "Rename"), },
  [EG_FIELD_AREA_X] = { .name = "x", MEMBER (EgArea, extent.x, NUMBER), .impact = EG_IMPACT_LOOK },
  [EG_FIELD_AREA_Y] = { .name = "y", MEMBER (EgArea, extent.y, NUMBER), .impact = EG_IMPACT_LOOK },
  [EG_FIELD_AREA_WIDTH] = { .name = "width", MEMBER (EgArea, extent.width, NUMBER), .impact = EG_IMPACT_LOOK, LENGTH },
  [EG_FIELD_AREA_HEIGHT] = { .name = "height", MEMBER (EgArea, extent.height, NUMBER), .impact = EG_IMPACT_LOOK, LENGTH },
  [EG_FIELD_AREA_TINT] = { .name = "tint", MEMBER (EgArea, tint, CHOICE), .impact = EG_IMPACT_LOOK, .n_choices = EG_N_TINTS, .get_choice_name = name_tint, .get_choice_title = get_tint_title, .title = N_ ("Tint"), .edit_title = NC_ ("edit", "Set Tint"), },
  [EG_FIELD_AREA_SHOWS_DEMAND] = { .name = "shows_demand", MEMBER (EgArea, shows_demand, FLAG), .impact = EG_IMPACT_LOOK, .title = N_ ("Show total demand"), .hint = N_ ("Add up the sinks inside the area"), .edit_title = NC_ ("edit", "Show Demand"), .unset_title = NC_ ("edit", "Hide Demand"), },

  [EG_FIELD_PLAN_X] = { .name = "x", MEMBER (EgSitePlan, extent.x, NUMBER), .impact = EG_IMPACT_LOOK },
  [EG_FIELD_PLAN_Y] = { .name = "y", MEMBER (EgSitePlan, extent.y, NUMBER), .impact = EG_IMPACT_LOOK },
  [EG_FIELD_PLAN_WIDTH] = { .name = "width", MEMBER (EgSitePlan, extent.width, NUMBER), .impact = EG_IMPACT_LOOK, LENGTH },
  [EG_FIELD_PLAN_HEIGHT] = { .name = "height", MEMBER (EgSitePlan, extent.height, NUMBER), .impact = EG_IMPACT_LOOK, LENGTH },
  [EG_FIELD_PLAN_FADE] = { .name = "fade", MEMBER (EgSitePlan, fade, NUMBER), .impact = EG_IMPACT_LOOK, .most = 1, .title = N_ ("Fade"), .edit_title = NC_ ("edit", "Fade Site Plan"), },
  [EG_FIELD_PLAN_METRES] = { .name = "metres", MEMBER (EgSitePlan, metres, NUMBER), .impact = EG_IMPACT_LOOK, .most = EG_MAX_COORDINATE, },
  [EG_FIELD_PLAN_LOCKED] = { .name = "locked", MEMBER (EgSitePlan, locked, FLAG), .impact = EG_IMPACT_LOOK, .title = N_ ("Locked"), .hint = N_ ("Clicks go through a locked site plan, so that it stays where it is"), .edit_title = NC_ ("edit", "Lock Site Plan"), .unset_title = NC_ ("edit", "Unlock Site Plan"), },
  [EG_FIELD_PLAN_IMAGE] = { .name = "image", MEMBER (EgSitePlan, image, BYTES), .impact = EG_IMPACT_LOOK },
};

const EgDomainSpec eg_domains[EG_N_DOMAINS] = {
  [EG_DOMAIN_GRAPH] = { EG_FIELD_VERSION, EG_FIELD_GRAPH_FOREIGN, sizeof (EgDocument),
                        EG_IMPACT_MODEL, EG_FIELD_NONE },
  [EG_DOMAIN_NODE] = { EG_FIELD_ID, EG_FIELD_NODE_FOREIGN, sizeof (EgNode), EG_IMPACT_MODEL,
                       EG_FIELD_NONE },
  [EG_DOMAIN_LINK] = { EG_FIELD_FROM, EG_FIELD_LINK_FOREIGN, sizeof (EgLink), EG_IMPACT_MODEL,
                       EG_FIELD_NONE },
  [EG_DOMAIN_NOTE] = { EG_FIELD_NOTE_TEXT, EG_FIELD_NOTE_Y, sizeof (EgTextNote), EG_IMPACT_LOOK,
                       EG_FIELD_NOTES },
  [EG_DOMAIN_AREA] = { EG_FIELD_AREA_NAME, EG_FIELD_AREA_SHOWS_DEMAND, sizeof (EgArea),
                       EG_IMPACT_LOOK, EG_FIELD_AREAS },
  [EG_DOMAIN_PLAN] = { EG_FIELD_PLAN_X, EG_FIELD_PLAN_IMAGE, sizeof (EgSitePlan), EG_IMPACT_LOOK,
                       EG_FIELD_PLANS },
};
