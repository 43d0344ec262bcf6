/* The frame and the entities of a DXF file of release 2007, the first that is in UTF-8. */
#pragma once

#include "formats/exchange/es-sink.h"

typedef enum {
    ES_DXF_POINTS,
    ES_DXF_POINT_NAMES,
    ES_DXF_POINT_ELEVATIONS,
    ES_DXF_POINT_DESCRIPTIONS,
    ES_DXF_ALIGNMENTS,
    ES_DXF_ALIGNMENT_NAMES,
    ES_DXF_OFFSETS,
    ES_DXF_STATIONS,
    ES_DXF_KEY_POINTS,
    ES_DXF_PARCELS,
    ES_DXF_PARCEL_NAMES,
} EsDxfLayer;

typedef struct {
    EsSink *sink;
    guint handle; /* the last that was given out */
} EsDxf;

typedef enum {
    ES_DXF_LEFT,
    ES_DXF_CENTER,
    ES_DXF_RIGHT,
} EsDxfAlign;

/* `at` is halfway up the text's first line. */
typedef struct {
    EsDxfLayer layer;
    EsVec at;
    double height;
    double heading;
    EsDxfAlign align;
} EsDxfLabel;

/* Everything before the entities, and everything after. The drawing opens showing `extent`. */
void es_dxf_begin(EsDxf *self, EsBox extent, double point_size);
void es_dxf_end(EsDxf *self);

void es_dxf_add_point(EsDxf *self, EsDxfLayer layer, EsVec at, double elevation);
void es_dxf_add_line(EsDxf *self, EsDxfLayer layer, EsVec from, EsVec to);
/* `path` is whole lines and arcs of at most a half circle (es-plain-path.h). One makes a LINE or an
 * ARC, and several make a polyline. */
void es_dxf_add_path(EsDxf *self, EsDxfLayer layer, const GArray *path, gboolean closed);
/* CAD shows `text` just as it is, whatever codes it seems to hold. */
void es_dxf_add_label(EsDxf *self, const EsDxfLabel *label, const char *text);

/* One group code and its value. */
void es_dxf_put(EsDxf *self, int code, const char *value);
void es_dxf_put_number(EsDxf *self, int code, double value);
/* With the y at `code` + 10. */
void es_dxf_put_place(EsDxf *self, int code, EsVec place);
/* Starts an entity of the model space. */
void es_dxf_put_entity(EsDxf *self, const char *type, const char *subclass, EsDxfLayer layer);
