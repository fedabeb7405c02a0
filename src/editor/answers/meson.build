editor_sources += files(
  'eg-adviser.c',
  'eg-answers.c',
  'eg-slide-deck.c',
  'eg-slide.c',
  'eg-studies.c',
)
