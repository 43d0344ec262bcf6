sheets_sources += files('es-worksheet-export.c')
