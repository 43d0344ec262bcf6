formats_sources += files(
  'es-bytes.c',
  'es-file-write.c',
  'es-file.c',
  'es-job-reader.c',
  'es-job-schema.c',
  'es-job-writer.c',
  'es-json-skim.c',
  'es-json.c',
  'es-record-reader.c',
)
