executable('figures', 'figures.c', dependencies: support_dep)

if get_option('window')
  executable('frames', 'frames.c', dependencies: [app_dep, support_dep])
endif
