resources = gnome.compile_resources('eg-resources', 'equigrid.gresource.xml',
  source_dir: meson.project_source_root() / 'data',
  c_name: 'eg',
)
