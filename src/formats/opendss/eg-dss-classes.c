#include "eg-dss-classes.h"

#include "eg-dss-lexer.h"

#include <string.h>

#define ELEMENT "basefreq enabled like "
#define CARRIER "normamps emergamps faultrate pctperm repair " ELEMENT
#define CONVERTER "spectrum " ELEMENT
#define WINDING_LOSSES "thermal n m flrise hsrise %loadloss %noloadloss normhkva emerghkva "
#define WIRE                                                                                       \
  "rdc rac runits gmrac gmrunits radius radunits normamps emergamps diam seasons ratings "         \
  "capradius like "
#define CABLE "epsr inslayer diains diacable " WIRE
#define INVERTER "dynamiceq dynout controlmode amplimit amplimitgain " CONVERTER
#define GUARD " monitoredobj monitoredterm switchedobj switchedterm "

static const char irrelevant[] =
    " capcontrol dynamicexp energymeter fault fmonitor gicsource growthshape linespacing monitor "
    "priceshape regcontrol sensor spectrum tcc_curve tshape xycurve ";

static const EgDssClass classes[] = {
  { "Line",
    " bus1 bus2 linecode length phases r1 x1 r0 x0 c1 c0 rmatrix xmatrix cmatrix switch rg xg rho "
    "geometry units spacing wires earthmodel cncables tscables b1 b0 seasons ratings linetype "
    "epsrmedium heightoffset heightunit conductors " CARRIER,
    EG_DSS_LINE, 2 },
  { "Load",
    " phases bus1 kv kw pf model yearly daily duty growth conn kvar rneut xneut status class "
    "vminpu "
    "vmaxpu vminnorm vminemerg xfkva allocationfactor kva %mean %stddev cvrwatts cvrvars kwh "
    "kwhdays "
    "cfactor cvrcurve numcust zipv %seriesrl relweight vlowpu puxharm xrharm " CONVERTER,
    EG_DSS_LOAD, 1 },
  { "Transformer",
    " phases windings wdg bus conn kv kva tap %r rneut xneut buses conns kvs kvas taps xhl xht xlt "
    "xscarray " WINDING_LOSSES
    "sub maxtap mintap numtaps subname %imag ppm_antifloat %rs bank xfmrcode "
    "xrconst x12 x13 x23 leadlag wdgcurrents core rdcohms seasons ratings " CARRIER,
    EG_DSS_TRANSFORMER, 2 },
  { "AutoTrans",
    " phases windings wdg bus conn kv kva tap %r rdcohms core buses conns kvs kvas taps xhx xht "
    "xxt "
    "xscarray " WINDING_LOSSES
    "sub maxtap mintap numtaps subname %imag ppm_antifloat %rs bank xfmrcode "
    "xrconst leadlag wdgcurrents " CARRIER,
    EG_DSS_TRANSFORMER, 2 },
  { "XfmrCode",
    " phases windings wdg conn kv kva tap %r rneut xneut conns kvs kvas taps xhl xht xlt "
    "xscarray " WINDING_LOSSES
    "maxtap mintap numtaps %imag ppm_antifloat %rs x12 x13 x23 rdcohms seasons ratings like ",
    EG_DSS_TRANSFORMER_CODE, 2 },
  { "Reactor",
    " bus1 bus2 phases kvar kv conn rmatrix xmatrix parallel r x rp z1 z2 z0 z rcurve lcurve "
    "lmh " CARRIER,
    EG_DSS_REACTOR, 2 },
  { "Capacitor", " bus1 bus2 phases kvar kv conn cmatrix cuf r xl harm numsteps states " CARRIER,
    EG_DSS_REACTOR, 2 },
  { "Vsource",
    " bus1 basekv pu angle frequency phases mvasc3 mvasc1 x1r1 x0r0 isc3 isc1 r1 x1 r0 x0 scantype "
    "sequence bus2 z1 z0 z2 puz1 puz0 puz2 basemva yearly daily duty model puzideal " CONVERTER,
    EG_DSS_GRID, 1 },
  { "Generator",
    " phases bus1 kv kw pf kvar model vminpu vmaxpu yearly daily duty dispmode dispvalue conn "
    "rneut "
    "xneut status class vpu maxkvar minkvar pvfactor forceon kva mva xd xdp xdpp h d usermodel "
    "userdata "
    "shaftmodel shaftdata dutystart debugtrace balanced xrdp usefuel fuelkwh %fuel %reserve refuel "
    "dynamiceq dynout " CONVERTER,
    EG_DSS_GENERATOR, 1 },
  { "WindGen",
    " phases bus1 kv kw pf model yearly daily duty conn kvar class debugtrace vminpu vmaxpu kva "
    "mva "
    "dutystart dynamiceq dynout rthev xthev vss pss qss vwind qmode simmechflg apcflg qflg delt0 "
    "n_wtg "
    "vv_curve ag cp lamda p pd ploss rad vcutin vcutout " CONVERTER,
    EG_DSS_GENERATOR, 1 },
  { "PVSystem",
    " phases bus1 kv irradiance pmpp %pmpp temperature pf conn kvar kva %cutin %cutout effcurve "
    "p-tcurve "
    "%r %x model vminpu vmaxpu balanced limitcurrent yearly daily duty tyearly tdaily tduty class "
    "usermodel userdata debugtrace varfollowinverter dutystart wattpriority pfpriority %pminnovars "
    "%pminkvarmax kvarmax kvarmaxabs kvarlimit pctpmpp kvdc kp pitol safevoltage "
    "safemode " INVERTER,
    EG_DSS_SOLAR, 1 },
  { "Storage",
    " phases bus1 kv conn kw kvar pf kva %cutin %cutout effcurve varfollowinverter kvarmax "
    "kvarmaxabs "
    "wattpriority pfpriority %pminnovars %pminkvarmax kwrated %kwrated kwhrated kwhstored %stored "
    "%reserve state %discharge %charge %effcharge %effdischarge %idlingkw %idlingkvar %r %x model "
    "vminpu vmaxpu balanced limitcurrent yearly daily duty dispmode dischargetrigger chargetrigger "
    "timechargetrig class dynadll dynadata usermodel userdata debugtrace kvdc kp pitol safevoltage "
    "safemode " INVERTER,
    EG_DSS_STORAGE, 1 },
  { "SwtControl", " switchedobj switchedterm action lock delay normal state reset " ELEMENT,
    EG_DSS_SWITCH_CONTROL, 0 },
  { "Fuse", GUARD "fusecurve ratedcurrent delay action normal state " ELEMENT, EG_DSS_PROTECTION,
    0 },
  { "Recloser",
    GUARD "numfast phasefast phasedelayed groundfast grounddelayed phasetrip groundtrip phaseinst "
          "groundinst reset shots recloseintervals delay action tdphfast tdgrfast tdphdelayed "
          "tdgrdelayed "
          "normal state " ELEMENT,
    EG_DSS_PROTECTION, 0 },
  { "Relay",
    GUARD
    "type phasecurve groundcurve phasetrip groundtrip tdphase tdground phaseinst groundinst reset "
    "shots recloseintervals delay overvoltcurve undervoltcurve kvbase 47%pickup 46baseamps "
    "46%pickup "
    "46isqt variable overtrip undertrip breakertime action z1mag z1ang z0mag z0ang mphase mground "
    "eventlog debugtrace distreverse normal state doc_tiltanglelow doc_tiltanglehigh "
    "doc_tripsettinglow "
    "doc_tripsettinghigh doc_tripsettingmag doc_delayinner doc_phasecurveinner doc_phasetripinner "
    "doc_tdphaseinner doc_p1blocking " ELEMENT,
    EG_DSS_PROTECTION, 0 },
  { "LineCode",
    " nphases r1 x1 r0 x0 c1 c0 units rmatrix xmatrix cmatrix basefreq normamps emergamps "
    "faultrate "
    "pctperm repair kron rg xg rho neutral b1 b0 seasons ratings linetype like ",
    EG_DSS_CONDUCTOR, 0 },
  { "LineGeometry",
    " nconds nphases cond wire x h units normamps emergamps reduce spacing wires cncable tscable "
    "cncables tscables seasons ratings linetype conductors like ",
    EG_DSS_CONDUCTOR, 0 },
  { "WireData", " " WIRE, EG_DSS_CONDUCTOR, 0 },
  { "CNData", " k diastrand gmrstrand rstrand semiconlayer " CABLE, EG_DSS_CONDUCTOR, 0 },
  { "TSData", " diashield tapelayer tapelap " CABLE, EG_DSS_CONDUCTOR, 0 },
  { "LoadShape",
    " npts interval mult hour mean stddev csvfile sngfile dblfile action qmult useactual pmax qmax "
    "sinterval minterval pbase qbase pmult pqcsvfile memorymapping interpolation like ",
    EG_DSS_SHAPE, 0 },
  { "irrelevant", NULL, EG_DSS_IRRELEVANT, 0 },
  { "unread", NULL, EG_DSS_UNREAD, 0 },
};

G_STATIC_ASSERT (G_N_ELEMENTS (classes) == EG_DSS_N_CLASSES);

const EgDssClass *
eg_dss_class_find (const char *name)
{
  const EgDssClass *type = classes;

  for (; type->properties != NULL; type++)
    if (g_ascii_strcasecmp (name, type->name) == 0)
      return type;

  const char *found = eg_dss_find_name (irrelevant, name);
  return found != NULL && found[strlen (name)] == ' ' ? type : type + 1;
}

const EgDssClass *
eg_dss_class_get (guint index)
{
  return &classes[index];
}

guint
eg_dss_class_get_index (const EgDssClass *self)
{
  return (guint) (self - classes);
}
