test_names = [
  'composition',
  'explanations',
  'labels',
  'layout',
  'pictograms',
  'pictures',
  'report',
  'site',
]
