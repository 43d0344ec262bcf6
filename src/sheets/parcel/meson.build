sheets_sources += files(
  'es-course.c',
  'es-deed-calls.c',
  'es-deed.c',
  'es-parcel-working.c',
  'es-segments.c',
)

sheet_ids = ['parcel', 'description', 'map-check']
