test_shapes = static_library('test-shapes', 'es-test-shapes.c', dependencies: geometry_dep)

foreach name : ['element', 'span', 'crossing', 'chain', 'hard-cases']
  test(
    'geometry-' + name,
    executable('test-' + name, f'test-@name@.c', link_with: test_shapes, dependencies: geometry_dep),
    suite: 'kernel',
    kwargs: tap,
  )
endforeach
