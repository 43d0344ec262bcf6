/* The files that come with the program, whether it is installed or runs from its build folder. */
#pragma once

#include "formats/exchange/es-import.h"

/* The data folder of the build that this program runs from, or NULL. The caller frees it. */
char *es_data_find_uninstalled(void);

/* Of GFile: the example jobs, by name. */
GPtrArray *es_data_list_examples(void);
gboolean es_data_is_example(GFile *file);
/* "Cul de sac" for cul-de-sac.easement. The caller frees it. */
char *es_data_name_example(GFile *file);

/* The file's name without its suffix. The caller frees it. */
char *es_file_stem(GFile *file);
/* By its suffix, or else by how it begins. */
gboolean es_file_has_format(GFile *file, EsFormat format);
