formats_sources += files(
  'eg-data-frame.c',
  'eg-pandapower-branches.c',
  'eg-pandapower-buses.c',
  'eg-pandapower-reader.c',
)
