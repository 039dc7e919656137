package lineside.etcs.obu.internal.cycle.trackside;

import static lineside.etcs.language.Variable.D_RBCTR;
import static lineside.etcs.language.Variable.NID_TSR;
import static lineside.etcs.language.Variable.Q_RBC;

import java.util.Optional;
import java.util.stream.Stream;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.diagnosis.InformationKind;
import lineside.etcs.obu.internal.authority.AuthorityPackets;
import lineside.etcs.obu.internal.cycle.state.Unit;
import lineside.etcs.obu.internal.filter.Filter;
import lineside.etcs.obu.internal.filter.Information;
import lineside.etcs.obu.internal.filter.InformationSet;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.internal.procedure.LevelPackets;
import lineside.etcs.obu.internal.radio.Handover;
import lineside.etcs.obu.internal.track.Profile;
import lineside.etcs.obu.internal.track.ProfileStore;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.radio.Peer;

/** Whether the exceptions under the tables of 4.8.3 and 4.8.4 apply to one piece of information. */
record Footnotes(Unit unit, InformationSet set, Information item) implements Filter.Exceptions {
  private static final int RBC_AUTHORITY = 15;
  private static final int RBC_TRANSITION_ORDER = 131;
  private static final int NON_REVOCABLE = 255;
  private static final int GRADIENTS = 21;
  private static final int STATIC_SPEEDS = 27;
  private static final int LEVEL_ORDER = 41;
  private static final int MODE_PROFILE = 80;

  @Override
  public boolean ofLevel(int number) {
    Optional<Level> announced = unit.levelTransition.announced();
    return switch (number) {
      case 1 -> announced.equals(Optional.of(Level.L1));
      case 2 -> announced.filter(Level::usesRbc).isPresent();
      case 3 ->
          unit.radio.supervising().filter(s -> s.trainData().awaitsAcknowledgement()).isPresent();
      case COVERAGE -> !isCovered();
      case 5 -> unit.radio.stops.isAnyPending();
      case 8 -> unit.radio.revocableTsrsInhibited && item.packet().get(NID_TSR) != NON_REVOCABLE;
      case 9 -> announced.filter(Level::usesRbc).isEmpty();
      case 10 -> unit.radio.bearings.isAmbiguous(set.origin().group());
      case 11 -> set.packet(LEVEL_ORDER).isPresent() || isAnnouncementPending();
      case 12 -> unit.texts.isIdentityTaken(item.packet());
      case 13 -> !(isImmediate() && announced.filter(Level::isEquipped).isPresent());
      case 14 -> item.packet().flag(Q_RBC) && isAcceptingRbc(Contact.in(item.packet()).peer());
      default -> false;
    };
  }

  @Override
  public boolean ofMode(int number) {
    boolean announcement = item.kind() == InformationKind.LEVEL_TRANSITION_ORDER && !isImmediate();
    return switch (number) {
      case 1 -> !(unit.level().usesRbc() && unit.radio.tripExitRecognised);
      case 2 -> !unit.deskOpen;
      case 4 -> !unit.mission.trainData().isValid();
      case 5 -> !announcement;
      case 6 -> unit.override.isActive();
      case 7 -> announcement;
      case 8 -> item.packet().get(D_RBCTR) != 0;
      case 9 ->
          set.packet(MODE_PROFILE).isEmpty()
              || unit.modeProfile.required().filter(area -> area.mode() == Mode.LS).isEmpty();
      default -> false;
    };
  }

  private boolean isAcceptingRbc(Peer rbc) {
    return Stream.concat(
            Stream.ofNullable(unit.radio.handover).map(Handover::accepting),
            set.packet(RBC_TRANSITION_ORDER).map(Contact::in).stream())
        .anyMatch(contact -> contact.peer().equals(rbc));
  }

  private boolean isImmediate() {
    return set.packet(LEVEL_ORDER).filter(LevelPackets::isImmediate).isPresent();
  }

  /** An order kept during shunting is no announcement, and the next replaces it (5.10.1.6.1). */
  private boolean isAnnouncementPending() {
    return unit.levelTransition.announced().isPresent()
        && unit.mode != Mode.SH
        && unit.mode != Mode.PS;
  }

  /** 3.7.2.3. An order to stop gives no authority that would need covering. */
  private boolean isCovered() {
    Packet given = set.packet(RBC_AUTHORITY).orElseGet(item::packet);
    if (Storage.ordersStop(given) && !set.origin().infill()) {
      return true;
    }
    Location origin = set.origin().location();
    double endM = AuthorityPackets.authority(given, origin, 0).fullLength().estimatedM();
    double frontM = unit.front().estimatedM() + unit.now().errorM();
    // An authority that only becomes shorter is safe to take whatever is known of the track.
    boolean shortens =
        unit.authority.current().filter(ma -> endM <= ma.fullLength().estimatedM()).isPresent()
            && Storage.ordersStop(given);
    return shortens
        || (after(unit.track.staticSpeeds(), STATIC_SPEEDS).covers(frontM, endM)
            && after(unit.track.gradients(), GRADIENTS).covers(frontM, endM));
  }

  private <T> Profile<T> after(ProfileStore<T> store, int number) {
    return set.packet(number)
        .map(packet -> store.with(packet, set.origin().location()))
        .orElseGet(store::profile);
  }
}
