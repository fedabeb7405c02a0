editor_folders = include_directories('edit', 'pointer', 'answers', 'storage')
editor_deps = [figure_dep, formats_dep, gio_dep]
editor_lib = static_library('editor',
  'answers/eg-answers.c',
  'answers/eg-export.c',
  'answers/eg-job.c',
  'answers/eg-slide-deck.c',
  'answers/eg-slide.c',
  'answers/eg-studies.c',
  'edit/eg-commands.c',
  'edit/eg-edit.c',
  'edit/eg-editor.c',
  'edit/eg-properties.c',
  'pointer/eg-backdrop.c',
  'pointer/eg-gesture.c',
  'pointer/eg-overlay.c',
  'pointer/eg-pick.c',
  'storage/eg-draft.c',
  'storage/eg-project.c',
  'storage/eg-storage.c',
  include_directories: editor_folders,
  dependencies: editor_deps,
)
editor_dep = declare_dependency(link_with: editor_lib, include_directories: editor_folders, dependencies: editor_deps)
