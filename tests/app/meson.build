test_names = [
  'canvas',
  'configurations',
  'desktop',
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
