foreach name : ['part-list', 'plan-pointer', 'point-list', 'importer']
  test(
    name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: [viewmodel_dep, test_ground_dep]),
    kwargs: tap,
  )
endforeach
