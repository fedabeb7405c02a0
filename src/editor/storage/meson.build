editor_sources += files(
  'eg-draft.c',
  'eg-export.c',
  'eg-project.c',
  'eg-storage-files.c',
  'eg-storage.c',
)
