#include "eg-cli.h"
#include "eg-config.h"
#include "eg-install.h"

#include <glib/gi18n.h>
#include <signal.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#define PROGRAM "equigrid-cli"

static const EgCommand commands[] = {
  { "solve", N_ ("FILE"), N_ ("Find the configuration that balances the sources"), eg_cli_solve },
  { "check", N_ ("FILE"), N_ ("Evaluate the configuration saved in a file"), eg_cli_check },
  { "export", N_ ("FILE -o OUTPUT"), N_ ("Write a figure, a report or a table of results"),
    eg_cli_export },
  { "convert", N_ ("FILE -o OUTPUT"), N_ ("Write a network as GraphML or as a table"),
    eg_cli_convert },
  { "study", N_ ("compare|tradeoff|outages|scenarios|time FILE"),
    N_ ("Compare objectives, trade loads off, or try outages"), eg_cli_study },
  { "generate", "subset-sum", N_ ("Build one of the paper’s hard networks"), eg_cli_generate },
};

static const char *
describe_exit_statuses (void)
{
  return _ ("FILE may be “-” for standard input.\nExit status: 0 done, 1 infeasible, 2 bad input "
            "or usage, 3 stopped with no answer.");
}

static void
print_usage (void (*print) (const char *format, ...))
{
  print (_ ("Usage: %s COMMAND [OPTION…]\n\nCommands:\n"), PROGRAM);
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    print ("  %-10s%s\n", commands[i].name, _ (commands[i].summary));
  print (_ ("\n“%s COMMAND --help” lists a command’s options, and --version prints the version.\n"),
         PROGRAM);
  print ("%s\n", describe_exit_statuses ());
}

static EgExit
run_command (const EgCommand *command, char **argv)
{
  g_auto (GStrv) arguments = g_strdupv (argv);
  g_autofree char *name = g_strconcat (PROGRAM " ", command->name, NULL);
  g_autoptr (GOptionContext) context = g_option_context_new (_ (command->operands));

  g_set_prgname (name);
  g_option_context_set_summary (context, _ (command->summary));
  g_option_context_set_description (context, describe_exit_statuses ());
  return command->run (context, &arguments);
}

/* Left to itself, glibc moves ever larger arrays into its heap, where their room is never given
 * back. */
static void
keep_large_arrays_apart (void)
{
#ifdef __GLIBC__
  (void) mallopt (M_MMAP_THRESHOLD, 2 << 20);
  (void) mallopt (M_TRIM_THRESHOLD, 8 << 20);
#endif
}

int
main (int argc, char **argv)
{
  /* A write past a limit on the size of files then fails, and cleans up. */
  (void) signal (SIGXFSZ, SIG_IGN);
  keep_large_arrays_apart ();
  eg_install_set_up_locale ();
  if (argc < 2)
    {
      print_usage (g_printerr);
      return EG_EXIT_BAD_INPUT;
    }
  if (g_str_equal (argv[1], "--help") || g_str_equal (argv[1], "-h") ||
      g_str_equal (argv[1], "help"))
    {
      print_usage (g_print);
      return EG_EXIT_DONE;
    }
  if (g_str_equal (argv[1], "--version"))
    {
      g_print ("%s %s\n", PROGRAM, EG_VERSION);
      return EG_EXIT_DONE;
    }

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (g_str_equal (argv[1], commands[i].name))
      return (int) run_command (&commands[i], argv + 1);

  g_set_prgname (PROGRAM);
  g_autoptr (GError) error =
      g_error_new (G_OPTION_ERROR, G_OPTION_ERROR_FAILED, _ ("“%s” is not a command"), argv[1]);
  return (int) eg_cli_fail (error);
}
