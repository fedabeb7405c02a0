formats_sources += files(
  'eg-matlab-expression.c',
  'eg-matlab-lexer.c',
  'eg-matpower-reader.c',
  'eg-matpower-script.c',
  'eg-matrix.c',
)
