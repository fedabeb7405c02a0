editor_sources += files(
  'eg-adding.c',
  'eg-backdrop.c',
  'eg-gesture.c',
  'eg-moving.c',
  'eg-name-search.c',
  'eg-overlay.c',
  'eg-pick.c',
  'eg-reshaping.c',
  'eg-ruler.c',
  'eg-tool.c',
)
