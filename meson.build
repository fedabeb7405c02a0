project('equigrid', 'c',
  version: '0.2.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=debugoptimized'],
)

app_id = 'org.equigrid.Equigrid'
cc = meson.get_compiler('c')
gnome = import('gnome')
i18n = import('i18n')

glib_dep = dependency('glib-2.0', version: '>= 2.74')
gio_dep = dependency('gio-2.0', version: '>= 2.74')
gmp_dep = dependency('gmp')
math_dep = cc.find_library('m', required: false)
xml_dep = dependency('libxml-2.0', version: '>= 2.9')
json_dep = dependency('json-glib-1.0', version: '>= 1.6')
archive_dep = dependency('libarchive', version: '>= 3.6')
pixbuf_dep = dependency('gdk-pixbuf-2.0', version: '>= 2.42')
pangocairo_dep = dependency('pangocairo', version: '>= 1.50')
if get_option('window')
  gtk_dep = dependency('gtk4', version: '>= 4.8')
  adwaita_dep = dependency('libadwaita-1', version: '>= 1.2')
endif

add_project_arguments(
  '-D_XOPEN_SOURCE=700',
  '-DG_LOG_DOMAIN="Equigrid"',
  '-DGETTEXT_PACKAGE="equigrid"',
  # Pinned to Debian 12: newer API is refused, and newer deprecations stay quiet.
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  cc.get_supported_arguments(
    '-Wno-unused-parameter',
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wvla',
    '-Wwrite-strings',
  ),
  language: 'c',
)

subdir('po')
subdir('data')
if get_option('window')
  subdir('ui')
endif
subdir('src')
if get_option('tests')
  subdir('tests')
  subdir('benchmarks')
endif
