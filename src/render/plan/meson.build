render_sources += files(
  'es-job-book.c',
  'es-plan-alignment.c',
  'es-plan-frame.c',
  'es-plan-overlay.c',
  'es-plan-page.c',
  'es-plan-parcel.c',
  'es-plan-pis.c',
  'es-plan-points.c',
  'es-plan-results.c',
  'es-plan-stations.c',
  'es-plan.c',
  'es-point-listing.c',
)
