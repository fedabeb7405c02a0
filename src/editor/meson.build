editor_sources = []
subdir('answers')
subdir('edit')
subdir('job')
subdir('pointer')
subdir('storage')

editor_folders = include_directories('edit', 'pointer', 'job', 'answers', 'storage')
editor_deps = [figure_dep, formats_dep, gio_dep]
editor_lib = static_library('editor',
  editor_sources,
  include_directories: editor_folders,
  dependencies: editor_deps,
)
editor_dep = declare_dependency(link_with: editor_lib, include_directories: editor_folders, dependencies: editor_deps)
