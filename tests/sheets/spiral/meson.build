test(
  'spiral-source',
  executable('test-spiral-source', 'test-spiral-source.c', dependencies: sheets_dep),
  kwargs: tap,
)
