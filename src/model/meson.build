model_deps = [glib_dep, gmp_dep, math_dep]
model_lib = static_library('model',
  'eg-amount.c',
  'eg-configuration.c',
  'eg-display.c',
  'eg-error.c',
  'eg-flow.c',
  'eg-network.c',
  'eg-objective.c',
  'eg-problem.c',
  'eg-quantity.c',
  'eg-rational.c',
  'eg-topology.c',
  'eg-write.c',
  dependencies: model_deps,
)
model_dep = declare_dependency(link_with: model_lib, include_directories: '.', dependencies: model_deps)
