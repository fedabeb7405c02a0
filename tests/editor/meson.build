test_names = [
  'answers',
  'commands',
  'fields',
  'gestures',
  'history',
  'profile-commands',
  'properties',
  'storage',
  'studies',
]
