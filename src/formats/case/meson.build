formats_sources += files(
  'eg-case-builder.c',
  'eg-case-map.c',
  'eg-case-parallels.c',
  'eg-case-spares.c',
)
