test_names = [
  'canvas',
  'configurations',
  'drawing',
  'errands',
  'lifecycle',
  'panels',
  'saving',
  'scenarios',
  'sizes',
  'window',
]
