#include "eg-matpower-tables.h"

#include "eg-matlab-lexer.h"

#include <string.h>

#define ELEMENT_3P (1 << EG_3P_BUS | 1 << EG_3P_STATUS)
#define BRANCH_3P (1 << EG_3P_FROM | 1 << EG_3P_TO | 1 << EG_3P_BRANCH_STATUS)
#define PHASES 7

const EgCaseLayout eg_case_layouts[EG_N_CASE_TABLES] = {
  { "bus",
    "idx_bus",
    "PQ PV REF NONE BUS_I BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN LAM_P LAM_Q "
    "MU_VMAX MU_VMIN",
    { 1, 2, 3, 4, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17 },
    1 << EG_BUS_NUMBER | 1 << EG_BUS_TYPE | 1 << EG_BUS_DEMAND },
  { "gen",
    "idx_gen",
    "GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN MU_PMAX MU_PMIN MU_QMAX MU_QMIN PC1 PC2 "
    "QC1MIN QC1MAX QC2MIN QC2MAX RAMP_AGC RAMP_10 RAMP_30 RAMP_Q APF",
    { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 22, 23, 24, 25, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21 },
    1 << EG_GEN_BUS | 1 << EG_GEN_STATUS | 1 << EG_GEN_MOST | 1 << EG_GEN_LEAST },
  { "branch",
    "idx_brch",
    "F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS PF QF PT QT MU_SF MU_ST "
    "ANGMIN ANGMAX MU_ANGMIN MU_ANGMAX",
    { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 14, 15, 16, 17, 18, 19, 12, 13, 20, 21 },
    1 << EG_BRANCH_FROM | 1 << EG_BRANCH_TO | 1 << EG_BRANCH_RATING | 1 << EG_BRANCH_STATUS },
  { .field = "dcline",
    .used = 1 << EG_BRANCH_FROM | 1 << EG_BRANCH_TO | 1 << EG_DC_LINE_STATUS |
            1 << EG_DC_LINE_LEAST | 1 << EG_DC_LINE_MOST },
  { .field = "bus3p", .used = 1 << EG_BUS_NUMBER | 1 << EG_BUS_TYPE },
  { .field = "gen3p", .used = ELEMENT_3P | PHASES << EG_3P_OUTPUT },
  { .field = "load3p", .used = ELEMENT_3P | PHASES << EG_3P_DEMAND },
  { .field = "line3p", .used = BRANCH_3P },
  { .field = "xfmr3p", .used = BRANCH_3P },
  { .field = "buslink", .used = BRANCH_3P },
};

gboolean
eg_case_field_is_harmless (const char *field)
{
  g_autofree char *outermost = g_strndup (field, strcspn (field, "."));

  return g_str_has_suffix (outermost, "_name") || g_str_has_suffix (outermost, "_names") ||
         eg_word_is_one_of (
             outermost, "version baseMVA basekVA freq lc areas gencost dclinecost genfuel gentype "
                        "N H Cw fparm z0 zl zu userfcn order om raw success et f x mu var lin nle "
                        "nli qdc nlc cost iterations");
}
