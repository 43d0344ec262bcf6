#pragma once

#include "viewmodel/es-preferences.h"

#include <adwaita.h>

void es_preferences_dialog_present(GtkWindow *parent, EsPreferences *preferences);
