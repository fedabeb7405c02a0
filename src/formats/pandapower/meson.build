formats_sources += files(
  'eg-data-frame-layouts.c',
  'eg-data-frame.c',
  'eg-json-walk.c',
  'eg-pandapower-branches.c',
  'eg-pandapower-buses.c',
  'eg-pandapower-elements.c',
  'eg-pandapower-profiles.c',
  'eg-pandapower-reader.c',
  'eg-pandapower-rest.c',
  'eg-pandapower-store.c',
)
