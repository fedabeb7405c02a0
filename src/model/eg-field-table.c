#include "eg-field-table.h"

#include <glib/gi18n-lib.h>

#define MEMBER(type, member, how)                                                                  \
  .store = EG_STORE_##how, .offset = offsetof (type, member),                                      \
  .size = sizeof (((type *) NULL)->member)

#define SOURCES (1U << EG_KIND_SOURCE)

static const char *
name_direction (guint direction)
{
  static const char *const names[] = { NULL, "forward", "backward" };

  return names[direction];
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
    .get_choice_name = eg_kind_to_name,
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
};

const EgDomainSpec eg_domains[EG_N_DOMAINS] = {
  [EG_DOMAIN_GRAPH] = { EG_FIELD_VERSION, EG_FIELD_GRAPH_FOREIGN, sizeof (EgDocument),
                        EG_IMPACT_MODEL },
  [EG_DOMAIN_NODE] = { EG_FIELD_ID, EG_FIELD_NODE_FOREIGN, sizeof (EgNode), EG_IMPACT_MODEL },
  [EG_DOMAIN_LINK] = { EG_FIELD_FROM, EG_FIELD_LINK_FOREIGN, sizeof (EgLink), EG_IMPACT_MODEL },
};
