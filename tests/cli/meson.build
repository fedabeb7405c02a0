test_names = [
  'convert',
  'export',
  'solve',
  'study',
]
