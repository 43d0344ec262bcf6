sheets_sources += files('es-closure.c', 'es-curve-elements.c')
