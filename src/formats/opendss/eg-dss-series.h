/* Makes the document's series of the load shapes that its nodes follow. */
#pragma once

#include "eg-dss-shape.h"

typedef struct EgDssSeries EgDssSeries;

EgDssSeries *eg_dss_series_new (EgDssModel *model);
void eg_dss_series_free (EgDssSeries *self);

/* The shape that @object follows in the series, or NULL. */
const EgDssObject *eg_dss_series_choose (const EgDssSeries *self, const EgDssObject *object);

/* Reads @shape, unless that is done. Returns FALSE after failing. @peak is NAN if it is empty. */
gboolean eg_dss_series_read (EgDssSeries *self, const EgDssObject *shape, double *peak);

/* Lets the node follow @shape, which has been read. Its values are multiplied by @scale, and then
 * cut down to @most. */
void eg_dss_series_follow (EgDssSeries *self,
                           guint node,
                           const EgDssObject *shape,
                           double scale,
                           double most);

/* Gives the document its series, and the nodes their profiles, before any node is removed. */
void eg_dss_series_finish (EgDssSeries *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgDssSeries, eg_dss_series_free)
