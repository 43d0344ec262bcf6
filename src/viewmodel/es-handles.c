#include "viewmodel/es-handles.h"

const EsMark *
es_handles_find(const EsWorksheet *worksheet, const char *handle, int *view)
{
    for (guint i = 0; worksheet && handle && i < worksheet->views->len; i++) {
        const GPtrArray *marks = ((const EsView *) worksheet->views->pdata[i])->marks;

        for (guint j = 0; j < marks->len; j++) {
            const EsMark *mark = marks->pdata[j];

            if (g_strcmp0(mark->handle, handle) == 0) {
                *view = (int) i;
                return mark;
            }
        }
    }
    return NULL;
}

const char *
es_handles_next(const EsWorksheet *worksheet, const char *handle)
{
    gboolean passed = handle == NULL;

    for (guint i = 0; worksheet && i < worksheet->views->len; i++) {
        const GPtrArray *marks = ((const EsView *) worksheet->views->pdata[i])->marks;

        for (guint j = 0; j < marks->len; j++) {
            const EsMark *mark = marks->pdata[j];
            int view;

            if (es_handles_find(worksheet, mark->handle, &view) != mark)
                continue;
            if (passed)
                return mark->handle;
            passed = g_str_equal(mark->handle, handle);
        }
    }
    return NULL;
}
