test_names = [
  'charts',
  'composition',
  'explanations',
  'labels',
  'layout',
  'pictograms',
  'pictures',
  'report',
  'site',
]
