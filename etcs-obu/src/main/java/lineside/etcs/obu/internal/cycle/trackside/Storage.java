package lineside.etcs.obu.internal.cycle.trackside;

import static lineside.etcs.language.Variable.D_SR;
import static lineside.etcs.language.Variable.L_SECTION;
import static lineside.etcs.language.Variable.M_VERSION;
import static lineside.etcs.language.Variable.Q_ASPECT;
import static lineside.etcs.language.Variable.Q_NEWCOUNTRY;
import static lineside.etcs.language.Variable.Q_SRSTOP;
import static lineside.etcs.language.Variable.T_TRAIN;
import static lineside.etcs.language.Variable.V_MAIN;

import java.util.List;
import java.util.Optional;
import lineside.etcs.language.Fields;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.diagnosis.FilterVerdict;
import lineside.etcs.obu.diagnosis.InformationKind;
import lineside.etcs.obu.diagnosis.ShorteningCause;
import lineside.etcs.obu.internal.authority.AuthorityPackets;
import lineside.etcs.obu.internal.authority.ModeArea;
import lineside.etcs.obu.internal.authority.MovementAuthority;
import lineside.etcs.obu.internal.authority.Shortening;
import lineside.etcs.obu.internal.cycle.output.BrakeControl;
import lineside.etcs.obu.internal.cycle.output.SupervisedLimits;
import lineside.etcs.obu.internal.cycle.state.Retention;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.filter.Information;
import lineside.etcs.obu.internal.filter.InformationSet;
import lineside.etcs.obu.internal.filter.ModeTable;
import lineside.etcs.obu.internal.filter.Origin;
import lineside.etcs.obu.internal.linking.Link;
import lineside.etcs.obu.internal.linking.LinkingPacket;
import lineside.etcs.obu.internal.mode.Condition;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.internal.position.PassedGroup;
import lineside.etcs.obu.internal.procedure.LevelOrder;
import lineside.etcs.obu.internal.procedure.LevelPackets;
import lineside.etcs.obu.internal.radio.Outgoing;
import lineside.etcs.obu.internal.radio.TrainMessage;
import lineside.etcs.obu.internal.track.TrackDescription;
import lineside.etcs.obu.mode.Mode;

/** The fourth stage: puts accepted information where it belongs, or acts on it. */
public final class Storage {
  private static final int RBC_AUTHORITY = 15;
  private static final int SHUNTING_GROUPS = 49;
  private static final int LS_FUNCTION_MARKER = 181;
  private static final int MODE_PROFILE = 80;

  private final Unit unit;
  private final Retention retention;

  private final BrakeControl brakes;
  private final RadioOrders radioOrders;

  public Storage(Unit unit, Retention retention, BrakeControl brakes) {
    this.brakes = brakes;
    radioOrders = new RadioOrders(unit, retention);
    this.unit = unit;
    this.retention = retention;
  }

  /** Whether a packet is the authority of a signal at danger (3.11.6.4). */
  static boolean ordersStop(Packet packet) {
    return packet.has(V_MAIN) && packet.get(V_MAIN) == 0;
  }

  void store(Information item, InformationSet set) {
    if (item.kind() == InformationKind.CO_OPERATIVE_SHORTENING) {
      considerShortening(item.content(), set);
    } else if (!unit.settings.fitment().hasRadio() || !radioOrders.obey(item, set)) {
      storePacket(item, set);
    }
  }

  private void storePacket(Information item, InformationSet set) {
    Packet packet = item.packet();
    Origin origin = set.origin();
    Location at = origin.location();
    TrackDescription track = unit.track;
    switch (item.kind()) {
      case LINKING -> storeLinking(packet, set);
      case MOVEMENT_AUTHORITY -> storeAuthority(packet, set);
      case SIGNALLING_SPEED -> storeSignallingSpeed(packet, origin);
      case REPOSITIONING -> reposition(packet, origin);
      case STATIC_SPEED_PROFILE -> track.staticSpeeds().accept(packet, at);
      case GRADIENT_PROFILE -> track.gradients().accept(packet, at);
      case AXLE_LOAD_PROFILE -> track.axleLoads().accept(packet, at);
      case PERMITTED_BRAKING_DISTANCE -> track.brakingDistances().accept(packet, at);
      case ADHESION -> track.slipperyRail().accept(packet, at);
      case BIG_METAL_MASSES -> track.bigMetalMasses().accept(packet, at);
      case TRACK_CONDITIONS -> storeTrackConditions(packet, origin);
      case ROUTE_SUITABILITY ->
          unit.mission
              .trainData()
              .stored()
              .ifPresent(train -> track.suitability().accept(packet, at, origin.infill(), train));
      case PLAIN_TEXT, FIXED_TEXT -> unit.texts.accept(packet, at);
      case GEOGRAPHICAL_POSITION -> storeGeography(packet, origin);
      case REVERSING_AREA -> unit.reversing.acceptArea(packet, at);
      case REVERSING_SUPERVISION -> unit.reversing.acceptLimits(packet);
      case STOP_SHUNTING_ON_DESK_OPENING -> unit.stopsShuntingOnDeskOpening = true;
      case LS_FUNCTION_MARKER -> unit.lowestSpeed.mark(true);
      case LSSMA_ON, LSSMA_OFF -> // 4.4.19.1.4.2
          unit.lowestSpeed.order(packet, unit.levelSwitched ? unit.timeS : origin.timeS());
      case OUTSIDE_DATA -> unit.nationalData.add(packet);
      case TSR -> track.temporary().accept(packet, at);
      case TSR_REVOCATION -> track.temporary().revoke(packet);
      case DEFAULT_GRADIENT -> track.temporary().acceptDefaultGradient(packet);
      case LEVEL_CROSSING -> track.levelCrossings().accept(packet, at);
      case NATIONAL_VALUES -> unit.nationalValues.accept(packet, at, origin.infill());
      case VIRTUAL_BALISE_COVER -> unit.covers.obey(packet, unit.timeS);
      case VERSION_ORDER -> operate(SystemVersion.of(packet.get(M_VERSION)));
      case LEVEL_TRANSITION_ORDER -> {
        unit.supportedLevels.announce(packet);
        order(LevelPackets.order(packet, at, origin.infill(), unit::offers));
      }
      case END_OF_LOOP_MARKER ->
          unit.loop = InfillDevices.Loop.announcedBy(packet, origin.group(), unit.positioning);
      case SR_DISTANCE_FROM_LOOP -> storeLoopDistance(packet, origin);
      case CONDITIONAL_LEVEL_ORDER -> orderConditionally(packet, origin);
      case STOP_IF_IN_SR -> stopIfInStaffResponsible(packet, origin);
      case DANGER_FOR_SHUNTING -> stopIfInShunting(packet, origin);
      case DEFAULT_INFORMATION ->
          unit.events.add(new Event.DefaultInformation(unit.timeS, origin.group()));
      default -> notSupported(item, origin);
    }
  }

  private void notSupported(Information item, Origin origin) {
    unit.events.add(
        new Event.InformationRejected(
            unit.timeS, origin.group(), item.kind(), FilterVerdict.NOT_SUPPORTED));
  }

  private void storeTrackConditions(Packet packet, Origin origin) {
    unit.track.acceptCondition(packet, origin.location(), origin.infill());
    if (!ModeTable.cell(InformationKind.STOPPING_CONDITIONS, unit.mode).accepted()) {
      unit.track.deleteStoppingConditions();
    }
  }

  /** A group's own reference is placed by {@link Passage}, which knows its orientation. */
  private void storeGeography(Packet packet, Origin origin) {
    unit.geography.accept(packet, origin.group().nidC());
    if (origin.fromRbc()) {
      unit.geography.referTo(unit.positioning);
    }
  }

  /** Relocates a set that has waited, by its own linking, before any of it is used (4.8.1.6). */
  void relocate(InformationSet set) {
    set.find(InformationKind.LINKING).ifPresent(item -> linksAhead(item.packet(), set));
  }

  private void storeLinking(Packet packet, InformationSet set) {
    if (set.origin().infill()) {
      unit.linking.replaceBeyond(set.origin().location(), links(packet, set));
    } else {
      unit.linking.replace(linksAhead(packet, set));
    }
  }

  /** Late linking may name groups that have been passed since. They stay passed, and relocate. */
  private List<Link> linksAhead(Packet packet, InformationSet set) {
    List<Link> links = links(packet, set);
    List<GroupId> ids = links.stream().map(Link::id).toList();
    int passed = 0;
    for (PassedGroup group : unit.positioning.lrbgsAfter(set.origin().location())) {
      int index = ids.indexOf(group.id());
      if (index >= passed) {
        passed = index + 1;
        unit.positioning.linkTo(group, links.get(index).location());
      }
    }
    return links.subList(passed, links.size());
  }

  private static List<Link> links(Packet packet, InformationSet set) {
    Origin origin = set.origin();
    return LinkingPacket.read(packet, set.packets(), origin.location(), origin.group().nidC());
  }

  private void storeAuthority(Packet packet, InformationSet set) {
    Origin origin = set.origin();
    if (ordersStop(packet) && !origin.infill()) {
      return; // a trip order; under override it must not lead back into Full Supervision
    }
    Location at = origin.location();
    MovementAuthority authority = AuthorityPackets.authority(packet, at, origin.timeS());
    if (origin.fromRbc()) {
      unit.signallingSpeed.clear(); // 3.11.6.3.1
      unit.radio.requests.close(
          unit.authority.current().filter(former -> former.endsLike(authority)).isEmpty());
    }
    Front front = unit.front();
    if (origin.infill()) {
      unit.modeProfile.deleteBeyond(at);
      unit.authority.infill(authority, front).ifPresent(retention::shorten);
    } else {
      unit.modeProfile.clear();
      unit.authority.replace(authority, front).ifPresent(retention::shorten);
      unit.override.end(origin.timeS()); // 5.8.4.1 e)
      unit.override.deleteFormerEnd();
    }
    unit.shunting.deleteGroups(); // 3.12.4.4
    set.packet(SHUNTING_GROUPS)
        .ifPresent(list -> unit.shunting.acceptGroups(list, origin.group().nidC()));
    List<ModeArea> areas =
        set.packet(MODE_PROFILE)
            .map(profile -> AuthorityPackets.modeProfile(profile, at))
            .orElse(List.of());
    unit.modeProfile.add(areas);
    if (!origin.infill() && areas.stream().anyMatch(area -> area.mode() == Mode.LS)) {
      unit.lowestSpeed.mark(set.packet(LS_FUNCTION_MARKER).isPresent()); // 4.4.19.1.4.8
    }
    unit.modeProfile.advance(front, unit.mode);
  }

  /** 3.8.6. */
  private void considerShortening(Fields request, InformationSet set) {
    Packet packet = set.packet(RBC_AUTHORITY).orElseThrow();
    Location at = set.origin().location();
    MovementAuthority proposed = AuthorityPackets.authority(packet, at, set.origin().timeS());
    Optional<ModeArea> area =
        set.packet(MODE_PROFILE).stream()
            .flatMap(profile -> AuthorityPackets.modeProfile(profile, at).stream())
            .filter(a -> a.mode() != unit.mode)
            .findFirst();
    boolean longer =
        unit.authority.current().filter(ma -> !proposed.end().isBeyond(ma.end())).isEmpty();
    boolean granted = !longer && brakes.isInRearOfIndication(SupervisedLimits.of(proposed, area));
    if (granted) {
      retention.shorten(new Shortening(ShorteningCause.CO_OPERATIVE, proposed.fullLength()));
      storeAuthority(packet, set);
      unit.shortening = ShorteningCause.CO_OPERATIVE;
    }
    unit.radio.replies.add(
        Outgoing.of(granted ? TrainMessage.SHORTENING_GRANTED : TrainMessage.SHORTENING_REJECTED)
            .with(T_TRAIN, request.raw(T_TRAIN)));
  }

  /** 4.4.11.1.3.1 c). Beyond the main signal the LRBG is none of those listed (4.4.11.1.6.7). */
  private void storeLoopDistance(Packet packet, Origin origin) {
    int country = packet.split(Q_NEWCOUNTRY).get(0).group(origin.group().nidC()).nidC();
    for (Fields element : packet.split(Q_NEWCOUNTRY).get(1).sequence(D_SR)) {
      GroupId reference = element.group(country);
      country = reference.nidC();
      if (reference.equals(origin.group())) {
        unit.staffResponsible.authorise(
            unit.travelledM(),
            origin.location().estimatedM() + element.metres(D_SR) - unit.front().estimatedM());
      }
    }
  }

  private void storeSignallingSpeed(Packet packet, Origin origin) {
    if (origin.infill()) {
      unit.signallingSpeed.infill(origin.location(), packet.mps(V_MAIN));
    } else if (!ordersStop(packet)) {
      unit.signallingSpeed.replace(packet.mps(V_MAIN));
    } else if (!unit.override.wasActiveAt(origin.timeS())) {
      unit.raised.add(Condition.TRIP_ORDER);
    }
  }

  /** 3.8.5.2.2. */
  private void reposition(Packet packet, Origin origin) {
    if (!origin.infill() && unit.linking.hasJustRepositioned(origin.group())) {
      unit.authority.reposition(origin.location().plus(packet.metres(L_SECTION)), unit.front());
    }
  }

  /** 3.17.2.5, 3.17.2.7. */
  private void operate(SystemVersion ordered) {
    if (ordered.isSupported()) {
      unit.operate(ordered);
    }
  }

  private void order(LevelOrder order) {
    if (!unit.levelTransition.announced().equals(Optional.of(order.level()))) {
      unit.buffer.clear(); // 4.8.5.4 a)
    }
    unit.levelTransition.order(order);
  }

  private void orderConditionally(Packet packet, Origin origin) {
    if (!origin.infill()) {
      unit.supportedLevels.announce(packet);
      unit.supportedLevels.enter();
      LevelPackets.conditional(packet, unit.level(), unit.nidNtc, unit::offers)
          .ifPresentOrElse(this::order, unit.levelTransition::delete);
    }
  }

  private void stopIfInStaffResponsible(Packet packet, Origin origin) {
    // 4.4.11.1.3 d); in version 1 the RBC's list is no excuse (6.6.2.2.1).
    boolean excused = unit.staffResponsible.lists(origin.group()) && unit.operatedVersion.x() > 1;
    if (!packet.flag(Q_SRSTOP) && !excused) {
      unit.override.deleteFormerEnd(); // 5.8.3.1.3 a)
      unit.stopUnlessOverridden(Condition.STOP_IF_IN_STAFF_RESPONSIBLE, origin.timeS());
    }
  }

  private void stopIfInShunting(Packet packet, Origin origin) {
    if (!packet.flag(Q_ASPECT)) {
      unit.stopUnlessOverridden(Condition.STOP_IF_IN_SHUNTING, origin.timeS());
    }
  }
}
