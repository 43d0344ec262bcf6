foreach name : ['file', 'job-file', 'job-refusals']
  test(
    'formats-' + name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: [formats_dep, test_jobs_dep]),
    kwargs: tap,
  )
endforeach
