test_names = [
  'amount',
  'number-format',
  'quantity',
  'write',
]
