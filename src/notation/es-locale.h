#pragma once

/* Takes up the user's locale and language. Call it first in main(). Translations are looked for
 * where they are installed, or in EASEMENT_LOCALE_DIR, which `./run` sets to the build folder's. */
void es_locale_init(void);
