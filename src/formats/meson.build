formats_sources = files('eg-holdings.c', 'eg-read.c')
subdir('archive')
subdir('case')
subdir('common')
subdir('ding0')
subdir('files')
subdir('folder')
subdir('graphml')
subdir('matpower')
subdir('opendss')
subdir('pandapower')
subdir('profiles')
subdir('pypsa')
subdir('records')
subdir('results')
subdir('simbench')
subdir('table')
subdir('workbook')

formats_folders = include_directories(
  '.',
  'archive',
  'case',
  'common',
  'ding0',
  'files',
  'folder',
  'graphml',
  'matpower',
  'opendss',
  'pandapower',
  'profiles',
  'pypsa',
  'records',
  'results',
  'simbench',
  'table',
  'workbook',
)
formats_lib = static_library('formats',
  formats_sources,
  include_directories: formats_folders,
  dependencies: [document_dep, solver_dep, xml_dep, json_dep, archive_dep],
)
formats_dep = declare_dependency(link_with: formats_lib, include_directories: formats_folders, dependencies: [document_dep, solver_dep])
