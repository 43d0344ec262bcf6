foreach name : ['parcel-sheet', 'description', 'map-check']
  test(
    'sheets-' + name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: [sheets_dep, test_jobs_dep]),
    kwargs: tap,
  )
endforeach
