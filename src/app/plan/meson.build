app_sources += files(
  'eg-advice-card.c',
  'eg-plan-card.c',
)
