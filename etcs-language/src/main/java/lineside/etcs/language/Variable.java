package lineside.etcs.language;

import static lineside.etcs.language.Coding.SPARE;
import static lineside.etcs.language.Coding.UNLIMITED;
import static lineside.etcs.language.Codings.CANT_DEFICIENCY;
import static lineside.etcs.language.Codings.CATEGORIES;
import static lineside.etcs.language.Codings.CONDITIONS_3_TO_9;
import static lineside.etcs.language.Codings.DECELERATION;
import static lineside.etcs.language.Codings.DISTANCE;
import static lineside.etcs.language.Codings.DISTANCE_OR_UNKNOWN;
import static lineside.etcs.language.Codings.DISTANCE_OR_UNLIMITED;
import static lineside.etcs.language.Codings.ERRORS;
import static lineside.etcs.language.Codings.FACTOR;
import static lineside.etcs.language.Codings.GRADIENT;
import static lineside.etcs.language.Codings.LEVELS;
import static lineside.etcs.language.Codings.MODES;
import static lineside.etcs.language.Codings.REACTION;
import static lineside.etcs.language.Codings.REDUCED_ADHESION;
import static lineside.etcs.language.Codings.RELEASE_SPEED;
import static lineside.etcs.language.Codings.SESSION;
import static lineside.etcs.language.Codings.SHORT_TIME;
import static lineside.etcs.language.Codings.SIDE;
import static lineside.etcs.language.Codings.SPEED;
import static lineside.etcs.language.Codings.TEXT_MODES;
import static lineside.etcs.language.Codings.TIMER;
import static lineside.etcs.language.Codings.TRACK_CONDITION;
import static lineside.etcs.language.Codings.VERSION_1_CATEGORIES;
import static lineside.etcs.language.Codings.YES_NO;
import static lineside.etcs.language.Codings.choice;
import static lineside.etcs.language.Codings.flags;
import static lineside.etcs.language.Codings.number;
import static lineside.etcs.language.Codings.quantity;

import lineside.etcs.language.Coding.Digits;
import lineside.etcs.language.Coding.Rule;

/**
 * The variables of Subset-026 7.5, and those that only system version 1 has (6.5.1.5). A second
 * coding is the one that version 1 uses.
 */
public enum Variable {
  A_NVMAXREDADH1(
      "deceleration cap on slippery rail, passenger with extra brakes", REDUCED_ADHESION),
  A_NVMAXREDADH2("deceleration cap on slippery rail, passenger", REDUCED_ADHESION),
  A_NVMAXREDADH3("deceleration cap on slippery rail, freight", REDUCED_ADHESION),
  A_NVP12("deceleration below which the first Kv holds", DECELERATION),
  A_NVP23("deceleration above which the second Kv holds", DECELERATION),
  D_ADHESION("adhesion area starts in", DISTANCE),
  D_AXLELOAD("step to the axle load restriction", DISTANCE),
  D_CURRENT("current limit changes in", DISTANCE),
  D_CYCLOC("report position every", DISTANCE_OR_UNLIMITED),
  D_DP("danger point beyond the end of authority", DISTANCE),
  D_EMERGENCYSTOP("stop within", DISTANCE),
  D_ENDTIMERSTARTLOC("end timer starts before the end of authority", DISTANCE),
  D_GRADIENT("step to this gradient", DISTANCE),
  D_INFILL("infill session changes in", DISTANCE),
  D_LEVELTR("level changes in", DISTANCE.top("now")),
  D_LINK("step to the linked group", DISTANCE),
  D_LOC("step to the reporting place", DISTANCE),
  D_LOOP("loop starts in", DISTANCE_OR_UNKNOWN),
  D_LRBG("front end from the LRBG", DISTANCE_OR_UNKNOWN),
  D_LX("level crossing starts in", DISTANCE),
  D_MAMODE("step to the mode area", DISTANCE),
  D_NVOVTRP("override lasts for", DISTANCE),
  D_NVPOTRP("may set back after a trip", DISTANCE),
  D_NVROLL("may roll away", DISTANCE_OR_UNLIMITED),
  D_NVSTFF("may run in SR", DISTANCE_OR_UNLIMITED),
  D_OL("overlap beyond the end of authority", DISTANCE),
  D_PBD("must be able to stop within", DISTANCE),
  D_PBDSR("step to the braking distance area", DISTANCE),
  D_POSOFF("kilometre mark from its group", DISTANCE),
  D_RBCTR("RBC changes in", DISTANCE),
  D_REF("reference shifted from the LRBG by", Rule.SIGNED_DISTANCE),
  D_REVERSE("may reverse for", DISTANCE_OR_UNLIMITED),
  D_SECTIONTIMERSTOPLOC("timer stops this far into the section", DISTANCE),
  D_SR("may run in SR", DISTANCE_OR_UNLIMITED),
  D_STARTOL("overlap timer starts before the end of authority", DISTANCE),
  D_STARTREVERSE("reversing area starts in", DISTANCE),
  D_STATIC("step to this line speed", DISTANCE),
  D_SUITABILITY("step to this route requirement", DISTANCE),
  D_TAFDISPLAY("ask for track ahead free in", DISTANCE),
  D_TEXTDISPLAY("show the text in", DISTANCE.top("anywhere")),
  D_TRACKCOND("step to the track condition", DISTANCE),
  D_TRACKINIT("back to the initial state in", DISTANCE),
  D_TRACTION("traction system changes in", DISTANCE),
  D_TSR("restriction starts in", DISTANCE),
  D_VALIDNV("values apply in", DISTANCE.top("now"), DISTANCE),
  G_A("gradient", GRADIENT.top("end of the profile")),
  G_PBDSR("gradient for the braking distance", GRADIENT),
  G_TSR("gradient to assume for restrictions", GRADIENT),
  L_ACKLEVELTR("acknowledge before the border", DISTANCE),
  L_ACKMAMODE("acknowledge before the mode area", DISTANCE),
  L_ADHESION("adhesion area length", DISTANCE),
  L_AXLELOAD("axle load restriction length", DISTANCE),
  L_DOUBTOVER("position may be over-read by", DISTANCE_OR_UNKNOWN),
  L_DOUBTUNDER("position may be under-read by", DISTANCE_OR_UNKNOWN),
  L_ENDSECTION("last section length", DISTANCE),
  L_LOOP("loop length", DISTANCE_OR_UNKNOWN),
  L_LX("level crossing length", DISTANCE),
  L_MAMODE("mode area length", DISTANCE_OR_UNLIMITED),
  L_MESSAGE("message length", quantity(10, 1, "bytes")),
  L_NVKRINT("Kr holds from a train length of", Rule.TRAIN_LENGTH_STEP),
  L_PACKET("packet length", quantity(13, 1, "bits")),
  L_PBDSR("braking distance area length", DISTANCE),
  L_REVERSEAREA("reversing area length", DISTANCE),
  L_SECTION("section length", DISTANCE),
  L_STOPLX("stopping area before the crossing", DISTANCE),
  L_TAFDISPLAY("ask for track ahead free over", DISTANCE),
  L_TEXT("characters", number(8)),
  L_TEXTDISPLAY("show the text over", DISTANCE_OR_UNLIMITED),
  L_TRACKCOND("track condition length", DISTANCE),
  L_TRAIN("train length", quantity(12, 1, "m")),
  L_TRAININT("safe train length", quantity(15, 1, "m")),
  L_TSR("restriction length", DISTANCE),
  M_ACK("to be acknowledged", YES_NO),
  M_ADHESION("rail", choice(1, "slippery|not slippery")),
  M_AIRTIGHT("airtight", choice(2, "no|yes")),
  M_AXLELOAD("axle load", quantity(7, 0.5, "t").upTo(80).with(126, "over 40 t")),
  M_AXLELOADCAT("axle load category", choice(7, "A|HS17|B1|B2|C2|C3|C4|D2|D3|D4|D4XL|E4|E5")),
  M_CURRENT("current limit", quantity(10, 10, "A").upTo(1000).top(UNLIMITED)),
  M_DUP("duplicate of", choice(2, "none|the next balise|the previous balise")),
  M_ERROR(
      "error",
      choice(8, ERRORS + "safety-critical fault|double linking|double repositioning"),
      choice(8, ERRORS + "other fault|safety-critical fault")),
  M_LEVEL("level", choice(3, LEVELS)),
  M_LEVELTEXTDISPLAY("level for the text", choice(3, LEVELS + "|any")),
  M_LEVELTR("level ordered", choice(3, LEVELS)),
  M_LINEGAUGE("gauges that fit", flags(8, SPARE, "G1|GA|GB|GC")),
  M_LOADINGGAUGE("train's gauge", choice(8, "not a standard one|G1|GA|GB|GC"), number(8)),
  M_LOC("report position", choice(3, "now|at every group|not at groups")),
  M_MAMODE("mode ordered", choice(2, "OS|SH|LS"), choice(2, "OS|SH")),
  M_MCOUNT("message counter", number(8).with(254, "fits no message").top("fits every message")),
  M_MODE("mode", choice(4, MODES + "LS|SN|RV|PS"), choice(4, MODES + "LS, or SN in NTC|SN|RV")),
  M_MODETEXTDISPLAY(
      "mode for the text",
      choice(4, TEXT_MODES + "LS|-|RV|any"),
      choice(4, TEXT_MODES + "-|-|RV|any")),
  M_NVAVADH("weight of wet rail adhesion", FACTOR.upTo(20)),
  M_NVCONTACT("reaction to radio silence", REACTION),
  M_NVDERUN("driver may change identity while running", YES_NO),
  M_NVEBCL(
      "emergency brake confidence",
      choice(
          4,
          "50 %|90 %|99 %|99.9 %|99.99 %|99.999 %|99.9999 %|99.99999 %|99.999999 %|99.9999999 %")),
  M_NVKRINT("Kr", FACTOR),
  M_NVKTINT("Kt", FACTOR),
  M_NVKVINT("Kv", quantity(7, 0.02, "")),
  M_PLATFORM(
      "platform height",
      choice(
          4,
          "200 mm|300 to 380 mm|550 mm|580 mm|680 mm|685 mm|730 mm|760 mm|840 mm|900 mm|915 mm|"
              + "920 mm|960 mm|1100 mm")),
  M_POSITION(
      "kilometre mark",
      quantity(24, 1, "m").upTo(9_999_999).top("stop counting"),
      quantity(20, 1, "m").top("stop counting")),
  M_TRACKCOND(
      "track condition",
      TRACK_CONDITION,
      choice(4, "do not stop: tunnel|do not stop: bridge|do not stop|" + CONDITIONS_3_TO_9)),
  M_TRACKCONDBC("track condition", TRACK_CONDITION),
  M_TRACTION("traction system", number(8)),
  M_VERSION("system version", Rule.VERSION),
  M_VOLTAGE(
      "traction supply",
      choice(4, "none|25 kV 50 Hz|15 kV 16.7 Hz|3 kV DC|1.5 kV DC|600/750 V DC")),
  N_AXLE("axles", number(10).top("unknown")),
  N_ITER("iterations that follow", number(5)),
  N_PIG("place in the group", choice(3, "1st|2nd|3rd|4th|5th|6th|7th|8th")),
  N_TOTAL("balises in the group", choice(3, "1|2|3|4|5|6|7|8")),
  NC_CDDIFF("for a cant deficiency of", CANT_DEFICIENCY),
  NC_CDTRAIN("train's cant deficiency", CANT_DEFICIENCY),
  NC_DIFF("for trains", choice(4, CATEGORIES), choice(4, VERSION_1_CATEGORIES)),
  NC_TRAIN(
      "train's categories", flags(15, "none", CATEGORIES), flags(15, "none", VERSION_1_CATEGORIES)),
  NID_BG("balise group", number(14).top("unknown")),
  NID_C("country or region", number(10)),
  NID_CTRACTION("national variant of the supply", number(10)),
  NID_EM("emergency message", number(4)),
  NID_ENGINE("on-board unit", number(24)),
  NID_LOOP("loop", number(14)),
  NID_LRBG("last relevant group", Rule.GROUP_OR_UNKNOWN),
  NID_LTRBG("level border at", Rule.GROUP),
  NID_LX("level crossing", number(8)),
  NID_MESSAGE("message", number(8)),
  NID_MN("radio network", new Digits(24, "none")),
  NID_NTC("national system", number(8)),
  NID_OPERATIONAL("train number", new Digits(32, SPARE), new Digits(32, "unknown")),
  NID_PACKET("packet", number(8)),
  NID_PRVLRBG("group before the last relevant one", Rule.GROUP_OR_UNKNOWN),
  NID_RADIO("number to call", new Digits(64, "the stored short number")),
  NID_RBC("RBC", number(14).top("the last one known")),
  NID_RIU("radio infill unit", number(14)),
  NID_TEXTMESSAGE("text message", number(8)),
  NID_TSR("restriction", number(8).top("cannot be revoked")),
  NID_VBCMK("cover marker", number(6)),
  NID_XUSER("outside application", number(9)),
  Q_ASPECT("when shunting", choice(1, "stop|go")),
  Q_CONFTEXTDISPLAY("acknowledging", choice(1, "ends the text|is needed as well as the end event")),
  Q_DANGERPOINT("danger point follows", YES_NO),
  Q_DIFF(
      "kind of category",
      choice(2, "cant deficiency|other, in place of cant deficiency|other, beside it")),
  Q_DIR("valid in direction", choice(2, "reverse|nominal|both")),
  Q_DIRLRBG("train faces", SIDE),
  Q_DIRTRAIN("train moves", SIDE),
  Q_DLRBG("front end is on the side", SIDE),
  Q_EMERGENCYSTOP(
      "emergency stop",
      choice(2, "accepted, authority shortened|accepted, authority kept|unconditional|rejected"),
      choice(2, "accepted|rejected|unconditional")),
  Q_ENDTIMER("end timer follows", YES_NO),
  Q_FRONT("holds until left by the", choice(1, "rear end|front end")),
  Q_GDIR("slope", choice(1, "downhill|uphill")),
  Q_INFILL("infill area", choice(1, "entering|leaving")),
  Q_LENGTH("train integrity", choice(2, "not known|confirmed by device|confirmed by driver|lost")),
  Q_LGTLOC("report when passed by the", choice(1, "min safe rear end|max safe front end")),
  Q_LINK("linked", YES_NO),
  Q_LINKORIENTATION("group will be passed", choice(1, "reverse|nominal")),
  Q_LINKREACTION("reaction if it is missed", REACTION),
  Q_LOCACC("group lies within", quantity(6, 1, "m")),
  Q_LOOPDIR("loop runs", choice(1, "against the marker|with the marker")),
  Q_LSSMA("lowest speed display", choice(1, "off|on")),
  Q_LXSTATUS("crossing is", choice(1, "protected|not protected")),
  Q_MAMODE("start of the area is the supervised location", YES_NO),
  Q_MARQSTREASON(
      "asked because of",
      flags(
          5,
          "nothing stated",
          "start|braking soon|a timer running out|deleted track description|track ahead free")),
  Q_MEDIA("sent by", choice(1, "balise|loop")),
  Q_MPOSITION("in nominal direction kilometres", choice(1, "fall|rise")),
  Q_NEWCOUNTRY("country follows", YES_NO),
  Q_NVDRIVER_ADHES("driver may set adhesion", YES_NO),
  Q_NVEMRRLS("emergency brake releases", choice(1, "at standstill|at the permitted speed")),
  Q_NVGUIPERM("guidance curve allowed", YES_NO),
  Q_NVINHSMICPERM("speed inaccuracy may be left out", YES_NO),
  Q_NVKINT("correction factors follow", YES_NO),
  Q_NVKVINTSET("Kv for", choice(2, "freight trains|conventional passenger trains")),
  Q_NVLOCACC("groups lie within", quantity(6, 1, "m")),
  Q_NVSBFBPERM("service brake feedback allowed", YES_NO),
  Q_NVSBTSMPERM("service brake allowed towards a target", YES_NO),
  Q_NVSRBKTRG("service brake allowed towards a target", YES_NO),
  Q_ORIENTATION("orientation assigned", choice(1, "reverse|nominal")),
  Q_OVERLAP("overlap follows", YES_NO),
  Q_PBDSR("stopping with the", choice(1, "emergency brake|service brake")),
  Q_PLATFORM("platform side", choice(2, "left|right|both")),
  Q_RBC("session", SESSION),
  Q_RIU("session", SESSION),
  Q_SCALE("distance step", choice(2, "10 cm|1 m|10 m")),
  Q_SECTIONTIMER("section timer follows", YES_NO),
  Q_SLEEPSESSION("sleeping units call too", YES_NO),
  Q_SRSTOP("in SR", choice(1, "stop|go")),
  Q_SSCODE("spreading code", number(4).top("for tests")),
  Q_STATUS("position is", choice(2, "invalid|valid|unknown")),
  Q_STOPLX("stop before the crossing", YES_NO),
  Q_SUITABILITY("requirement on", choice(2, "gauge|axle load|traction")),
  Q_TEXT("fixed text", choice(8, "unprotected level crossing|acknowledgement")),
  Q_TEXTCLASS("text is", choice(2, "auxiliary|important")),
  Q_TEXTCONFIRM(
      "driver confirms",
      choice(2, "no|yes|yes, or service brake|yes, or emergency brake"),
      choice(2, "no|yes|yes, or service brake")),
  Q_TEXTDISPLAY("events needed", choice(1, "any one|all")),
  Q_TEXTREPORT("report the confirmation", YES_NO),
  Q_TRACKDEL("track description was deleted", YES_NO),
  Q_TRACKINIT("back to the initial state", YES_NO),
  Q_UPDOWN("sent to the", choice(1, "track|train")),
  Q_VBCO("cover", choice(1, "remove|set")),
  T_CYCLOC("report position every", SHORT_TIME.top(UNLIMITED)),
  T_CYCRQST("repeat the request every", SHORT_TIME.top(UNLIMITED)),
  T_EMA("speed at the end holds for", TIMER),
  T_ENDTIMER("end timer", TIMER),
  T_LSSMA("switch the display on after", SHORT_TIME),
  T_MAR("ask this long before braking", SHORT_TIME.top("never")),
  T_NVCONTACT("radio silence allowed", SHORT_TIME.top(UNLIMITED)),
  T_NVOVTRP("override lasts for", SHORT_TIME),
  T_OL("overlap timer", TIMER),
  T_SECTIONTIMER("section timer", TIMER),
  T_TEXTDISPLAY("show the text for", TIMER),
  T_TIMEOUTRQST("ask this long before a timer runs out", TIMER.top("never")),
  T_TRAIN("train's clock", quantity(32, 0.01, "s").top("unknown")),
  T_VBC("cover lasts for", quantity(8, 1, "days")),
  V_AXLELOAD("speed for that axle load", SPEED),
  V_DIFF("speed for that category", SPEED),
  V_EMA("speed at the end of authority", SPEED),
  V_LX("speed over the crossing", SPEED),
  V_MAIN("signalled speed (0 is a trip order)", SPEED),
  V_MAMODE("speed in the mode", SPEED.top("the national value")),
  V_MAXTRAIN("train's top speed", SPEED),
  V_NVALLOWOVTRP("override may be chosen up to", SPEED),
  V_NVKVINT("Kv holds from", SPEED),
  V_NVLIMSUPERV("speed in LS", SPEED),
  V_NVONSIGHT("speed in OS", SPEED),
  V_NVREL("release speed", SPEED),
  V_NVSHUNT("speed in SH", SPEED),
  V_NVSTFF("speed in SR", SPEED),
  V_NVSUPOVTRP("speed under override", SPEED),
  V_NVUNFIT("speed in UN", SPEED),
  V_RELEASEDP("release speed for the danger point", RELEASE_SPEED),
  V_RELEASEOL("release speed for the overlap", RELEASE_SPEED),
  V_REVERSE("speed in RV", SPEED),
  V_STATIC("line speed", SPEED.top("end of the profile")),
  V_TRAIN("train's speed", SPEED),
  V_TSR("restricted speed", SPEED),
  X_TEXT("character", Rule.CHARACTER);

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // Codings hold only unmodifiable collections.
  private final Coding coding;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Coding version1;

  Variable(String title, Coding coding) {
    this(title, coding, coding);
  }

  Variable(String title, Coding coding, Coding version1) {
    this.title = title;
    this.coding = coding;
    this.version1 = version1;
  }

  /** What it tells, in a few words. */
  public String title() {
    return title;
  }

  /** Its length in bits. */
  public int width(SystemVersion version) {
    return coding(version).width();
  }

  /** Whether a raw value has no meaning, which makes its message inconsistent (3.16.1.1.1). */
  public boolean isSpare(long raw, SystemVersion version) {
    return coding(version).isSpare(raw);
  }

  Coding coding(SystemVersion version) {
    return version.x() == 1 ? version1 : coding;
  }
}
