figure_sources += files(
  'eg-page-setup.c',
  'eg-paint-cairo.c',
  'eg-paint-file.c',
  'eg-paint-image.c',
  'eg-paint-svg.c',
  'eg-paint-tikz.c',
  'eg-picture.c',
  'eg-tex-image.c',
  'eg-tex.c',
)
