test_sheet = static_library('render-test-sheet', 'es-test-sheet.c', dependencies: render_dep)

foreach name : ['camera', 'painter', 'labels', 'drawing', 'book']
  test(
    'render-' + name,
    executable(
      'test-' + name,
      'test-' + name + '.c',
      link_with: test_sheet,
      dependencies: render_dep,
    ),
    kwargs: tap,
  )
endforeach

subdir('plan')
