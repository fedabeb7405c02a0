formats_sources += files(
  'eg-csv-parser.c',
  'eg-csv-writer.c',
  'eg-table-layout.c',
  'eg-table-reader.c',
  'eg-table-rows.c',
  'eg-table-survey.c',
  'eg-table-writer.c',
)
