test_names = [
  'enumeration',
  'exact',
  'passes',
  'reduction',
  'reference',
  'rings',
  'solve',
  'studies',
  'verdict',
]
