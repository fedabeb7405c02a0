formats_sources += files(
  'eg-folder-around.c',
  'eg-folder-build.c',
  'eg-folder-case.c',
  'eg-folder-profiles.c',
  'eg-folder-series.c',
  'eg-folder-table.c',
)
