figure_sources += files(
  'eg-fishbone.c',
  'eg-layout-complete.c',
  'eg-layout.c',
  'eg-obstacles.c',
  'eg-skeleton.c',
  'eg-ties.c',
)
