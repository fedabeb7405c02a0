app_sources += files(
  'eg-export-dialog.c',
  'eg-export-preview.c',
  'eg-presentation.c',
  'eg-send.c',
)
