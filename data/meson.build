datadir = get_option('datadir')

install_subdir('examples', install_dir: datadir / 'equigrid')

if get_option('window')
  schemas = gnome.compile_schemas(build_by_default: true, depend_files: app_id + '.gschema.xml')
  install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0' / 'schemas')
endif
