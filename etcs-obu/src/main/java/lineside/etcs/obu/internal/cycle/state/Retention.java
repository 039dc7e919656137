package lineside.etcs.obu.internal.cycle.state;

import java.util.List;
import java.util.Optional;
import lineside.etcs.obu.diagnosis.ShorteningCause;
import lineside.etcs.obu.internal.authority.Shortening;
import lineside.etcs.obu.internal.mode.StoredData;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.internal.procedure.Datum;
import lineside.etcs.obu.internal.radio.AuthorityRequests;
import lineside.etcs.obu.internal.radio.EmergencyStops;
import lineside.etcs.obu.internal.radio.TrainIntegrity;
import lineside.etcs.obu.internal.track.ProfileStore;
import lineside.etcs.obu.mode.Mode;

/** Applies the tables of 4.10 and A.3.4 to the stores. */
public final class Retention {
  private final Unit unit;

  public Retention(Unit unit) {
    this.unit = unit;
  }

  /** 4.10. */
  void enter(Mode entered, Mode left) {
    for (StoredData data : StoredData.values()) {
      apply(data, data.onEntering(entered, left));
    }
  }

  /** A.3.4.1.2 k). */
  public void closeDeskInStartOfMission() {
    for (StoredData data : StoredData.values()) {
      apply(data, data.onDeskClosedInStartOfMission());
    }
  }

  /**
   * Places are not comparable across a change of orientation. Stand By has deleted them all, unless
   * the cab is changed in Trip (3.11.5.10).
   */
  public void changeOrientation() {
    for (StoredData data : StoredData.values()) {
      // What Passive Shunting keeps names no place, and must reach the other cab (5.12.4).
      if (data.onEntering(Mode.SB, Mode.SH) == StoredData.Fate.DELETED
          && data.onEntering(Mode.PS, Mode.SH) == StoredData.Fate.DELETED) {
        apply(data, StoredData.Fate.DELETED);
      }
    }
    unit.geography.deleteAnnounced();
    unit.radio.schedule.deletePlaces();
    unit.radio.exitBorder = null;
    unit.findIntegrity(TrainIntegrity.State.UNKNOWN);
    if (unit.levelTransition.hasBorder()) {
      delete(StoredData.LEVEL_TRANSITION_ORDER);
    }
  }

  /** A.3.4.1.2, all other situations. */
  public void shorten(Shortening shortening) {
    unit.shortening = shortening.cause();
    if (unit.level().usesRbc() && !shortening.cause().isOrderedByTrackside()) { // 3.8.2.7.3
      unit.radio.requests.raise(AuthorityRequests.Reason.TRACK_DESCRIPTION_DELETED);
    }
    for (StoredData data : StoredData.values()) {
      if (data.isShortened()) {
        deleteBeyond(data, shortening.limit());
      }
    }
  }

  /** Ends the authority and the track description at the train (A.3.4.1.3 [10], [11]). */
  public void shortenToTrain(ShorteningCause cause) {
    Front front = unit.front();
    Location estimated = unit.positioning.locate(front.estimatedM());
    shorten(
        unit.authority.withdrawToTrain(
            cause, estimated, unit.positioning.locate(front.maxSafeM())));
  }

  private void apply(StoredData data, StoredData.Fate fate) {
    if (fate == StoredData.Fate.DELETED) {
      datum(data).ifPresent(Datum::delete);
      profiles(data).forEach(ProfileStore::clear);
      delete(data);
    } else if (fate == StoredData.Fate.TO_BE_REVALIDATED) {
      datum(data).ifPresent(Datum::invalidate);
    }
  }

  private void delete(StoredData data) {
    switch (data) {
      case ANNOUNCED_NATIONAL_VALUES -> unit.nationalValues.deleteAnnounced();
      case LINKING -> unit.linking.clear();
      case STM_MAX_SPEED -> unit.nationalSpeeds.clear();
      case STATIC_SPEED_PROFILE -> unit.track.knownFrom(null);
      case STOP_SHUNTING_ON_DESK_OPENING -> unit.stopsShuntingOnDeskOpening = false;
      case ROUTE_SUITABILITY -> unit.track.suitability().clear();
      case PLAIN_TEXT, FIXED_TEXT -> unit.texts.clear();
      case GEOGRAPHICAL_POSITION -> unit.geography.clear();
      case STOPPING_CONDITIONS -> unit.track.deleteStoppingConditions();
      case REVERSING_AREA, REVERSING_SUPERVISION -> unit.reversing.clear();
      case LSSMA_TOGGLE -> unit.lowestSpeed.deleteOrder();
      case MOVEMENT_AUTHORITY -> unit.authority.clear();
      case SIGNALLING_SPEED -> unit.signallingSpeed.clear();
      case MODE_PROFILE -> unit.modeProfile.clear();
      case SHUNTING_GROUPS -> unit.shunting.deleteGroups();
      case TEMPORARY_RESTRICTIONS -> unit.track.temporary().clear();
      case DEFAULT_GRADIENT -> unit.track.temporary().clearDefaultGradient();
      case LEVEL_CROSSINGS -> unit.track.levelCrossings().clear();
      case DRIVER_ADHESION -> unit.slipperyRail = false;
      case STAFF_RESPONSIBLE_LIMITS -> {
        unit.staffResponsible.restart(unit.travelledM());
        unit.staffResponsible.expect(Optional.empty());
      }
      case TSR_INHIBITION -> unit.radio.revocableTsrsInhibited = false;
      case RBC_TRANSITION_ORDER -> unit.radio.deleteHandover();
      case RADIO_INFILL_AREA -> unit.infillAreas.clear();
      case UNCONDITIONAL_STOPS -> unit.radio.stops.delete(EmergencyStops.Kind.UNCONDITIONAL);
      case CONDITIONAL_STOPS -> unit.radio.stops.delete(EmergencyStops.Kind.CONDITIONAL);
      case TRACK_AHEAD_FREE_REQUEST -> unit.radio.trackAheadFree = null;
      case LEVEL_TRANSITION_ORDER -> {
        unit.levelTransition.delete();
        unit.buffer.clear(); // 4.8.5.4 a)
      }
      default -> {}
    }
  }

  /** The authority is not listed: it has shortened itself. */
  private void deleteBeyond(StoredData data, Location limit) {
    profiles(data).forEach(store -> store.deleteBeyond(limit));
    switch (data) {
      case ANNOUNCED_NATIONAL_VALUES -> unit.nationalValues.deleteBeyond(limit);
      case LINKING -> unit.linking.deleteBeyond(limit);
      case ROUTE_SUITABILITY -> unit.track.suitability().deleteBeyond(limit);
      case PLAIN_TEXT, FIXED_TEXT -> unit.texts.deleteBeyond(limit);
      case REVERSING_AREA -> unit.reversing.deleteBeyond(limit);
      case SIGNALLING_SPEED -> unit.signallingSpeed.deleteBeyond(limit);
      case MODE_PROFILE -> unit.modeProfile.deleteBeyond(limit);
      case RADIO_INFILL_AREA -> unit.infillAreas.deleteBeyond(limit);
      case RBC_TRANSITION_ORDER -> {
        if (unit.radio.handover != null && unit.radio.handover.border().isBeyond(limit)) {
          unit.radio.deleteHandover();
        }
      }
      case SHUNTING_GROUPS -> {
        if (unit.mode != Mode.SH) { // [9]
          unit.shunting.deleteGroups();
        }
      }
      default -> {}
    }
  }

  private Optional<Datum<?>> datum(StoredData data) {
    return switch (data) {
      case DRIVER_ID -> Optional.of(unit.mission.driverId());
      case LEVEL -> Optional.of(unit.mission.level());
      case RBC_CONTACT -> Optional.of(unit.radio.contact);
      case TRAIN_DATA -> Optional.of(unit.mission.trainData());
      case TRAIN_RUNNING_NUMBER -> Optional.of(unit.mission.runningNumber());
      default -> Optional.empty();
    };
  }

  private List<? extends ProfileStore<?>> profiles(StoredData data) {
    return switch (data) {
      case STATIC_SPEED_PROFILE -> List.of(unit.track.staticSpeeds());
      case GRADIENT_PROFILE -> List.of(unit.track.gradients());
      case AXLE_LOAD_PROFILE -> List.of(unit.track.axleLoads());
      case PERMITTED_BRAKING_DISTANCE -> List.of(unit.track.brakingDistances());
      case TRACKSIDE_ADHESION -> List.of(unit.track.slipperyRail());
      case TRACK_CONDITIONS -> unit.track.featureStores();
      case BIG_METAL_MASSES -> List.of(unit.track.bigMetalMasses());
      default -> List.of();
    };
  }
}
