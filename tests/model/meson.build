test_names = [
  'flow',
  'item-text',
  'problem',
  'profiles',
  'supply',
]
