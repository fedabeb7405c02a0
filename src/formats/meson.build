formats_sources = files('eg-holdings.c', 'eg-read.c')
subdir('archive')
subdir('case')
subdir('common')
subdir('files')
subdir('graphml')
subdir('matpower')
subdir('pandapower')
subdir('profiles')
subdir('results')
subdir('table')
subdir('workbook')

formats_folders = include_directories(
  '.',
  'archive',
  'case',
  'common',
  'files',
  'graphml',
  'matpower',
  'pandapower',
  'profiles',
  'results',
  'table',
  'workbook',
)
formats_lib = static_library('formats',
  formats_sources,
  include_directories: formats_folders,
  dependencies: [document_dep, solver_dep, xml_dep, json_dep, archive_dep],
)
formats_dep = declare_dependency(link_with: formats_lib, include_directories: formats_folders, dependencies: [document_dep, solver_dep])
