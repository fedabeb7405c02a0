editor_sources += files(
  'eg-commands.c',
  'eg-edit.c',
  'eg-editor.c',
  'eg-group.c',
  'eg-properties.c',
  'eg-site-commands.c',
  'eg-spot.c',
)
