#include "eg-application.h"
#include "eg-install.h"

#include <signal.h>

int
main (int argc, char **argv)
{
  /* A write past a limit on the size of files then fails, and cleans up. */
  (void) signal (SIGXFSZ, SIG_IGN);
  eg_install_set_up_locale ();
  g_set_application_name ("Equigrid");

  g_autoptr (EgApplication) application = eg_application_new ();
  return g_application_run (G_APPLICATION (application), argc, argv);
}
