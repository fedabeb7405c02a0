/* What a window shows with no document: new, open, recent files and the examples. */
#pragma once

#include <adwaita.h>

#define EG_TYPE_WELCOME (eg_welcome_get_type ())
G_DECLARE_FINAL_TYPE (EgWelcome, eg_welcome, EG, WELCOME, AdwBin)

/* The recent files and the examples as menus, which stay up to date. */
GMenuModel *eg_welcome_get_recent_menu (EgWelcome *self);
GMenuModel *eg_welcome_get_example_menu (EgWelcome *self);
