test_names = [
  'encodings',
  'file-set',
  'foreign',
  'graphml',
  'limits',
  'matpower',
  'mutations',
  'pandapower',
  'table',
  'technology',
]
