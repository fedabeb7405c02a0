editor_sources += files(
  'eg-backdrop.c',
  'eg-gesture.c',
  'eg-overlay.c',
  'eg-pick.c',
)
