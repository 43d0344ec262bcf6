/* A job as a DXF drawing. */
#pragma once

#include "formats/exchange/es-sink.h"

void es_dxf_write(EsSink *sink);
