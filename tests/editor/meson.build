test_names = [
  'answers',
  'commands',
  'fields',
  'gestures',
  'history',
  'storage',
  'studies',
]
