/* Which elements of a LandXML file are read. */
#pragma once

#include "formats/exchange/landxml/es-xml-handler.h"

/* Only points are borrowed. */
EsXmlChoice es_landxml_choose(const char *name, const char *parent);

/* The kinds of element that a job has no place for, and that the user is told of. */
#define ES_LANDXML_UNREAD_KINDS 12
/* −1 for an element of no such kind. */
int es_landxml_find_unread(const char *name);
/* Translated, in the plural. */
const char *es_landxml_name_unread(int kind);
