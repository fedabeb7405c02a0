#include "eg-application.h"
#include "eg-install.h"

int
main (int argc, char **argv)
{
  eg_install_set_up_locale ();
  g_set_application_name ("Equigrid");

  g_autoptr (EgApplication) application = eg_application_new ();
  return g_application_run (G_APPLICATION (application), argc, argv);
}
