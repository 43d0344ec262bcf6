foreach name : ['format', 'parse']
  test(
    'notation-' + name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: notation_dep),
    kwargs: tap,
  )
endforeach
