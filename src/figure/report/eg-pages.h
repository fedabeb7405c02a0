/* Lays out text, tables and pictures down a column of pages, each a scene. */
#pragma once

#include "eg-scene.h"

typedef enum
{
  EG_PAPER_A4,
  EG_PAPER_LETTER,
} EgPaper;

/* Letter where the locale's country uses it. */
EgPaper eg_paper_get_default (void);
gboolean eg_paper_from_name (const char *name, EgPaper *paper);

/* In pixels at 96 to the inch. */
EgBox eg_paper_get_box (EgPaper paper);

typedef struct
{
  EgPaper paper;
  GPtrArray *pages; /* of EgScene */
  EgScene *page;    /* the one being filled */
  EgBox body;       /* inside the margins */
  double y;         /* where the next thing goes */
} EgPages;

EgPages eg_pages_start (EgPaper paper);

/* Puts @footer and a number at the foot of each page. The caller owns the array, which owns an
 * EgScene for each page. */
GPtrArray *eg_pages_finish (EgPages *self, const char *footer);

/* Turns the page unless @height is left on it. */
void eg_pages_reserve (EgPages *self, double height);

void eg_pages_add_text (EgPages *self, const char *text, EgFont font, EgInk ink);
void eg_pages_add_paragraph (EgPages *self, const char *text);
void eg_pages_add_bullet (EgPages *self, const char *text);

/* Turns the page first unless the heading fits with @following pixels of content under it. */
void eg_pages_add_heading (EgPages *self, const char *text, double following);

/* Centred, at its own size. */
void eg_pages_add_scene (EgPages *self, const EgScene *scene);

/* @cells holds strings row by row, starting with the headings, which repeat on each page. The first
 * column is flush left and takes the width that the others leave. */
void eg_pages_add_table (EgPages *self, const GPtrArray *cells, guint n_columns);
