figure_sources += files(
  'eg-chart-sheet.c',
  'eg-scenario-figure.c',
  'eg-time-axis.c',
  'eg-time-buckets.c',
  'eg-time-chart.c',
  'eg-time-figure.c',
  'eg-time-legend.c',
)
