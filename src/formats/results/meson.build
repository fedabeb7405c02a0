formats_sources += files(
  'eg-result-csv.c',
  'eg-result-json.c',
)
