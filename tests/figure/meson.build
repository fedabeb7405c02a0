test_names = [
  'composition',
  'labels',
  'layout',
  'pictograms',
  'pictures',
  'report',
  'site',
]
