formats_sources += files(
  'eg-controls.c',
  'eg-decode.c',
  'eg-field-reader.c',
  'eg-heading.c',
  'eg-input.c',
  'eg-json-parser.c',
  'eg-json-writer.c',
  'eg-name-index.c',
  'eg-reading.c',
  'eg-technology-words.c',
  'eg-vocabulary.c',
)
