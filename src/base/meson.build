base_deps = [config_dep, glib_dep, gmp_dep, math_dep]
base_lib = static_library('base',
  'eg-amount-cache.c',
  'eg-amount.c',
  'eg-error.c',
  'eg-file-identity.c',
  'eg-file.c',
  'eg-geometry.c',
  'eg-install.c',
  'eg-number-format.c',
  'eg-quantity.c',
  'eg-rational-store.c',
  'eg-rational.c',
  'eg-sort.c',
  'eg-write.c',
  dependencies: base_deps,
)
base_dep = declare_dependency(link_with: base_lib, include_directories: '.', dependencies: base_deps)
