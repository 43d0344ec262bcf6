test(
  'sheets-links',
  executable('test-links', 'test-links.c', dependencies: [sheets_dep, test_jobs_dep]),
  kwargs: tap,
)
