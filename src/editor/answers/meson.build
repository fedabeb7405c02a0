editor_sources += files(
  'eg-answers.c',
  'eg-export.c',
  'eg-job.c',
  'eg-slide-deck.c',
  'eg-slide.c',
  'eg-studies.c',
)
