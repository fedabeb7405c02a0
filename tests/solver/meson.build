test_names = [
  'controlled',
  'enumeration',
  'exact',
  'passes',
  'reduction',
  'reference',
  'rings',
  'solve',
  'studies',
  'time',
  'verdict',
]
