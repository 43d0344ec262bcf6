#include "formats/exchange/es-encoding.h"

#include "formats/job/es-bytes.h"

#include <string.h>

#define SNIFFED_BYTES 4096
/* Old data collectors end a file with it. */
#define END_OF_FILE '\x1a'
#define REPLACEMENT 0xfffd

typedef enum {
    WIDE_NOT,
    WIDE_LITTLE,
    WIDE_BIG,
} Wide;

static Wide
sniff_utf16(const guchar *data, gsize size)
{
    gsize zeros[2] = { 0, 0 };
    gsize count = MIN(size, SNIFFED_BYTES);

    if (size < 2)
        return WIDE_NOT;
    if (data[0] == 0xff && data[1] == 0xfe)
        return WIDE_LITTLE;
    if (data[0] == 0xfe && data[1] == 0xff)
        return WIDE_BIG;
    for (gsize i = 0; i < count; i++)
        zeros[i % 2] += data[i] == 0;
    if (zeros[1] > count / 4 && zeros[0] <= count / 32)
        return WIDE_LITTLE;
    return zeros[0] > count / 4 && zeros[1] <= count / 32 ? WIDE_BIG : WIDE_NOT;
}

static gunichar
unit_at(const guchar *data, Wide wide)
{
    return wide == WIDE_BIG ? data[0] * 256U + data[1] : data[1] * 256U + data[0];
}

static GString *
new_text(gsize size)
{
    GString *text = g_string_sized_new(size);

    es_prepare_to_fill(text->str, text->allocated_len);
    return text;
}

/* Unlike g_convert(), this goes on past damage, such as half a pair at a cut. */
static GString *
decode_utf16(const guchar *data, gsize size, Wide wide)
{
    GString *text = new_text(size / 2);

    for (gsize i = 0; i + 2 <= size; i += 2) {
        gunichar c = unit_at(data + i, wide);
        gunichar next;

        if (c > 0 && c < 0x80 && text->len + 1 < text->allocated_len) {
            text->str[text->len++] = (char) c;
            continue;
        }
        next = i + 4 <= size ? unit_at(data + i + 2, wide) : 0;
        if ((c & 0xfc00) == 0xd800 && (next & 0xfc00) == 0xdc00) {
            c = 0x10000 + ((c & 0x3ff) << 10) + (next & 0x3ff);
            i += 2;
        }
        if (c != 0)
            g_string_append_unichar(text, g_unichar_validate(c) ? c : REPLACEMENT);
    }
    return text;
}

/* Windows-1252 is Latin-1 but for 0x80 to 0x9f. */
static gunichar
decode_legacy_byte(guchar byte, gunichar known[32])
{
    if (byte >= 0xa0)
        return byte;
    if (!known[byte - 0x80]) {
        g_autofree char *text =
            g_convert((const char *) &byte, 1, "UTF-8", "WINDOWS-1252", NULL, NULL, NULL);

        known[byte - 0x80] = text ? g_utf8_get_char(text) : REPLACEMENT;
    }
    return known[byte - 0x80];
}

/* Files that were joined together mix the two encodings, so valid UTF-8 is kept as it is. */
static GString *
decode_mixed(const char *data, gsize size, const char **encoding)
{
    GString *text = new_text(size + size / 16);
    gunichar known[32] = { 0 };

    for (const char *end = data + size; data < end;) {
        const char *stop = data + es_measure_utf8(data, end - data);

        g_string_append_len(text, data, stop - data);
        if (stop == end)
            break;
        if (*stop) {
            *encoding = "Windows-1252";
            g_string_append_unichar(text, decode_legacy_byte((guchar) *stop, known));
        }
        data = stop + 1;
    }
    return text;
}

static GBytes *
trim(GBytes *text)
{
    gsize size;
    const char *data = g_bytes_get_data(text, &size);
    gsize start = size >= 3 && memcmp(data, "\ufeff", 3) == 0 ? 3 : 0;

    while (size > start && data[size - 1] == END_OF_FILE)
        size--;
    return g_bytes_new_from_bytes(text, start, size - start);
}

GBytes *
es_encoding_decode(GBytes *bytes, const char **encoding)
{
    gsize size;
    gconstpointer data = g_bytes_get_data(bytes, &size);
    Wide wide = sniff_utf16(data, size);
    g_autoptr(GBytes) text = NULL;

    *encoding = wide == WIDE_NOT ? "UTF-8" : "UTF-16";
    if (wide != WIDE_NOT)
        text = g_string_free_to_bytes(decode_utf16(data, size, wide));
    else if (es_measure_utf8(data, size) == size)
        text = g_bytes_ref(bytes);
    else
        text = g_string_free_to_bytes(decode_mixed(data, size, encoding));
    return trim(text);
}

gboolean
es_encoding_is_binary(GBytes *text)
{
    gsize size;
    const char *data = g_bytes_get_data(text, &size);
    gsize count = MIN(size, SNIFFED_BYTES);
    gsize controls = 0;

    for (gsize i = 0; i < count; i++)
        controls += g_ascii_iscntrl(data[i]) && !g_ascii_isspace(data[i]);
    return controls * 32 > count;
}

gboolean
es_encoding_is_unlike_western(GBytes *text)
{
    gsize size;
    const guchar *data = g_bytes_get_data(text, &size);
    guint run = 0;

    /* Counts the characters, by their first bytes. */
    for (gsize i = 0; i < size && run < 4; i++)
        run = data[i] < 0x80 ? 0 : run + (data[i] >= 0xc0);
    return run == 4;
}

gsize
es_encoding_count_line_breaks(GBytes *text)
{
    gsize size;
    const char *data = g_bytes_get_data(text, &size);
    gsize count = es_count_bytes(data, size, '\n');

    return count > 0 ? count : es_count_bytes(data, size, '\r');
}
