model_lib = static_library('model',
  'eg-configuration.c',
  'eg-flow.c',
  'eg-item-text.c',
  'eg-network.c',
  'eg-objective.c',
  'eg-problem.c',
  'eg-supply.c',
  'eg-topology.c',
  dependencies: base_dep,
)
model_dep = declare_dependency(link_with: model_lib, include_directories: '.', dependencies: base_dep)
