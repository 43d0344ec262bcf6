formats_sources += files(
  'es-file-write.c',
  'es-file.c',
  'es-job-reader.c',
  'es-job-schema.c',
  'es-job-writer.c',
  'es-json.c',
  'es-record-reader.c',
)
