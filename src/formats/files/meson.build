formats_sources += files(
  'eg-disk-files.c',
  'eg-file-set.c',
)
