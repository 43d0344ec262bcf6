#include "formats/job/es-bytes.h"

#include <string.h>
#include <sys/mman.h>

#define LARGE_PAGE ((gsize) 2 << 20)
#define EACH_BYTE G_GUINT64_CONSTANT(0x0101010101010101)

gsize
es_count_bytes(const char *data, gsize size, char byte)
{
    /* A count that fits in a byte lets the compiler add up many bytes at once. */
    static const gsize RUN = 240;
    gsize count = 0;
    gsize i = 0;

    for (; i + RUN <= size; i += RUN) {
        guint8 in_run = 0;

        for (gsize j = 0; j < RUN; j++)
            in_run = (guint8) (in_run + (data[i + j] == byte));
        count += in_run;
    }
    for (; i < size; i++)
        count += data[i] == byte;
    return count;
}

gsize
es_measure_utf8(const char *data, gsize size)
{
    gsize done = 0;

    while (done < size) {
        const char *stop;
        guint64 word;

        for (; done + sizeof word <= size; done += sizeof word) {
            memcpy(&word, data + done, sizeof word);
            if (((word - EACH_BYTE) | word) & EACH_BYTE * 0x80)
                break;
        }
        /* Long enough to hold a whole character, wherever in the word that starts. */
        g_utf8_validate_len(data + done, MIN(size - done, 2 * sizeof word), &stop);
        if (stop == data + done)
            break;
        done = (gsize) (stop - data);
    }
    return done;
}

void
es_prepare_to_fill(void *memory, gsize size)
{
#ifdef MADV_HUGEPAGE
    gsize skipped = -GPOINTER_TO_SIZE(memory) % LARGE_PAGE;

    if (size > 4 * LARGE_PAGE)
        madvise((char *) memory + skipped, (size - skipped) / LARGE_PAGE * LARGE_PAGE,
                MADV_HUGEPAGE);
#endif
}
