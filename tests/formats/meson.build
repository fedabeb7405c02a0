test_names = [
  'controls',
  'drawn',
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
