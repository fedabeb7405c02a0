editor_sources += files(
  'eg-answers.c',
  'eg-slide-deck.c',
  'eg-slide.c',
  'eg-studies.c',
)
