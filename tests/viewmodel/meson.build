foreach name : ['drafts', 'lists', 'open-sheet']
  test(
    'viewmodel-' + name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: viewmodel_dep),
    kwargs: tap,
  )
endforeach

subdir('job')
