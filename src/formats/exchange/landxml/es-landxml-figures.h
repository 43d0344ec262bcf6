/* Alignments and parcels, from their nodes. */
#pragma once

#include "formats/exchange/landxml/es-landxml-shapes.h"

/* Each adds to the source's job, or warns that it was left out and why. */
void es_landxml_read_alignment(EsSource *source, const EsXmlNode *node);
void es_landxml_read_parcel(EsSource *source, const EsXmlNode *node);

/* Whether the alignment's node gives PIs, and no elements with places of their own. */
gboolean es_landxml_has_only_pis(const EsXmlNode *node);
/* Fills the PIs of `design`, whose start station is set. */
gboolean es_landxml_read_pis(const EsSource *source, const EsXmlNode *node,
                             EsAlignmentDesign *design, GError **error);
