test_names = [
  'configurations',
  'drawing',
  'errands',
  'lifecycle',
  'panels',
  'saving',
  'sizes',
  'window',
]
