#include "eg-pictogram.h"

#define GRID_SIZE 24.0
#define STROKE_WIDTH 1.6
#define RIM_WIDTH 4.4
#define N_PARTS 2

/* On a square grid: first the solid parts, then the lines over them. */
static const char *const drawings[EG_N_TECHNOLOGIES][N_PARTS] = {
  [EG_TECHNOLOGY_NONE] = { "", "" },
  [EG_TECHNOLOGY_GRID] = {
    "",
    "M7 22L10.2 6.5L12 2L13.8 6.5L17 22"
    "M5 8.8V6.5H19V8.8M3.5 13.8V11.5H20.5V13.8"
    "M9.2 11.5L16.3 18.8M14.8 11.5L7.7 18.8",
  },
  [EG_TECHNOLOGY_SOLAR] = {
    "M5 12H19L22 21.5H2Z",
    "M3.6 16.5H20.4M9.7 12L8.7 21.5M14.3 12L15.3 21.5"
    "M8.8 9C8.8 4.8 15.2 4.8 15.2 9"
    "M12 1.8V3M6.4 4L7.3 4.9M17.6 4L16.7 4.9M4.3 8.6H5.6M19.7 8.6H18.4",
  },
  [EG_TECHNOLOGY_WIND] = {
    "M12 11.3C9.2 8.3 10.8 4.3 12 1.3C13.2 4.3 14.8 8.3 12 11.3Z"
    "M12 11.3C16 10.4 18.7 13.8 20.7 16.3C17.5 15.8 13.2 15.2 12 11.3Z"
    "M12 11.3C10.8 15.2 6.5 15.8 3.3 16.3C5.3 13.8 8 10.4 12 11.3Z",
    "M12 11.3V22.2M8.5 22.2H15.5",
  },
  [EG_TECHNOLOGY_HYDRO] = {
    "O12 9.6 7.4",
    "M12 9.6C14 7.2 17.4 7.2 19.4 9.6"
    "M12 9.6C14.9 10.8 16 14 14.3 16.6"
    "M12 9.6C11.8 12.7 9 14.7 6 13.9"
    "M12 9.6C9 10.4 6.2 8.4 6 5.3"
    "M12 9.6C10.3 7 11.4 3.7 14.3 2.6"
    "M2 19.8C4 22.4 6.7 22.4 8.7 19.8C10.7 22.4 13.3 22.4 15.3 19.8C17.3 22.4 20 22.4 22 19.8",
  },
  [EG_TECHNOLOGY_DIESEL] = {
    "M4.5 9L10.5 3H18C19 3 19.5 3.5 19.5 4.5V20.5C19.5 21.5 19 22 18 22H6C5 22 4.5 21.5 4.5 20.5Z",
    "M3.2 5.8L6 3M4.6 4.4L6.8 6.6M12.5 6.5H16.2"
    "M8.5 11L15.5 18.2M15.5 11L8.5 18.2",
  },
  [EG_TECHNOLOGY_GAS] = {
    "M11.5 2C12.5 6.5 19 9 19 15C19 19 16 22 12 22C8 22 5 19 5 15C5 12.6 6 10.8 7.4 9.4C7.8 10.4 8.4 11 9.2 11.2C9 8 9.5 4.5 11.5 2Z",
    "M12 22C8.2 20.5 9 17 12 14.5C15 17 15.8 20.5 12 22",
  },
  [EG_TECHNOLOGY_BATTERY] = {
    "M3.5 6.5H18C19 6.5 19.5 7 19.5 8V17C19.5 18 19 18.5 18 18.5H3.5C2.5 18.5 2 18 2 17V8C2 7 2.5 6.5 3.5 6.5Z",
    "M22.2 10.7V14.3M5.8 10V15M9.5 10V15M13.2 10V15",
  },
  [EG_TECHNOLOGY_BUS] = {
    "M2.5 10H21.5V13.5H2.5Z",
    "M12 3.5V10M6 13.5V20.5M12 13.5V20.5M18 13.5V20.5",
  },
  [EG_TECHNOLOGY_BREAKER] = {
    "O6 14 2.1O18 14 2.1",
    "M1.5 14H3.9M20.1 14H22.5M7.8 12.9L17.5 7",
  },
  [EG_TECHNOLOGY_LINE] = {
    "",
    "M6.5 4.5V19.5M17.5 4.5V19.5"
    "M1.5 11.8C3.5 11.5 5.3 10 6.5 7.5C9 13.5 15 13.5 17.5 7.5C18.7 10 20.5 11.5 22.5 11.8",
  },
  [EG_TECHNOLOGY_TRANSFORMER] = {
    "O8.2 12 6.2O15.8 12 6.2",
    "",
  },
  [EG_TECHNOLOGY_HOME] = {
    "M5 9.7L12 3.3L19 9.7V21H5Z",
    "M2.3 12.2L12 3.3L21.7 12.2M9.8 21V14.5H14.2V21",
  },
  [EG_TECHNOLOGY_SHOP] = {
    "M5 3.5H19L21.5 9C21.5 12.8 15.2 12.8 15.2 9C15.2 12.8 8.8 12.8 8.8 9C8.8 12.8 2.5 12.8 2.5 9Z"
    "M4.5 11.7C6.5 12.2 8.8 11.3 8.8 9C8.8 12.8 15.2 12.8 15.2 9C15.2 11.3 17.5 12.2 19.5 11.7V21H4.5Z",
    "M9.8 21V16H14.2V21",
  },
  [EG_TECHNOLOGY_FACTORY] = {
    "M2.5 21V9.5L8.8 13V9.5L15.5 13L16.5 3H20.3L21.5 21Z",
    "M6.5 17H8M11.2 17H12.7M16 17H17.5",
  },
  [EG_TECHNOLOGY_FARM] = {
    "M3 21V11.5L6 6L12 3L18 6L21 11.5V21Z",
    "M7.8 21V12.5H16.2V21M7.8 12.5L16.2 21M16.2 12.5L7.8 21M11.2 8.3H12.8",
  },
  [EG_TECHNOLOGY_SCHOOL] = {
    "M12 4L22 9.2L12 14.4L2 9.2Z"
    "M6 11.3L12 14.4L18 11.3V16.8C15 20.6 9 20.6 6 16.8Z",
    "M22 9.2V16",
  },
  [EG_TECHNOLOGY_CLINIC] = {
    "M8.8 3H15.2V8.8H21V15.2H15.2V21H8.8V15.2H3V8.8H8.8Z",
    "",
  },
  [EG_TECHNOLOGY_PUMP] = {
    "M3 7H13.5C17.5 7 20 9.5 20 13.5H15.5C15.5 12.2 14.8 11.5 13.5 11.5H3Z"
    "M17.7 16.6C18.6 17.9 19.9 19 19.9 20.2C19.9 23 15.5 23 15.5 20.2C15.5 19 16.8 17.9 17.7 16.6Z",
    "M3 5V13.5M10 7V3M6.8 3H13.2",
  },
  [EG_TECHNOLOGY_CHARGER] = {
    "M4 21.5V4.5C4 3.2 4.7 2.5 6 2.5H12.5C13.8 2.5 14.5 3.2 14.5 4.5V21.5Z",
    "M2.3 21.5H16.2M10.2 6.5L7.2 11.3H11.3L8.3 16"
    "M14.5 13C17 13 17.3 14 17.3 16.5C17.3 19.5 21.3 19.5 21.3 16.5V9L18.5 6",
  },
};

static const EgPath *
get_path (EgTechnology technology, guint part)
{
  static EgPath *paths[EG_N_TECHNOLOGIES][N_PARTS];
  static gsize are_made;

  if (g_once_init_enter (&are_made))
    {
      for (guint i = 0; i < EG_N_TECHNOLOGIES; i++)
        for (guint j = 0; j < N_PARTS; j++)
          paths[i][j] = eg_path_new (drawings[i][j]);
      g_once_init_leave (&are_made, TRUE);
    }
  return paths[technology][part];
}

static void
add_parts (EgScene *scene, EgTechnology technology, EgPoint centre, double size, EgPen pen)
{
  EgPoint corner = { centre.x - size / 2, centre.y - size / 2 };

  pen.width *= size / GRID_SIZE;
  for (guint part = 0; part < N_PARTS; part++)
    {
      if (get_path (technology, part)->steps->len > 0)
        eg_scene_add_path (scene, get_path (technology, part), size / GRID_SIZE, corner, pen);
      pen.fill = EG_INK_NONE;
    }
}

void
eg_pictogram_add (EgScene *scene,
                  EgTechnology technology,
                  EgPoint centre,
                  double size,
                  EgInk stroke,
                  EgInk fill)
{
  add_parts (scene, technology, centre, size, (EgPen){ stroke, fill, STROKE_WIDTH, EG_DASH_NONE });
}

void
eg_pictogram_add_rim (EgScene *scene, EgTechnology technology, EgPoint centre, double size)
{
  add_parts (scene, technology, centre, size,
             (EgPen){ .stroke = EG_INK_GROUND, .width = RIM_WIDTH });
}
