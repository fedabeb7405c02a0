figure_sources += files(
  'eg-palette.c',
  'eg-path.c',
  'eg-scene.c',
  'eg-typesetter.c',
)
