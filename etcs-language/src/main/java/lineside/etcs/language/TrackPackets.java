package lineside.etcs.language;

import static lineside.etcs.language.Layout.oneOrMore;
import static lineside.etcs.language.Layout.optional;
import static lineside.etcs.language.Layout.repeat;
import static lineside.etcs.language.Layout.unless;
import static lineside.etcs.language.Layout.when;
import static lineside.etcs.language.Layout.whenEither;
import static lineside.etcs.language.PacketType.ANY;
import static lineside.etcs.language.PacketType.BALISE;
import static lineside.etcs.language.PacketType.BALISE_RBC;
import static lineside.etcs.language.PacketType.NOT_RBC;
import static lineside.etcs.language.PacketType.RBC;
import static lineside.etcs.language.PacketType.toTrain;
import static lineside.etcs.language.Variable.A_NVMAXREDADH1;
import static lineside.etcs.language.Variable.A_NVMAXREDADH2;
import static lineside.etcs.language.Variable.A_NVMAXREDADH3;
import static lineside.etcs.language.Variable.A_NVP12;
import static lineside.etcs.language.Variable.A_NVP23;
import static lineside.etcs.language.Variable.D_ADHESION;
import static lineside.etcs.language.Variable.D_AXLELOAD;
import static lineside.etcs.language.Variable.D_CURRENT;
import static lineside.etcs.language.Variable.D_CYCLOC;
import static lineside.etcs.language.Variable.D_DP;
import static lineside.etcs.language.Variable.D_ENDTIMERSTARTLOC;
import static lineside.etcs.language.Variable.D_GRADIENT;
import static lineside.etcs.language.Variable.D_INFILL;
import static lineside.etcs.language.Variable.D_LEVELTR;
import static lineside.etcs.language.Variable.D_LINK;
import static lineside.etcs.language.Variable.D_LOC;
import static lineside.etcs.language.Variable.D_LOOP;
import static lineside.etcs.language.Variable.D_LX;
import static lineside.etcs.language.Variable.D_MAMODE;
import static lineside.etcs.language.Variable.D_NVOVTRP;
import static lineside.etcs.language.Variable.D_NVPOTRP;
import static lineside.etcs.language.Variable.D_NVROLL;
import static lineside.etcs.language.Variable.D_NVSTFF;
import static lineside.etcs.language.Variable.D_OL;
import static lineside.etcs.language.Variable.D_PBD;
import static lineside.etcs.language.Variable.D_PBDSR;
import static lineside.etcs.language.Variable.D_POSOFF;
import static lineside.etcs.language.Variable.D_RBCTR;
import static lineside.etcs.language.Variable.D_REVERSE;
import static lineside.etcs.language.Variable.D_SECTIONTIMERSTOPLOC;
import static lineside.etcs.language.Variable.D_SR;
import static lineside.etcs.language.Variable.D_STARTOL;
import static lineside.etcs.language.Variable.D_STARTREVERSE;
import static lineside.etcs.language.Variable.D_STATIC;
import static lineside.etcs.language.Variable.D_SUITABILITY;
import static lineside.etcs.language.Variable.D_TEXTDISPLAY;
import static lineside.etcs.language.Variable.D_TRACKCOND;
import static lineside.etcs.language.Variable.D_TRACKINIT;
import static lineside.etcs.language.Variable.D_TRACTION;
import static lineside.etcs.language.Variable.D_TSR;
import static lineside.etcs.language.Variable.D_VALIDNV;
import static lineside.etcs.language.Variable.G_A;
import static lineside.etcs.language.Variable.G_PBDSR;
import static lineside.etcs.language.Variable.G_TSR;
import static lineside.etcs.language.Variable.L_ACKLEVELTR;
import static lineside.etcs.language.Variable.L_ACKMAMODE;
import static lineside.etcs.language.Variable.L_ADHESION;
import static lineside.etcs.language.Variable.L_AXLELOAD;
import static lineside.etcs.language.Variable.L_ENDSECTION;
import static lineside.etcs.language.Variable.L_LOOP;
import static lineside.etcs.language.Variable.L_LX;
import static lineside.etcs.language.Variable.L_MAMODE;
import static lineside.etcs.language.Variable.L_NVKRINT;
import static lineside.etcs.language.Variable.L_PBDSR;
import static lineside.etcs.language.Variable.L_REVERSEAREA;
import static lineside.etcs.language.Variable.L_SECTION;
import static lineside.etcs.language.Variable.L_STOPLX;
import static lineside.etcs.language.Variable.L_TEXT;
import static lineside.etcs.language.Variable.L_TEXTDISPLAY;
import static lineside.etcs.language.Variable.L_TRACKCOND;
import static lineside.etcs.language.Variable.L_TSR;
import static lineside.etcs.language.Variable.M_ADHESION;
import static lineside.etcs.language.Variable.M_AXLELOADCAT;
import static lineside.etcs.language.Variable.M_CURRENT;
import static lineside.etcs.language.Variable.M_LEVELTEXTDISPLAY;
import static lineside.etcs.language.Variable.M_LEVELTR;
import static lineside.etcs.language.Variable.M_LINEGAUGE;
import static lineside.etcs.language.Variable.M_LOC;
import static lineside.etcs.language.Variable.M_MAMODE;
import static lineside.etcs.language.Variable.M_MODETEXTDISPLAY;
import static lineside.etcs.language.Variable.M_NVAVADH;
import static lineside.etcs.language.Variable.M_NVCONTACT;
import static lineside.etcs.language.Variable.M_NVDERUN;
import static lineside.etcs.language.Variable.M_NVEBCL;
import static lineside.etcs.language.Variable.M_NVKRINT;
import static lineside.etcs.language.Variable.M_NVKTINT;
import static lineside.etcs.language.Variable.M_NVKVINT;
import static lineside.etcs.language.Variable.M_PLATFORM;
import static lineside.etcs.language.Variable.M_POSITION;
import static lineside.etcs.language.Variable.M_TRACKCOND;
import static lineside.etcs.language.Variable.M_VERSION;
import static lineside.etcs.language.Variable.M_VOLTAGE;
import static lineside.etcs.language.Variable.NC_CDDIFF;
import static lineside.etcs.language.Variable.NC_DIFF;
import static lineside.etcs.language.Variable.NID_BG;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_CTRACTION;
import static lineside.etcs.language.Variable.NID_LOOP;
import static lineside.etcs.language.Variable.NID_LX;
import static lineside.etcs.language.Variable.NID_MN;
import static lineside.etcs.language.Variable.NID_NTC;
import static lineside.etcs.language.Variable.NID_OPERATIONAL;
import static lineside.etcs.language.Variable.NID_PACKET;
import static lineside.etcs.language.Variable.NID_RADIO;
import static lineside.etcs.language.Variable.NID_RBC;
import static lineside.etcs.language.Variable.NID_RIU;
import static lineside.etcs.language.Variable.NID_TEXTMESSAGE;
import static lineside.etcs.language.Variable.NID_TSR;
import static lineside.etcs.language.Variable.NID_VBCMK;
import static lineside.etcs.language.Variable.NID_XUSER;
import static lineside.etcs.language.Variable.Q_ASPECT;
import static lineside.etcs.language.Variable.Q_CONFTEXTDISPLAY;
import static lineside.etcs.language.Variable.Q_DANGERPOINT;
import static lineside.etcs.language.Variable.Q_DIFF;
import static lineside.etcs.language.Variable.Q_ENDTIMER;
import static lineside.etcs.language.Variable.Q_FRONT;
import static lineside.etcs.language.Variable.Q_GDIR;
import static lineside.etcs.language.Variable.Q_LGTLOC;
import static lineside.etcs.language.Variable.Q_LINKORIENTATION;
import static lineside.etcs.language.Variable.Q_LINKREACTION;
import static lineside.etcs.language.Variable.Q_LOCACC;
import static lineside.etcs.language.Variable.Q_LOOPDIR;
import static lineside.etcs.language.Variable.Q_LSSMA;
import static lineside.etcs.language.Variable.Q_LXSTATUS;
import static lineside.etcs.language.Variable.Q_MAMODE;
import static lineside.etcs.language.Variable.Q_MPOSITION;
import static lineside.etcs.language.Variable.Q_NEWCOUNTRY;
import static lineside.etcs.language.Variable.Q_NVDRIVER_ADHES;
import static lineside.etcs.language.Variable.Q_NVEMRRLS;
import static lineside.etcs.language.Variable.Q_NVGUIPERM;
import static lineside.etcs.language.Variable.Q_NVINHSMICPERM;
import static lineside.etcs.language.Variable.Q_NVKINT;
import static lineside.etcs.language.Variable.Q_NVKVINTSET;
import static lineside.etcs.language.Variable.Q_NVLOCACC;
import static lineside.etcs.language.Variable.Q_NVSBFBPERM;
import static lineside.etcs.language.Variable.Q_NVSBTSMPERM;
import static lineside.etcs.language.Variable.Q_OVERLAP;
import static lineside.etcs.language.Variable.Q_PBDSR;
import static lineside.etcs.language.Variable.Q_PLATFORM;
import static lineside.etcs.language.Variable.Q_RBC;
import static lineside.etcs.language.Variable.Q_RIU;
import static lineside.etcs.language.Variable.Q_SCALE;
import static lineside.etcs.language.Variable.Q_SECTIONTIMER;
import static lineside.etcs.language.Variable.Q_SLEEPSESSION;
import static lineside.etcs.language.Variable.Q_SRSTOP;
import static lineside.etcs.language.Variable.Q_SSCODE;
import static lineside.etcs.language.Variable.Q_STOPLX;
import static lineside.etcs.language.Variable.Q_SUITABILITY;
import static lineside.etcs.language.Variable.Q_TEXT;
import static lineside.etcs.language.Variable.Q_TEXTCLASS;
import static lineside.etcs.language.Variable.Q_TEXTCONFIRM;
import static lineside.etcs.language.Variable.Q_TEXTDISPLAY;
import static lineside.etcs.language.Variable.Q_TEXTREPORT;
import static lineside.etcs.language.Variable.Q_TRACKINIT;
import static lineside.etcs.language.Variable.Q_VBCO;
import static lineside.etcs.language.Variable.T_CYCLOC;
import static lineside.etcs.language.Variable.T_CYCRQST;
import static lineside.etcs.language.Variable.T_EMA;
import static lineside.etcs.language.Variable.T_ENDTIMER;
import static lineside.etcs.language.Variable.T_LSSMA;
import static lineside.etcs.language.Variable.T_MAR;
import static lineside.etcs.language.Variable.T_NVCONTACT;
import static lineside.etcs.language.Variable.T_NVOVTRP;
import static lineside.etcs.language.Variable.T_OL;
import static lineside.etcs.language.Variable.T_SECTIONTIMER;
import static lineside.etcs.language.Variable.T_TEXTDISPLAY;
import static lineside.etcs.language.Variable.T_TIMEOUTRQST;
import static lineside.etcs.language.Variable.T_VBC;
import static lineside.etcs.language.Variable.V_AXLELOAD;
import static lineside.etcs.language.Variable.V_DIFF;
import static lineside.etcs.language.Variable.V_EMA;
import static lineside.etcs.language.Variable.V_LX;
import static lineside.etcs.language.Variable.V_MAIN;
import static lineside.etcs.language.Variable.V_MAMODE;
import static lineside.etcs.language.Variable.V_NVALLOWOVTRP;
import static lineside.etcs.language.Variable.V_NVKVINT;
import static lineside.etcs.language.Variable.V_NVLIMSUPERV;
import static lineside.etcs.language.Variable.V_NVONSIGHT;
import static lineside.etcs.language.Variable.V_NVREL;
import static lineside.etcs.language.Variable.V_NVSHUNT;
import static lineside.etcs.language.Variable.V_NVSTFF;
import static lineside.etcs.language.Variable.V_NVSUPOVTRP;
import static lineside.etcs.language.Variable.V_NVUNFIT;
import static lineside.etcs.language.Variable.V_RELEASEDP;
import static lineside.etcs.language.Variable.V_RELEASEOL;
import static lineside.etcs.language.Variable.V_REVERSE;
import static lineside.etcs.language.Variable.V_STATIC;
import static lineside.etcs.language.Variable.V_TSR;
import static lineside.etcs.language.Variable.X_TEXT;

import java.util.List;
import java.util.Map;
import java.util.Set;
import lineside.etcs.language.PacketType.Medium;

/** The packets from the track to the train: Subset-026 7.4.2. */
final class TrackPackets {
  static final List<Layout> GROUP = Layout.of(optional(Q_NEWCOUNTRY, NID_C), NID_BG);
  static final List<Layout> SUPPLY = Layout.of(M_VOLTAGE, unless(M_VOLTAGE, 0, NID_CTRACTION));

  private static final List<Layout> LEVEL = Layout.of(M_LEVELTR, when(M_LEVELTR, 1, NID_NTC));
  private static final List<Layout> SECTION_TIMER =
      optional(Q_SECTIONTIMER, T_SECTIONTIMER, D_SECTIONTIMERSTOPLOC);
  private static final List<Layout> AUTHORITY =
      Layout.of(
          V_EMA,
          T_EMA,
          repeat(L_SECTION, SECTION_TIMER),
          L_ENDSECTION,
          SECTION_TIMER,
          optional(Q_ENDTIMER, T_ENDTIMER, D_ENDTIMERSTARTLOC),
          optional(Q_DANGERPOINT, D_DP, V_RELEASEDP),
          optional(Q_OVERLAP, D_STARTOL, T_OL, D_OL, V_RELEASEOL));

  // Passenger trains have two factors per speed step, and two decelerations to choose by.
  private static final List<Layout> KV_SET =
      Layout.of(
          Q_NVKVINTSET,
          when(Q_NVKVINTSET, 1, A_NVP12, A_NVP23, oneOrMore(V_NVKVINT, M_NVKVINT, M_NVKVINT)),
          unless(Q_NVKVINTSET, 1, oneOrMore(V_NVKVINT, M_NVKVINT)));
  static final List<Layout> CORRECTION_FACTORS =
      optional(Q_NVKINT, oneOrMore(KV_SET), oneOrMore(L_NVKRINT, M_NVKRINT), M_NVKTINT);
  static final List<Layout> OVERRIDE_TO_ADHESION =
      Layout.of(
          V_NVALLOWOVTRP,
          V_NVSUPOVTRP,
          D_NVOVTRP,
          T_NVOVTRP,
          D_NVPOTRP,
          M_NVCONTACT,
          T_NVCONTACT,
          M_NVDERUN,
          D_NVSTFF,
          Q_NVDRIVER_ADHES);

  private static final List<Layout> TEXT_MODE_AND_LEVEL =
      Layout.of(M_MODETEXTDISPLAY, M_LEVELTEXTDISPLAY, when(M_LEVELTEXTDISPLAY, 1, NID_NTC));
  static final List<Layout> TEXT_EVENTS =
      Layout.of(
          Q_SCALE,
          Q_TEXTCLASS,
          Q_TEXTDISPLAY,
          D_TEXTDISPLAY,
          TEXT_MODE_AND_LEVEL,
          L_TEXTDISPLAY,
          T_TEXTDISPLAY,
          TEXT_MODE_AND_LEVEL,
          Q_TEXTCONFIRM);
  private static final Layout TEXT_CONFIRMATION =
      unless(
          Q_TEXTCONFIRM,
          0,
          Q_CONFTEXTDISPLAY,
          optional(Q_TEXTREPORT, NID_TEXTMESSAGE, NID_C, NID_RBC));
  static final Layout TEXT = new Layout.Repeat(L_TEXT, Layout.of(X_TEXT));

  static final List<Layout> SUITABILITY =
      profile(
          D_SUITABILITY,
          Q_SUITABILITY,
          when(Q_SUITABILITY, 0, M_LINEGAUGE),
          when(Q_SUITABILITY, 1, M_AXLELOADCAT),
          when(Q_SUITABILITY, 2, SUPPLY));

  static final Map<Integer, PacketType> ALL =
      PacketType.table(
          new PacketType(
              0, "virtual balise cover marker", BALISE, Layout.of(NID_PACKET, NID_VBCMK), false),
          toTrain(2, "system version order", BALISE, M_VERSION),
          toTrain(
              3,
              "national values",
              BALISE_RBC,
              Q_SCALE,
              D_VALIDNV,
              oneOrMore(NID_C),
              V_NVSHUNT,
              V_NVSTFF,
              V_NVONSIGHT,
              V_NVLIMSUPERV,
              V_NVUNFIT,
              V_NVREL,
              D_NVROLL,
              Q_NVSBTSMPERM,
              Q_NVEMRRLS,
              Q_NVGUIPERM,
              Q_NVSBFBPERM,
              Q_NVINHSMICPERM,
              OVERRIDE_TO_ADHESION,
              A_NVMAXREDADH1,
              A_NVMAXREDADH2,
              A_NVMAXREDADH3,
              Q_NVLOCACC,
              M_NVAVADH,
              M_NVEBCL,
              CORRECTION_FACTORS),
          toTrain(
              5,
              "linking",
              ANY,
              Q_SCALE,
              oneOrMore(D_LINK, GROUP, Q_LINKORIENTATION, Q_LINKREACTION, Q_LOCACC)),
          toTrain(
              6,
              "virtual balise cover order",
              BALISE,
              Q_VBCO,
              NID_VBCMK,
              NID_C,
              when(Q_VBCO, 1, T_VBC)),
          toTrain(12, "level 1 movement authority", NOT_RBC, Q_SCALE, V_MAIN, AUTHORITY),
          toTrain(
              13,
              "staff responsible distance",
              Set.of(Medium.LOOP),
              Q_SCALE,
              GROUP,
              oneOrMore(GROUP, D_SR)),
          toTrain(15, "level 2/3 movement authority", RBC, Q_SCALE, AUTHORITY),
          toTrain(16, "repositioning", BALISE, Q_SCALE, L_SECTION),
          toTrain(21, "gradient profile", ANY, Q_SCALE, oneOrMore(D_GRADIENT, Q_GDIR, G_A)),
          toTrain(
              27,
              "static speed profile",
              ANY,
              Q_SCALE,
              oneOrMore(
                  D_STATIC,
                  V_STATIC,
                  Q_FRONT,
                  repeat(
                      Q_DIFF,
                      when(Q_DIFF, 0, NC_CDDIFF),
                      whenEither(Q_DIFF, 1, 2, NC_DIFF),
                      V_DIFF))),
          toTrain(39, "change of traction system", ANY, Q_SCALE, D_TRACTION, SUPPLY),
          toTrain(40, "change of current limit", ANY, Q_SCALE, D_CURRENT, M_CURRENT),
          toTrain(
              41,
              "level transition order",
              ANY,
              Q_SCALE,
              D_LEVELTR,
              oneOrMore(LEVEL, L_ACKLEVELTR)),
          toTrain(
              42,
              "session management",
              BALISE_RBC,
              Q_RBC,
              NID_C,
              NID_RBC,
              NID_RADIO,
              Q_SLEEPSESSION),
          toTrain(44, "data for outside ETCS", ANY, NID_XUSER, when(NID_XUSER, 102, NID_NTC))
              .withOtherData(),
          toTrain(
              45,
              "radio network registration",
              Set.of(Medium.BALISE, Medium.RBC, Medium.RIU),
              NID_MN),
          toTrain(46, "conditional level transition order", BALISE, oneOrMore(LEVEL)),
          toTrain(49, "balises for a shunting area", ANY, repeat(GROUP)),
          toTrain(
              51,
              "axle load speed profile",
              ANY,
              profile(D_AXLELOAD, L_AXLELOAD, Q_FRONT, repeat(M_AXLELOADCAT, V_AXLELOAD))),
          toTrain(
              52,
              "permitted braking distance",
              ANY,
              profile(D_PBD, Q_GDIR, G_PBDSR, Q_PBDSR, D_PBDSR, L_PBDSR)),
          toTrain(57, "authority request parameters", RBC, T_MAR, T_TIMEOUTRQST, T_CYCRQST),
          toTrain(
              58,
              "position report parameters",
              RBC,
              Q_SCALE,
              T_CYCLOC,
              D_CYCLOC,
              M_LOC,
              repeat(D_LOC, Q_LGTLOC)),
          toTrain(63, "balises in staff responsible", RBC, repeat(GROUP)),
          toTrain(64, "ignore revocable restrictions from balises", RBC),
          toTrain(
              65,
              "temporary speed restriction",
              ANY,
              Q_SCALE,
              NID_TSR,
              D_TSR,
              L_TSR,
              Q_FRONT,
              V_TSR),
          toTrain(66, "revocation of a speed restriction", ANY, NID_TSR),
          toTrain(67, "big metal masses", BALISE, Q_SCALE, oneOrMore(D_TRACKCOND, L_TRACKCOND)),
          toTrain(68, "track conditions", ANY, profile(D_TRACKCOND, L_TRACKCOND, M_TRACKCOND)),
          toTrain(
              69,
              "station platforms",
              ANY,
              profile(D_TRACKCOND, L_TRACKCOND, M_PLATFORM, Q_PLATFORM)),
          toTrain(70, "route suitability", ANY, SUITABILITY),
          toTrain(71, "adhesion factor", ANY, Q_SCALE, D_ADHESION, L_ADHESION, M_ADHESION),
          toTrain(72, "plain text", BALISE_RBC, TEXT_EVENTS, TEXT_CONFIRMATION, TEXT),
          toTrain(76, "fixed text", BALISE_RBC, TEXT_EVENTS, TEXT_CONFIRMATION, Q_TEXT),
          toTrain(
              79,
              "geographical position",
              BALISE_RBC,
              Q_SCALE,
              oneOrMore(GROUP, D_POSOFF, Q_MPOSITION, M_POSITION)),
          toTrain(
              80,
              "mode profile",
              ANY,
              Q_SCALE,
              oneOrMore(D_MAMODE, M_MAMODE, V_MAMODE, L_MAMODE, L_ACKMAMODE, Q_MAMODE)),
          toTrain(
              88,
              "level crossing",
              ANY,
              Q_SCALE,
              NID_LX,
              D_LX,
              L_LX,
              optional(Q_LXSTATUS, V_LX, optional(Q_STOPLX, L_STOPLX))),
          toTrain(90, "track free up to the level 2/3 border", BALISE, GROUP),
          toTrain(
              131,
              "RBC transition order",
              BALISE_RBC,
              Q_SCALE,
              D_RBCTR,
              NID_C,
              NID_RBC,
              NID_RADIO,
              Q_SLEEPSESSION),
          toTrain(132, "danger for shunting", BALISE, Q_ASPECT),
          toTrain(
              133,
              "radio infill area",
              BALISE,
              Q_SCALE,
              Q_RIU,
              NID_C,
              NID_RIU,
              NID_RADIO,
              D_INFILL,
              NID_C,
              NID_BG),
          toTrain(
              134,
              "end of loop marker",
              BALISE,
              Q_SCALE,
              NID_LOOP,
              D_LOOP,
              L_LOOP,
              Q_LOOPDIR,
              Q_SSCODE),
          toTrain(135, "stop shunting on desk opening", BALISE),
          toTrain(136, "infill location reference", NOT_RBC, GROUP),
          toTrain(137, "stop if in staff responsible", BALISE, Q_SRSTOP),
          toTrain(138, "reversing area", ANY, Q_SCALE, D_STARTREVERSE, L_REVERSEAREA),
          toTrain(139, "reversing supervision", ANY, Q_SCALE, D_REVERSE, V_REVERSE),
          toTrain(140, "train running number", RBC, NID_OPERATIONAL),
          toTrain(141, "default gradient for restrictions", BALISE, Q_GDIR, G_TSR),
          toTrain(
              143,
              "session with the next infill unit",
              Set.of(Medium.RIU),
              Q_RIU,
              NID_C,
              NID_RIU,
              NID_RADIO),
          toTrain(145, "no reaction to an incomplete group", BALISE),
          toTrain(180, "lowest speed display order", ANY, optional(Q_LSSMA, T_LSSMA)),
          toTrain(181, "limited supervision marker", BALISE),
          toTrain(254, "default information", NOT_RBC),
          new PacketType(
              255,
              "end of information",
              Set.of(Medium.BALISE, Medium.LOOP),
              Layout.of(NID_PACKET),
              false));

  private TrackPackets() {}

  /** Either a return to the initial state, or one or more elements. */
  static List<Layout> profile(Object... element) {
    return Layout.of(
        Q_SCALE, optional(Q_TRACKINIT, D_TRACKINIT), when(Q_TRACKINIT, 0, oneOrMore(element)));
  }
}
