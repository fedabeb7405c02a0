app_sources += files(
  'eg-time-panel.c',
  'eg-time-plot.c',
)
