figure_sources += files(
  'eg-course.c',
  'eg-diagram.c',
  'eg-landmarks.c',
  'eg-link-colours.c',
  'eg-link-stubs.c',
  'eg-spotlight.c',
  'eg-symbols.c',
  'eg-view.c',
)
