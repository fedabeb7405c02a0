formats_sources += files(
  'eg-disk-files.c',
  'eg-file-errors.c',
  'eg-file-set.c',
)
