formats_sources += files(
  'eg-pypsa-branches.c',
  'eg-pypsa-components.c',
  'eg-pypsa-elements.c',
  'eg-pypsa-reader.c',
  'eg-pypsa-snapshots.c',
)
