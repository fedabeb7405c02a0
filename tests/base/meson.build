test_names = [
  'amount',
  'file',
  'number-format',
  'quantity',
  'write',
]
