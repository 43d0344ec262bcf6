/* The words for the model's enums, in the job file and in a parcel's text. Each array is indexed by
 * its enum and ends in NULL. Saved files hold them, so none may ever change. */
#pragma once

extern const char *const es_turn_ids[];
extern const char *const es_element_kind_ids[];
extern const char *const es_side_kind_ids[];
extern const char *const es_method_ids[];
