formats_sources += files(
  'eg-bus-parts.c',
  'eg-link-record.c',
  'eg-map-positions.c',
  'eg-parallel-links.c',
  'eg-record.c',
  'eg-settle.c',
  'eg-settling.c',
  'eg-states.c',
  'eg-unused-data.c',
)
