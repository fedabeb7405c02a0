formats_sources += files(
  'eg-cell-grid.c',
  'eg-cell-value.c',
  'eg-ods-reader.c',
  'eg-workbook.c',
  'eg-xlsx-book.c',
  'eg-xlsx-sheet.c',
  'eg-xlsx-writer.c',
)
