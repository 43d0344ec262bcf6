#include "formats/exchange/landxml/es-landxml-parts.h"

#include <glib/gi18n.h>

#define MOST_PARENTS 4
#define SHAPES                                                                                     \
    {                                                                                              \
        "Line", "Curve", "Spiral", "IrregularLine"                                                 \
    }

/* The commonest come first. An element under any other parent is skipped. */
static const struct {
    const char *name;
    EsXmlChoice choice;
    const char *parents[MOST_PARENTS];
} rules[] = {
    { "CgPoint", ES_XML_BORROW, { "CgPoints" } },
    { "Start", ES_XML_KEEP, SHAPES },
    { "End", ES_XML_KEEP, SHAPES },
    { "Center", ES_XML_KEEP, SHAPES },
    { "PI", ES_XML_KEEP, SHAPES },
    { "PntList2D", ES_XML_KEEP, SHAPES },
    { "PntList3D", ES_XML_KEEP, SHAPES },
    { "CgPoints", ES_XML_ENTER, { "LandXML", "Survey", "CgPoints" } },
    { "Survey", ES_XML_ENTER, { "LandXML" } },
    { "Project", ES_XML_KEEP, { "LandXML" } },
    { "Units", ES_XML_ENTER, { "LandXML" } },
    { "Metric", ES_XML_KEEP, { "Units" } },
    { "Imperial", ES_XML_KEEP, { "Units" } },
    { "Surfaces", ES_XML_ENTER, { "LandXML" } },
    { "Surface", ES_XML_LEAP, { "Surfaces" } },
    { "Alignments", ES_XML_ENTER, { "LandXML" } },
    { "Alignment", ES_XML_KEEP, { "Alignments" } },
    { "CrossSects", ES_XML_LEAP, { "Alignment" } },
    { "StaEquation", ES_XML_KEEP, { "Alignment" } },
    { "Feature", ES_XML_KEEP, { "Alignment" } },
    { "Property", ES_XML_KEEP, { "Feature" } },
    { "CoordGeom", ES_XML_KEEP, { "Alignment", "Parcel" } },
    { "Parcels", ES_XML_ENTER, { "LandXML" } },
    { "Parcels", ES_XML_KEEP, { "Parcel" } },
    { "Parcel", ES_XML_KEEP, { "Parcels" } },
    { "AlignPIs", ES_XML_KEEP, { "Alignment" } },
    { "AlignPI", ES_XML_KEEP, { "AlignPIs" } },
    { "PI", ES_XML_KEEP, { "AlignPI" } },
    { "InSpiral", ES_XML_KEEP, { "AlignPI" } },
    { "Curve1", ES_XML_KEEP, { "AlignPI" } },
    { "ConnSpiral", ES_XML_KEEP, { "AlignPI" } },
    { "Curve2", ES_XML_KEEP, { "AlignPI" } },
    { "OutSpiral", ES_XML_KEEP, { "AlignPI" } },
    { "Curve", ES_XML_KEEP, { "InSpiral", "Curve1", "OutSpiral" } },
    { "Spiral", ES_XML_KEEP, { "InSpiral", "Curve1", "OutSpiral" } },
};

static const struct {
    const char *name;
    const char *title;
} unread[] = {
    { "Surface", N_("surfaces") },
    { "Profile", N_("profiles") },
    { "CrossSects", N_("cross sections") },
    { "Cant", N_("cant tables") },
    { "Superelevation", N_("superelevation tables") },
    { "PipeNetworks", N_("pipe networks") },
    { "PlanFeatures", N_("groups of plan features") },
    { "Monuments", N_("lists of monuments") },
    { "Roadways", N_("lists of roadways") },
    { "GradeModel", N_("grade models") },
    { "ObservationGroup", N_("groups of observations") },
    { "CoordinateSystem", N_("coordinate systems") },
};

G_STATIC_ASSERT(G_N_ELEMENTS(unread) == ES_LANDXML_UNREAD_KINDS);

/* This runs for millions of elements, and most names differ in their first two letters. */
static gboolean
is_same(const char *name, const char *known)
{
    return name[0] == known[0] && name[1] == known[1] && g_str_equal(name, known);
}

EsXmlChoice
es_landxml_choose(const char *name, const char *parent)
{
    /* An element of an unknown kind must be seen, for its alignment to be left out. */
    if (is_same(parent, "CoordGeom"))
        return is_same(name, "Feature") ? ES_XML_SKIP : ES_XML_KEEP;
    for (gsize i = 0; i < G_N_ELEMENTS(rules); i++) {
        if (!is_same(name, rules[i].name))
            continue;
        for (gsize j = 0; j < MOST_PARENTS && rules[i].parents[j]; j++) {
            if (is_same(parent, rules[i].parents[j]))
                return rules[i].choice;
        }
    }
    return ES_XML_SKIP;
}

int
es_landxml_find_unread(const char *name)
{
    for (int kind = 0; kind < ES_LANDXML_UNREAD_KINDS; kind++) {
        if (is_same(name, unread[kind].name))
            return kind;
    }
    return -1;
}

const char *
es_landxml_name_unread(int kind)
{
    return _(unread[kind].title);
}
