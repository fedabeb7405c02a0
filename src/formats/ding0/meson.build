formats_sources += files(
  'eg-ding0-elements.c',
  'eg-ding0-reader.c',
)
