figure_sources += files(
  'eg-figure.c',
  'eg-fitting.c',
  'eg-load-chart.c',
  'eg-study-figures.c',
)
