figure_sources += files(
  'eg-image-file.c',
  'eg-image-tone.c',
  'eg-mipmap.c',
  'eg-pictogram.c',
  'eg-scale-bar.c',
  'eg-site-image.c',
)
