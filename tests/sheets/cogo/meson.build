foreach name : ['closure', 'curve-elements']
  test(
    'cogo-' + name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: sheets_dep),
    kwargs: tap,
  )
endforeach
