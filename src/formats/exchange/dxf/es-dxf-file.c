/* The tables, blocks and objects that CAD programs need to find in a drawing. */
#include "formats/exchange/dxf/es-dxf-file.h"

#include "model/es-exact-number.h"

/* Handles that the frame refers to. The others are counted from FIRST_FREE_HANDLE. */
#define MODEL_SPACE "1"
#define PAPER_SPACE "2"
#define ROOT "3"
#define GROUPS "4"
#define PLOT_STYLES "5"
#define PLOT_STYLE "6"
#define FIRST_FREE_HANDLE 0x10
/* The header must name a handle past all that follow, before they are counted. */
#define HANDLE_SEED "10000000"

static const struct {
    const char *name;
    guint color; /* AutoCAD's index */
} layers[] = {
    [ES_DXF_POINTS] = { "POINTS", 7 },
    [ES_DXF_POINT_NAMES] = { "POINT-NAMES", 7 },
    [ES_DXF_POINT_ELEVATIONS] = { "POINT-ELEVATIONS", 32 },
    [ES_DXF_POINT_DESCRIPTIONS] = { "POINT-DESCRIPTIONS", 92 },
    [ES_DXF_ALIGNMENTS] = { "ALIGNMENTS", 1 },
    [ES_DXF_ALIGNMENT_NAMES] = { "ALIGNMENT-NAMES", 1 },
    [ES_DXF_OFFSETS] = { "OFFSETS", 6 },
    [ES_DXF_STATIONS] = { "STATIONS", 8 },
    [ES_DXF_KEY_POINTS] = { "KEY-POINTS", 7 },
    [ES_DXF_PARCELS] = { "PARCELS", 150 },
    [ES_DXF_PARCEL_NAMES] = { "PARCEL-NAMES", 150 },
};

static void
put_code(EsDxf *self, int code)
{
    const char digits[] = { " 123456789"[code / 100],
                            (code < 10 ? " " : "0123456789")[code / 10 % 10],
                            "0123456789"[code % 10], '\n' };

    g_string_append_len(self->sink->text, digits, sizeof digits);
}

void
es_dxf_put(EsDxf *self, int code, const char *value)
{
    put_code(self, code);
    g_string_append(self->sink->text, value);
    g_string_append_c(self->sink->text, '\n');
}

void
es_dxf_put_number(EsDxf *self, int code, double value)
{
    put_code(self, code);
    es_exact_number_append(self->sink->text, value + 0.0);
    g_string_append_c(self->sink->text, '\n');
}

void
es_dxf_put_place(EsDxf *self, int code, EsVec place)
{
    es_dxf_put_number(self, code, place.x);
    es_dxf_put_number(self, code + 10, place.y);
}

/* Each of `pairs` is a code, a space and a value, and ends in a bar. */
static void
put_all(EsDxf *self, const char *pairs)
{
    g_auto(GStrv) list = g_strsplit(pairs, "|", -1);

    for (GStrv pair = list; *pair && **pair; pair++)
        es_dxf_put(self, (int) g_ascii_strtoll(*pair, NULL, 10), strchr(*pair, ' ') + 1);
}

static void
put_handle(EsDxf *self, int code, guint handle)
{
    char text[16];

    g_snprintf(text, sizeof text, "%X", handle);
    es_dxf_put(self, code, text);
}

static void
put_object(EsDxf *self, const char *type, const char *owner, const char *layer)
{
    es_dxf_put(self, 0, type);
    put_handle(self, 5, ++self->handle);
    es_dxf_put(self, 330, owner);
    es_dxf_put(self, 100, "AcDbEntity");
    es_dxf_put(self, 8, layer);
}

void
es_dxf_put_entity(EsDxf *self, const char *type, const char *subclass, EsDxfLayer layer)
{
    put_object(self, type, MODEL_SPACE, layers[layer].name);
    es_dxf_put(self, 100, subclass);
}

static void
write_header(EsDxf *self, EsBox extent, double point_size)
{
    static const guint units[] = {
        [ES_UNIT_FOOT] = 2, [ES_UNIT_US_FOOT] = 21, [ES_UNIT_METRE] = 6
    };
    EsUnit unit = es_job_get_unit(self->sink->job);

    put_all(self, "0 SECTION|2 HEADER|9 $ACADVER|1 AC1021|9 $DWGCODEPAGE|3 ANSI_1252|"
                  "9 $HANDSEED|5 " HANDLE_SEED "|9 $LUNITS|70 2|9 $LUPREC|70 4|9 $INSUNITS|");
    es_dxf_put_number(self, 70, units[unit]);
    es_dxf_put(self, 9, "$MEASUREMENT");
    es_dxf_put_number(self, 70, unit == ES_UNIT_METRE);
    es_dxf_put(self, 9, "$EXTMIN");
    es_dxf_put_place(self, 10, extent.min);
    put_all(self, "30 0|9 $EXTMAX|");
    es_dxf_put_place(self, 10, extent.max);
    put_all(self, "30 0|9 $PDMODE|70 3|9 $PDSIZE|");
    es_dxf_put_number(self, 40, point_size);
    put_all(self, "0 ENDSEC|0 SECTION|2 CLASSES|0 ENDSEC|");
}

typedef struct {
    EsDxf *dxf;
    const char *type;
    const char *subclass;
    guint handle;
} Table;

static Table
open_table(EsDxf *self, const char *type, const char *subclass, guint count)
{
    es_dxf_put(self, 0, "TABLE");
    es_dxf_put(self, 2, type);
    put_handle(self, 5, ++self->handle);
    put_all(self, "330 0|100 AcDbSymbolTable|");
    es_dxf_put_number(self, 70, count);
    return (Table){ self, type, subclass, self->handle };
}

/* `handle` is NULL for the next free one. */
static void
add_record(const Table *table, const char *handle, const char *name, const char *pairs)
{
    EsDxf *self = table->dxf;
    int code = g_str_equal(table->type, "DIMSTYLE") ? 105 : 5;

    es_dxf_put(self, 0, table->type);
    if (handle)
        es_dxf_put(self, code, handle);
    else
        put_handle(self, code, ++self->handle);
    put_handle(self, 330, table->handle);
    es_dxf_put(self, 100, "AcDbSymbolTableRecord");
    es_dxf_put(self, 100, table->subclass);
    es_dxf_put(self, 2, name);
    put_all(self, pairs);
}

static void
write_view(EsDxf *self, EsBox extent)
{
    Table table = open_table(self, "VPORT", "AcDbViewportTableRecord", 1);
    EsVec size = es_vec_sub(extent.max, extent.min);

    add_record(&table, NULL, "*Active", "70 0|10 0|20 0|11 1|21 1|");
    es_dxf_put_place(self, 12, es_vec_lerp(extent.min, extent.max, 0.5));
    put_all(self, "16 0|26 0|36 1|17 0|27 0|37 0|");
    es_dxf_put_number(self, 40, fmax(size.y, size.x / 1.5));
    put_all(self, "41 1.5|42 50|72 1000|0 ENDTAB|");
}

static void
write_layers(EsDxf *self)
{
    static const char *const line_types[] = { "ByBlock", "ByLayer", "Continuous" };
    static const char *const plain = "6 Continuous|370 -3|390 " PLOT_STYLE "|";
    Table table = open_table(self, "LTYPE", "AcDbLinetypeTableRecord", G_N_ELEMENTS(line_types));

    for (gsize i = 0; i < G_N_ELEMENTS(line_types); i++)
        add_record(&table, NULL, line_types[i], "70 0|3 |72 65|73 0|40 0|");
    es_dxf_put(self, 0, "ENDTAB");

    table = open_table(self, "LAYER", "AcDbLayerTableRecord", G_N_ELEMENTS(layers) + 1);
    add_record(&table, NULL, "0", "70 0|62 7|");
    put_all(self, plain);
    for (gsize i = 0; i < G_N_ELEMENTS(layers); i++) {
        add_record(&table, NULL, layers[i].name, "70 0|");
        es_dxf_put_number(self, 62, layers[i].color);
        put_all(self, plain);
    }
    es_dxf_put(self, 0, "ENDTAB");
}

static void
write_tables(EsDxf *self, EsBox extent)
{
    Table table;

    put_all(self, "0 SECTION|2 TABLES|");
    write_view(self, extent);
    write_layers(self);
    table = open_table(self, "STYLE", "AcDbTextStyleTableRecord", 1);
    add_record(&table, NULL, "Standard", "70 0|40 0|41 1|50 0|71 0|42 1|3 arial.ttf|4 |0 ENDTAB|");
    open_table(self, "VIEW", NULL, 0);
    es_dxf_put(self, 0, "ENDTAB");
    open_table(self, "UCS", NULL, 0);
    es_dxf_put(self, 0, "ENDTAB");
    table = open_table(self, "APPID", "AcDbRegAppTableRecord", 1);
    add_record(&table, NULL, "ACAD", "70 0|0 ENDTAB|");
    table = open_table(self, "DIMSTYLE", "AcDbDimStyleTableRecord", 1);
    es_dxf_put(self, 100, "AcDbDimStyleTable");
    add_record(&table, NULL, "Standard", "70 0|0 ENDTAB|");
    table = open_table(self, "BLOCK_RECORD", "AcDbBlockTableRecord", 2);
    add_record(&table, MODEL_SPACE, "*Model_Space", "");
    add_record(&table, PAPER_SPACE, "*Paper_Space", "0 ENDTAB|0 ENDSEC|");
}

static void
write_block(EsDxf *self, const char *record, const char *name)
{
    put_object(self, "BLOCK", record, "0");
    es_dxf_put(self, 100, "AcDbBlockBegin");
    es_dxf_put(self, 2, name);
    put_all(self, "70 0|10 0|20 0|30 0|");
    es_dxf_put(self, 3, name);
    es_dxf_put(self, 1, "");
    put_object(self, "ENDBLK", record, "0");
    es_dxf_put(self, 100, "AcDbBlockEnd");
}

void
es_dxf_begin(EsDxf *self, EsBox extent, double point_size)
{
    self->handle = FIRST_FREE_HANDLE;
    write_header(self, extent, point_size);
    write_tables(self, extent);
    put_all(self, "0 SECTION|2 BLOCKS|");
    write_block(self, MODEL_SPACE, "*Model_Space");
    write_block(self, PAPER_SPACE, "*Paper_Space");
    put_all(self, "0 ENDSEC|0 SECTION|2 ENTITIES|");
}

void
es_dxf_end(EsDxf *self)
{
    put_all(self, "0 ENDSEC|0 SECTION|2 OBJECTS|");
    put_all(self, "0 DICTIONARY|5 " ROOT "|330 0|100 AcDbDictionary|281 1|");
    put_all(self, "3 ACAD_GROUP|350 " GROUPS "|3 ACAD_PLOTSTYLENAME|350 " PLOT_STYLES "|");
    put_all(self, "0 DICTIONARY|5 " GROUPS "|330 " ROOT "|100 AcDbDictionary|281 1|");
    put_all(self, "0 ACDBDICTIONARYWDFLT|5 " PLOT_STYLES "|330 " ROOT "|100 AcDbDictionary|281 1|");
    put_all(self, "3 Normal|350 " PLOT_STYLE "|100 AcDbDictionaryWithDefault|340 " PLOT_STYLE "|");
    put_all(self, "0 ACDBPLACEHOLDER|5 " PLOT_STYLE "|330 " PLOT_STYLES "|");
    put_all(self, "0 ENDSEC|0 EOF|");
}
