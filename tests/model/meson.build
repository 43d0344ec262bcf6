test_jobs_dep = declare_dependency(include_directories: include_directories('.'))

foreach name : ['point-set', 'alignment', 'stations', 'parcel', 'parcel-text', 'job', 'history']
  test(
    'model-' + name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: model_dep),
    kwargs: tap,
  )
endforeach
