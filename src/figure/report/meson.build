figure_sources += files(
  'eg-feeders.c',
  'eg-pages.c',
  'eg-report-appendix.c',
  'eg-report-sections.c',
  'eg-report.c',
  'eg-web-choices.c',
  'eg-web-data.c',
  'eg-web-map.c',
  'eg-web-page.c',
  'eg-web-shapes.c',
)

figure_sources += gnome.compile_resources('eg-web-resources', 'web.gresource.xml', c_name: 'eg_web')
