formats_sources += files(
  'eg-simbench-elements.c',
  'eg-simbench-grid.c',
  'eg-simbench-reader.c',
)
