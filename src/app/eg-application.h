/* The application: it starts up, opens windows for files, and quits. */
#pragma once

#include <adwaita.h>

#define EG_TYPE_APPLICATION (eg_application_get_type ())
G_DECLARE_FINAL_TYPE (EgApplication, eg_application, EG, APPLICATION, AdwApplication)

EgApplication *eg_application_new (void);
