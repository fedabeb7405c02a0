app_sources += files(
  'eg-welcome.c',
  'eg-window-actions.c',
  'eg-window-clipboard.c',
  'eg-window-edit.c',
  'eg-window-open.c',
  'eg-window-save.c',
  'eg-window-study.c',
  'eg-window-tools.c',
  'eg-window-view.c',
  'eg-window.c',
)
