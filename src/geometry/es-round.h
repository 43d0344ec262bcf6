/* Round numbers, for scales, intervals and sizes. */
#pragma once

/* The largest of 1, 2 and 5 times a power of ten that is no more than `limit`, which is over 0. */
double es_round_down(double limit);

/* The same among 1, 1.5, 2, 2.5, 3, 4, 5, 6 and 8, and the smallest of those that is no less. */
double es_round_down_finely(double limit);
double es_round_up_finely(double limit);
