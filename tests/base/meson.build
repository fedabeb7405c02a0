test_names = [
  'amount',
  'file',
  'number-format',
  'quantity',
  'rational-store',
  'write',
]
