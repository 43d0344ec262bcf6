/* Sends a book to the system's print dialog, whose Preview button opens our own preview. */
#pragma once

#include "viewmodel/es-book-order.h"

#include <gtk/gtk.h>

/* The order's book has been made. */
void es_print_book(GtkWindow *parent, EsBookOrder *order);
/* The operation that es_print_book() runs. */
GtkPrintOperation *es_print_operation_new(EsBookOrder *order);
