foreach name : ['arc-elements', 'calls', 'circular-curve', 'closure', 'extremes', 'intersections']
  test(
    'cogo-' + name,
    executable('test-' + name, 'test-' + name + '.c', 'es-test-cogo.c', dependencies: sheets_dep),
    kwargs: tap,
  )
endforeach
