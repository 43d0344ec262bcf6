sheets_sources += files(
  'es-link-text.c',
  'es-links-edit.c',
  'es-links-walk.c',
  'es-links.c',
)
