formats_sources += files(
  'eg-advice-json.c',
  'eg-plan-json.c',
  'eg-result-csv.c',
  'eg-result-json.c',
  'eg-step-writers.c',
)
