test_env = environment({
  'G_DEBUG': 'fatal-warnings',
  'G_SLICE': 'always-malloc',
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'GIO_USE_VFS': 'local',
  'GSETTINGS_BACKEND': 'memory',
  'LANGUAGE': '',
  'LC_ALL': 'C.UTF-8',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
  'EG_TEST_CLI': cli.full_path(),
})

support_deps = [formats_dep, gio_dep, json_dep]
support_lib = static_library('support',
  'support/eg-families.c',
  'support/eg-oracle.c',
  'support/eg-test.c',
  dependencies: support_deps,
)
support_dep = declare_dependency(link_with: support_lib, include_directories: 'support', dependencies: support_deps)

suites = {
  'model': [['amount', 'display', 'flow', 'problem', 'quantity'], []],
  'solver': [['enumeration', 'exact', 'solve'], []],
  'formats': [['graphml'], []],
  'cli': [['solve'], []],
}

foreach suite, content : suites
  foreach name : content[0]
    program = executable('test-@0@-@1@'.format(suite, name), suite / 'test-' + name + '.c',
      dependencies: [support_dep, content[1]],
    )
    test(name, program, suite: suite, env: test_env, protocol: 'tap', depends: cli, timeout: 300)
  endforeach
endforeach
