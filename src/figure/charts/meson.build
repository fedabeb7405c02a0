figure_sources += files(
  'eg-time-axis.c',
  'eg-time-buckets.c',
  'eg-time-chart.c',
  'eg-time-legend.c',
)
