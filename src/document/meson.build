document_lib = static_library('document',
  'eg-document.c',
  'eg-foreign.c',
  'eg-patch.c',
  'eg-selection.c',
  dependencies: model_dep,
)
document_dep = declare_dependency(link_with: document_lib, include_directories: '.', dependencies: model_dep)
