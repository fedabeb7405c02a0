formats_sources += files(
  'eg-matlab-blocks.c',
  'eg-matlab-expression.c',
  'eg-matlab-lexer.c',
  'eg-matpower-reader.c',
  'eg-matpower-script.c',
  'eg-matpower-tables.c',
  'eg-matrix.c',
)
