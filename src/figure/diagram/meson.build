figure_sources += files(
  'eg-caption.c',
  'eg-course.c',
  'eg-diagram.c',
  'eg-drawing.c',
  'eg-labels.c',
  'eg-legend.c',
  'eg-link-stubs.c',
  'eg-site-drawing.c',
  'eg-spotlight.c',
  'eg-symbols.c',
  'eg-view.c',
)
