/* Writes the steps of a time study as they are solved, since the study does not keep each source's
 * output. */
#pragma once

#include "eg-csv-writer.h"
#include "eg-json-writer.h"
#include "eg-study.h"

typedef struct
{
  const EgNetwork *network;
  const EgProfiles *series;
  EgJsonWriter json; /* each has no text unless it was begun */
  EgCsvWriter csv;
} EgStepWriters;

/* Borrows both. It writes nothing until a format is begun. */
EgStepWriters eg_step_writers_start (const EgNetwork *network, const EgProfiles *series);
void eg_step_writers_clear (EgStepWriters *self);

void eg_step_writers_begin_json (EgStepWriters *self);
void eg_step_writers_begin_csv (EgStepWriters *self, EgCsvDialect dialect);

/* For eg_study_run_over(). @self must stay where it is. */
EgStepListener eg_step_writers_get_listener (EgStepWriters *self);

GBytes *eg_step_writers_finish_json (EgStepWriters *self, const EgStudy *study);
GBytes *eg_step_writers_finish_csv (EgStepWriters *self, const EgStudy *study);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgStepWriters, eg_step_writers_clear)
