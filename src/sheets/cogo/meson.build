sheets_sources += files(
  'es-arc-elements.c',
  'es-arc-working.c',
  'es-call-tables.c',
  'es-call-text.c',
  'es-closure-working.c',
  'es-closure.c',
  'es-cogo-working.c',
  'es-intersection.c',
)

sheet_ids = [
  'inverse',
  'forward',
  'bearing-bearing',
  'bearing-distance',
  'distance-distance',
  'circular-curve',
  'traverse',
]
