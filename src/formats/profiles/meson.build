formats_sources += files(
  'eg-profile-axis.c',
  'eg-profile-columns.c',
  'eg-profile-downloads.c',
  'eg-profile-layout.c',
  'eg-profile-merge.c',
  'eg-profile-names.c',
  'eg-profile-plain.c',
  'eg-profile-reader.c',
  'eg-profile-sheets.c',
  'eg-profile-times.c',
  'eg-sheet.c',
  'eg-stamp.c',
)
