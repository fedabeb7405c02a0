config = configuration_data()
config.set_quoted('EG_APP_ID', app_id)
config.set_quoted('EG_VERSION', meson.project_version())
config.set_quoted('EG_DATA_DIR', get_option('prefix') / get_option('datadir'))
configure_file(output: 'eg-config.h', configuration: config)
config_dep = declare_dependency(include_directories: '.')

# Each layer sees only the headers of the layers that it depends on.
subdir('base')
subdir('model')
subdir('solver')
subdir('document')
subdir('formats')
subdir('figure')
subdir('cli')
if get_option('window')
  subdir('editor')
  subdir('app')
endif
