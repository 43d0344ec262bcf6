foreach name : ['drafts', 'lists', 'open-sheet']
  test(
    'viewmodel-' + name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: viewmodel_dep),
    depends: schemas,
    kwargs: tap,
  )
endforeach

subdir('job')
