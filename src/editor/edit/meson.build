editor_sources += files(
  'eg-commands.c',
  'eg-edit.c',
  'eg-editor.c',
  'eg-properties.c',
)
