app_sources = files('eg-application.c')
subdir('canvas')
subdir('moments')
subdir('output')
subdir('panels')
subdir('plan')
subdir('time')
subdir('widgets')
subdir('window')

app_folders = include_directories('.', 'widgets', 'canvas', 'plan', 'panels', 'moments', 'time', 'output', 'window')
app_deps = [config_dep, editor_dep, gtk_dep, adwaita_dep]
app_lib = static_library('app',
  app_sources,
  include_directories: app_folders,
  dependencies: app_deps,
)
app_dep = declare_dependency(link_with: app_lib, sources: resources, include_directories: app_folders, dependencies: app_deps)

app = executable('equigrid', 'main.c', dependencies: app_dep, install: true)
