package lineside.scv;

import static lineside.etcs.language.Variable.D_SECTIONTIMERSTOPLOC;
import static lineside.etcs.language.Variable.L_ENDSECTION;
import static lineside.etcs.language.Variable.T_EMA;
import static lineside.etcs.language.Variable.T_SECTIONTIMER;
import static lineside.etcs.language.Variable.V_EMA;
import static lineside.etcs.language.Variable.V_MAIN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.Values;
import lineside.etcs.language.VirtualMessage;
import lineside.maps.Approach;
import lineside.maps.CrossedVip;
import lineside.maps.DigitalMap;
import lineside.maps.Direction;
import lineside.maps.LightSignal;
import lineside.maps.Navigation;
import lineside.maps.Route;
import lineside.maps.SignalFrame;
import lineside.maps.SignalRole;
import lineside.maps.StoredTelegram;
import lineside.maps.StoredTelegram.Use;
import lineside.maps.Telegrams;
import lineside.maps.Track;
import lineside.maps.TrackNetwork;
import lineside.maps.TrackPosition;
import lineside.maps.TrackProperties;
import lineside.maps.Vip;
import lineside.maps.expected.ExpectedAspectStore;
import lineside.scv.internal.MapInput;
import lineside.signalling.aspect.SignalVector;
import lineside.signalling.c26.C26Message;
import lineside.signalling.c26.ExpectedAspect;
import lineside.signalling.c39.ActiveCab;
import lineside.signalling.c39.C39Message;
import lineside.signalling.c39.DetectionCancel;
import lineside.signalling.c39.DetectionReport;
import lineside.signalling.c39.DetectionRequest;
import lineside.signalling.c39.FrameAspect;
import lineside.signalling.c39.RtsaStatus;
import lineside.signalling.geo.GeoPoint;
import lineside.signalling.internal.frame.Catalogue;
import lineside.signalling.internal.geo.LocalFrame;
import lineside.signalling.internal.geo.Vector3;

/**
 * A train at 20 m/s on a straight line: main signal A with a speed indicator at 500 m, a plain VIP
 * at 700 m, and distant signal V at 1,200 m. Signals are visible from 200 m and give infill from
 * 150 m to 10 m. PER and REP are scripted.
 */
final class Ride {
  static final String STOP = "01FFFFFFFFFF";
  static final String ON_SIGHT = "0101FFFFFFFF";
  static final String SHUNT = "02FFFFFFFFFF";
  static final String CAUTION = "07FFFFFFFFFF";
  static final String CLEAR = "04FFFFFFFFFF";
  static final String CLEAR_60 = "04FF06FFFFFF";
  static final String DARK = "FFFFFFFFFFFF";
  static final String UNREAD = "000000000000";
  static final LocalFrame GROUND = new LocalFrame(new GeoPoint(50, 7, 100));

  final Track track =
      new Track("line", List.of(at(0, 0, 0), at(0, 2000, 0)), TrackProperties.line(160));
  final Vip signalA = signal("A", 1, 500, SignalRole.MAIN, "de-ks-combined", "de-zs3");
  final Vip plain =
      new Vip(
          "P",
          80,
          2,
          position(700),
          Optional.empty(),
          new Telegrams(List.of(telegram(2, Use.FIXED, 0, DARK)), false));
  final Vip distant = signal("V", 3, 1200, SignalRole.DISTANT, "de-ks-distant");
  final Route route = routeWith(signalA, plain, distant);

  final List<C39Message> toPer = new ArrayList<>();
  final List<C26Message> toRep = new ArrayList<>();
  final List<VirtualMessage> sent = new ArrayList<>();
  final List<ScvEvent> events = new ArrayList<>();
  double timeS;
  double atM = 100;
  double speedMps = 20;
  boolean located = true;
  boolean reliable = true;
  RtsaStatus perStatus = RtsaStatus.AVAILABLE;
  DetectionRequest request;
  UnaryOperator<DetectionReport> channel = report -> report;
  ScvOutput last;

  private final SignalConverter scv;
  private final ExpectedAspectStore rep = new ExpectedAspectStore();
  private final List<ScvInput> inbox = new ArrayList<>();
  private List<String> reads = List.of(UNREAD, UNREAD);
  private String expects;

  Ride() {
    this(ScvSettings.DEFAULT);
  }

  Ride(ScvSettings settings) {
    scv = new SignalConverter(settings);
    give(new MapInput.Routed(route)).give(new ScvInput.TrainStatus(ActiveCab.CAB_1, true));
  }

  /** What PER reads on each frame from now on; a question mark makes it non-safe. */
  Ride reads(String... frames) {
    reads = Arrays.asList(frames);
    return this;
  }

  /** What the trackside says of signal A from now on; null is silence. */
  Ride expects(String vector) {
    expects = vector;
    return this;
  }

  Ride give(ScvInput input) {
    inbox.add(input);
    return this;
  }

  Ride to(double endM) {
    while (speedMps > 0 ? atM < endM : atM > endM) {
      step();
    }
    return this;
  }

  Ride waits(double seconds) {
    double resume = speedMps;
    speedMps = 0;
    for (double endS = timeS + seconds; timeS < endS; ) {
      step();
    }
    speedMps = resume;
    return this;
  }

  /** The messages that differed from the one before, such as "A infill 04FFFFFFFFFF". */
  List<String> messages() {
    return only(ScvEvent.MessageSent.class).stream()
        .map(
            m ->
                m.vip().id()
                    + (m.message().infill() ? " infill" : " main")
                    + m.vector().map(v -> " " + v).orElse(""))
        .toList();
  }

  Optional<Withheld> withheldAtFirstSignal() {
    return only(ScvEvent.SignalPassed.class).get(0).withheld();
  }

  <T> List<T> only(Class<T> type) {
    List<Object> all = new ArrayList<>(events);
    all.addAll(toPer);
    return all.stream().filter(type::isInstance).map(type::cast).toList();
  }

  Route routeWith(Vip... vips) {
    var map = new DigitalMap(new TrackNetwork(List.of(track), List.of()), List.of(vips));
    return Route.over(map, List.of(track.towards(Direction.FORWARD)));
  }

  TrackPosition position(double offsetM) {
    return new TrackPosition(track, offsetM, Direction.FORWARD);
  }

  private void step() {
    double beforeM = atM;
    timeS += 0.05;
    atM += 0.05 * speedMps;
    if (located) {
      give(new MapInput.Located(new Navigation(timeS, position(atM), speedMps, 3, reliable)));
    }
    if (perStatus != null) {
      give(new ScvInput.Perceived(channel.apply(report())));
    }
    if (expects != null) {
      rep.provide(new ExpectedAspect(1, timeS, vector(expects), !expects.endsWith("?")));
    }
    rep.cycle(timeS).ifPresent(aspect -> give(new ScvInput.Expected(aspect)));
    for (Vip vip : List.of(signalA, plain, distant)) {
      double vipM = vip.position().offsetM();
      if ((beforeM < vipM) != (atM < vipM)) {
        give(new MapInput.Crossed(new CrossedVip(timeS - 0.02, vip, speedMps < 0)));
      }
    }
    last = scv.cycle(timeS, inbox);
    inbox.clear();
    for (C39Message message : last.toPer()) {
      request =
          message instanceof DetectionRequest r
              ? r
              : message instanceof DetectionCancel ? null : request;
    }
    last.toRep().forEach(rep::receive);
    toPer.addAll(last.toPer());
    toRep.addAll(last.toRep());
    sent.addAll(last.toOnBoard());
    events.addAll(last.events());
  }

  private DetectionReport report() {
    if (request == null || perStatus != RtsaStatus.AVAILABLE) {
      return DetectionReport.idle(timeS, perStatus);
    }
    List<FrameAspect> frames = new ArrayList<>();
    for (int i = 0; i < request.frames().size(); i++) {
      String read = reads.get(i);
      frames.add(
          new FrameAspect(
              request.frames().get(i).nidFrameType(),
              vector(read),
              vector(read).isComplete() && !read.endsWith("?")));
    }
    return DetectionReport.active(
        timeS, new DetectionReport.Response(request.nidC(), request.nidVip(), frames));
  }

  private static SignalVector vector(String text) {
    return SignalVector.of(text.replace("?", ""));
  }

  private Vip signal(String id, int nid, double offsetM, SignalRole role, String... types) {
    List<String> aspects = List.of(STOP, SHUNT, ON_SIGHT, CAUTION, CLEAR, CLEAR_60);
    List<StoredTelegram> telegrams = new ArrayList<>();
    for (String aspect : aspects) {
      telegrams.add(telegram(nid, Use.MAIN, 1, aspect));
      telegrams.add(telegram(nid, Use.INFILL, 1, aspect));
      telegrams.add(telegram(nid, Use.INFILL, 0, aspect));
    }
    telegrams.add(telegram(nid, Use.FIXED, 0, DARK));
    List<SignalFrame> frames =
        Arrays.stream(types)
            .map(
                type ->
                    new SignalFrame(
                        Catalogue.builtIn().byName(type).orElseThrow(),
                        at(3, offsetM, 6),
                        3,
                        6,
                        SignalFrame.Bounds.SURVEYED))
            .toList();
    var light =
        new LightSignal(
            id,
            role,
            false,
            frames,
            new Approach(200, 0),
            new Approach(150, 10),
            aspects.stream().map(SignalVector::of).toList(),
            OptionalDouble.empty());
    return new Vip(
        id, 80, nid, position(offsetM), Optional.of(light), new Telegrams(telegrams, true));
  }

  /** M_MCOUNT marks each telegram with its use, and L_ENDSECTION with its basic aspect. */
  private static StoredTelegram telegram(int nid, Use use, int nPig, String aspect) {
    var authority =
        new Values()
            .kmh(V_MAIN, 100)
            .kmh(V_EMA, 0)
            .set(T_EMA, 1023)
            .metres(L_ENDSECTION, Integer.parseInt(aspect.substring(0, 2), 16))
            .set(T_SECTIONTIMER, 100)
            .metres(D_SECTIONTIMERSTOPLOC, 1);
    Telegram.Builder builder =
        Telegram.builder(new GroupId(80, nid)).position(nPig, 2).messageCount(use.ordinal());
    return use == Use.FIXED
        ? new StoredTelegram(use, nPig, List.of(), builder.build().bits())
        : new StoredTelegram(
            use,
            nPig,
            List.of(SignalVector.of(aspect)),
            builder.add(Packet.toTrain(12, authority)).build().bits());
  }

  private static GeoPoint at(double eastM, double northM, double upM) {
    return GROUND.toGeo(new Vector3(eastM, northM, upM));
  }
}
