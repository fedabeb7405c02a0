figure_sources += files(
  'eg-abridgement.c',
  'eg-caption.c',
  'eg-drawing.c',
  'eg-label-spots.c',
  'eg-labels.c',
  'eg-legend.c',
  'eg-link-drawing.c',
  'eg-repeats.c',
  'eg-site-drawing.c',
)
