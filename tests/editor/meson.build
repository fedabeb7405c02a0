test_names = [
  'answers',
  'commands',
  'fields',
  'gestures',
  'history',
  'properties',
  'storage',
  'studies',
]
