foreach name : ['job-page', 'exchange-dialogs']
  test(
    name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: [display_test_dep, test_ground_dep]),
    kwargs: tap,
  )
endforeach
