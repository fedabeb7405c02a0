app_sources += files(
  'eg-factor-list.c',
  'eg-scenario-page.c',
  'eg-scenario-strip.c',
  'eg-series-page.c',
)
