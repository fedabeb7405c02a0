app_sources += files(
  'eg-field-grid.c',
  'eg-inspector.c',
  'eg-load-bars.c',
  'eg-node-table.c',
  'eg-plot.c',
  'eg-scoreboard.c',
  'eg-study-page.c',
  'eg-summary.c',
)
