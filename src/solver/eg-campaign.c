#include "eg-campaign.h"

EgCampaign
eg_campaign_start (const EgSolveOptions *options)
{
  return (EgCampaign){ .options = *options, .start = g_get_monotonic_time () };
}

double
eg_campaign_get_seconds (const EgCampaign *self)
{
  return (double) (g_get_monotonic_time () - self->start) / G_USEC_PER_SEC;
}

static gboolean
report (const EgProgress *part, gpointer user_data)
{
  const EgCampaign *self = user_data;
  EgProgress whole = { .fraction = MIN (1, self->fraction + self->step * part->fraction) };

  return self->stop != EG_STOP_CANCELLED &&
         (self->options.progress == NULL ||
          self->options.progress (&whole, self->options.user_data));
}

EgSolveOptions
eg_campaign_get_options (EgCampaign *self)
{
  EgSolveOptions options = self->options;
  double left = options.time_limit - eg_campaign_get_seconds (self);

  options.progress = report;
  options.user_data = self;
  if (options.time_limit > 0)
    options.time_limit = MAX (left, 1e-9);
  return options;
}

EgResult *
eg_campaign_solve (EgCampaign *self, EgNetwork *network, EgObjective objective)
{
  EgSolveOptions options = eg_campaign_get_options (self);

  options.objective = objective;

  EgResult *result = eg_solve (network, &options);
  if (self->stop == EG_STOP_NONE)
    self->stop = result->stop;
  self->fraction += self->step;
  return result;
}
