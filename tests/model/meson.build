test_names = [
  'flow',
  'item-text',
  'problem',
  'supply',
]
