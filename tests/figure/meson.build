test_names = [
  'labels',
  'layout',
  'pictograms',
  'pictures',
  'report',
  'site',
]
