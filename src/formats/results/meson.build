formats_sources += files(
  'eg-result-csv.c',
  'eg-result-json.c',
  'eg-step-writers.c',
)
