formats_sources += files(
  'es-file-write.c',
  'es-file.c',
)
