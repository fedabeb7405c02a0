test_env = environment({
  'G_DEBUG': 'fatal-warnings',
  'G_SLICE': 'always-malloc',
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'GIO_USE_VFS': 'local',
  'GSETTINGS_BACKEND': 'memory',
  'LANGUAGE': '',
  'LC_ALL': 'C.UTF-8',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'leaks.supp',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
  'EG_TEST_EXAMPLES': meson.project_source_root() / 'data' / 'examples',
  'EG_TEST_CLI': cli.full_path(),
})

support_deps = [figure_dep, formats_dep, gio_dep, json_dep]
support_lib = static_library('support',
  'support/eg-families.c',
  'support/eg-oracle.c',
  'support/eg-sharing-oracle.c',
  'support/eg-test.c',
  dependencies: support_deps,
)
support_dep = declare_dependency(link_with: support_lib, include_directories: 'support', dependencies: support_deps)

driver_lib = static_library('driver', 'support/eg-window-driver.c', dependencies: support_dep)
driver_dep = declare_dependency(link_with: driver_lib)

# Without ThreadSanitizer it is only compiled, so that it does not rot.
hand_offs_lib = static_library('hand-offs', 'support/eg-hand-offs.c', dependencies: gio_dep)
hand_offs_dep = []
if get_option('b_sanitize') == 'thread'
  wrap_args = []
  foreach name : ['task_run_in_thread', 'task_return_boolean', 'task_return_error', 'task_propagate_boolean',
                  'thread_pool_new', 'thread_pool_push', 'thread_pool_free', 'atomic_rc_box_release_full',
                  'mutex_lock', 'mutex_unlock', 'once_init_enter', 'once_init_leave']
    wrap_args += '-Wl,--wrap=g_' + name
  endforeach
  hand_offs_dep = declare_dependency(link_whole: hand_offs_lib, link_args: wrap_args)
  test_env.set('TSAN_OPTIONS', 'ignore_noninstrumented_modules=1:suppressions=' + meson.current_source_dir() / 'threads.supp')
endif

# By folder: what its tests need. Each file test-NAME.c there is listed in the folder's meson.build.
suites = {'base': [], 'model': [], 'solver': [], 'formats': [], 'figure': [xml_dep], 'cli': []}
programs = [cli, translations[0]]
data_files = []

if get_option('window')
  programs += [app, schemas, desktop_file, metainfo]
  data_files += [desktop_file.full_path(), metainfo.full_path()]
  test_env.set('EG_TEST_APP', app.full_path())
  test_env.set('GSETTINGS_SCHEMA_DIR', meson.project_build_root() / 'data')
  probe_lib = static_library('probe', 'support/eg-window-probe.c', dependencies: [support_dep, app_dep])
  probe_dep = declare_dependency(link_with: probe_lib)
  suites += {'editor': [editor_dep], 'app': [probe_dep, app_dep, driver_dep]}
endif

with_display = find_program('..' / 'tools' / 'with-display')

foreach suite, suite_deps : suites
  subdir(suite)
  foreach name : test_names
    program = executable('test-@0@-@1@'.format(suite, name), suite / 'test-' + name + '.c',
      dependencies: [support_dep, hand_offs_dep, suite_deps],
    )
    test(name, suite == 'app' ? with_display : program,
      args: suite == 'app' ? [program] : [],
      suite: suite,
      env: test_env,
      protocol: 'tap',
      depends: programs,
      timeout: 150,
      priority: suite == 'app' ? 1 : 0,
    )
  endforeach
endforeach

test('page', find_program('web' / 'test_page.py'), suite: 'web', env: test_env, depends: cli, timeout: 300)

test('released', find_program('released' / 'test_released.py'), suite: 'cli', env: test_env, depends: cli, timeout: 150)

test('data', find_program('data' / 'test-data'),
  args: [cli.full_path(), data_files],
  suite: 'data',
  env: test_env,
  protocol: 'tap',
  depends: programs,
)

# Without libFuzzer they are only compiled, so that they do not rot.
foreach format : ['graphml', 'matpower', 'opendss', 'pandapower', 'profiles', 'table']
  build_target('fuzz-' + format, 'fuzz' / 'fuzz-reader.c',
    target_type: get_option('fuzzers') ? 'executable' : 'static_library',
    c_args: '-DFORMAT="@0@"'.format(format),
    link_args: '-fsanitize=fuzzer',
    dependencies: formats_dep,
  )
endforeach

foreach format, source : {'ding0': 'folder', 'pypsa': 'folder', 'simbench': 'folder', 'workbook': 'workbook'}
  build_target('fuzz-' + format, 'fuzz' / 'fuzz-' + source + '.c',
    target_type: get_option('fuzzers') ? 'executable' : 'static_library',
    link_args: '-fsanitize=fuzzer',
    dependencies: formats_dep,
  )
endforeach
