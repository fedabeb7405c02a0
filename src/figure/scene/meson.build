figure_sources += files(
  'eg-palette.c',
  'eg-scene.c',
  'eg-typesetter.c',
)
