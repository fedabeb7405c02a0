/* Drives the real program with xdotool. Its title and its files tell when it has caught up. */
#pragma once

#include "eg-test.h"

#include <gio/gio.h>

#define EG_DRIVE_MOST_TRIES 600
#define EG_DRIVE_POLL_MICROSECONDS 100000

/* Runs a script of xdotool's commands. */
void eg_drive (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* Waits for a window whose title matches the regular expression @title. */
void eg_drive_focus (const char *title);

/* @path may be NULL. */
GSubprocess *eg_drive_launch (const char *path, const char *title);

/* Takes @app, and asserts that it ends well. */
void eg_drive_quit (GSubprocess *app);

void eg_drive_drag (int from_x, int from_y, int to_x, int to_y);
void eg_drive_choose_file (const char *dialog, const char *path);

/* Presses @keys, which may be NULL, until the file at @path holds @expected. */
void eg_drive_await_network (const char *keys, const char *path, const char *expected);

/* The same, until its text matches the regular expression @pattern. */
void eg_drive_await_text (const char *keys, const char *path, const char *pattern);
