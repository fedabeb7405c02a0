formats_sources += files(
  'eg-graphml-drawn.c',
  'eg-graphml-graphics.c',
  'eg-graphml-keys.c',
  'eg-graphml-parser.c',
  'eg-graphml-reader.c',
  'eg-graphml-writer.c',
  'eg-xml.c',
)
