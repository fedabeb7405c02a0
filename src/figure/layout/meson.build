figure_sources += files(
  'eg-comb.c',
  'eg-fishbone.c',
  'eg-layout-arrange.c',
  'eg-layout-complete.c',
  'eg-layout.c',
  'eg-obstacles.c',
  'eg-skeleton.c',
  'eg-ties.c',
)
