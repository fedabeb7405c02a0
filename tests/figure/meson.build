test_names = [
  'labels',
  'layout',
  'pictures',
  'report',
  'site',
]
