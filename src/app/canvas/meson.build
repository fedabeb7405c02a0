app_sources += files(
  'eg-canvas-camera.c',
  'eg-canvas-editor-form.c',
  'eg-canvas-editor-keys.c',
  'eg-canvas-editor-pointer.c',
  'eg-canvas-editor.c',
  'eg-canvas.c',
  'eg-finder.c',
  'eg-minimap.c',
  'eg-navigation.c',
  'eg-quick-edit.c',
  'eg-shelf.c',
)
