editor_sources += files(
  'eg-draft.c',
  'eg-project.c',
  'eg-storage.c',
)
