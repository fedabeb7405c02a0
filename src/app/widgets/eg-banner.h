/* A message across the window that stays until it is dismissed, with buttons for what to do. */
#pragma once

#include <adwaita.h>

#define EG_TYPE_BANNER (eg_banner_get_type ())
G_DECLARE_FINAL_TYPE (EgBanner, eg_banner, EG, BANNER, AdwBin)

/* Replaces the last message and its buttons. @details, which may be NULL, is behind a button. */
void eg_banner_show (EgBanner *self, GtkMessageType type, const char *message, const char *details);

/* The same for a state that the user cannot dismiss, but only end. */
void
eg_banner_show_state (EgBanner *self, GtkMessageType type, const char *icon, const char *message);

void eg_banner_add_button (EgBanner *self, const char *label, const char *action);

/* Puts @details behind a button, which the banner owns. */
GtkMenuButton *eg_banner_add_details (EgBanner *self, GtkWidget *details);

void eg_banner_hide (EgBanner *self);
