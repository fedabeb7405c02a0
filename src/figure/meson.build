figure_sources = []
subdir('charts')
subdir('compose')
subdir('diagram')
subdir('drawing')
subdir('layout')
subdir('paint')
subdir('report')
subdir('scene')
subdir('site')

figure_folders = include_directories('scene', 'site', 'layout', 'diagram', 'drawing', 'paint', 'compose', 'charts', 'report')
figure_deps = [document_dep, solver_dep, gio_dep, pangocairo_dep, pixbuf_dep]
figure_lib = static_library('figure',
  figure_sources,
  include_directories: figure_folders,
  dependencies: figure_deps,
)
figure_dep = declare_dependency(link_with: figure_lib, include_directories: figure_folders, dependencies: figure_deps)
