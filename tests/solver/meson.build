test_names = [
  'controlled',
  'enumeration',
  'exact',
  'passes',
  'reduction',
  'reference',
  'rings',
  'shedding',
  'solve',
  'studies',
  'time',
  'verdict',
]
