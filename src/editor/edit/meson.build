editor_sources += files(
  'eg-commands.c',
  'eg-edit.c',
  'eg-editor.c',
  'eg-group.c',
  'eg-headings.c',
  'eg-profile-commands.c',
  'eg-properties.c',
  'eg-site-commands.c',
  'eg-spot.c',
  'eg-usual-profiles.c',
)
