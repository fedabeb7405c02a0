figure_sources += files(
  'eg-figure.c',
  'eg-load-chart.c',
  'eg-pages.c',
  'eg-report.c',
  'eg-study-figures.c',
)
