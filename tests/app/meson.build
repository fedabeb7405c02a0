test_names = [
  'drawing',
  'lifecycle',
  'panels',
  'saving',
  'window',
]
