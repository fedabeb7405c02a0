formats_sources += files(
  'eg-zip.c',
)
