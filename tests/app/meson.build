test_names = [
  'canvas',
  'configurations',
  'drawing',
  'errands',
  'lifecycle',
  'notes',
  'panels',
  'saving',
  'scenarios',
  'sizes',
  'window',
]
