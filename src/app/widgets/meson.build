app_sources += files(
  'eg-banner.c',
  'eg-dialogs.c',
  'eg-entry.c',
  'eg-index-list.c',
  'eg-kind-picker.c',
  'eg-narrow-bin.c',
  'eg-rows.c',
  'eg-settings.c',
  'eg-split-layout.c',
  'eg-technology-icon.c',
  'eg-widgets.c',
)
