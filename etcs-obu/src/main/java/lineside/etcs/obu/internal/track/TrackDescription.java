package lineside.etcs.obu.internal.track;

import static lineside.etcs.language.Variable.D_TRACTION;
import static lineside.etcs.language.Variable.Q_TRACKINIT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.internal.position.Front;
import lineside.etcs.obu.internal.position.Location;
import lineside.etcs.obu.track.TrackCondition;
import lineside.etcs.obu.track.TrackFeature;
import org.jspecify.annotations.Nullable;

/** Everything stored about the track, by kind. */
public final class TrackDescription {
  /** A.3.1: information is kept this far in rear of the min safe rear end. */
  private static final double KEPT_BEHIND_M = 300;

  private static final int PLATFORMS = 69;

  private final ProfileStore<StaticSpeed> staticSpeeds =
      new ProfileStore<>(TrackPackets::staticSpeeds);
  private final ProfileStore<Double> gradients = new ProfileStore<>(TrackPackets::gradients);
  private final ProfileStore<AxleLoadSpeed> axleLoads = new ProfileStore<>(TrackPackets::axleLoads);
  private final ProfileStore<BrakingDistance> brakingDistances =
      new ProfileStore<>(TrackPackets::brakingDistances);
  private final ProfileStore<Boolean> slipperyRail = new ProfileStore<>(TrackPackets::adhesion);
  private final ProfileStore<Boolean> bigMetalMasses =
      new ProfileStore<>(TrackPackets::bigMetalMasses);
  private final ProfileStore<TrackCondition> conditions =
      new ProfileStore<>(TrackPackets::conditions);
  private final ProfileStore<TrackFeature> platforms = new ProfileStore<>(TrackPackets::platforms);
  private final ProfileStore<TrackFeature> tractionChange =
      new ProfileStore<>(TrackPackets::tractionChange);
  private final ProfileStore<TrackFeature> currentChange =
      new ProfileStore<>(TrackPackets::currentChange);
  private final RouteSuitability suitability = new RouteSuitability();
  private final TemporaryRestrictions temporary = new TemporaryRestrictions();
  private final LevelCrossings levelCrossings = new LevelCrossings();
  private @Nullable Location knownFrom;

  public ProfileStore<StaticSpeed> staticSpeeds() {
    return staticSpeeds;
  }

  /** In per mille, uphill positive. */
  public ProfileStore<Double> gradients() {
    return gradients;
  }

  public ProfileStore<AxleLoadSpeed> axleLoads() {
    return axleLoads;
  }

  public ProfileStore<BrakingDistance> brakingDistances() {
    return brakingDistances;
  }

  /** The adhesion profile from trackside; true where the rail is slippery. */
  public ProfileStore<Boolean> slipperyRail() {
    return slipperyRail;
  }

  public ProfileStore<Boolean> bigMetalMasses() {
    return bigMetalMasses;
  }

  public ProfileStore<TrackCondition> conditions() {
    return conditions;
  }

  public TemporaryRestrictions temporary() {
    return temporary;
  }

  public LevelCrossings levelCrossings() {
    return levelCrossings;
  }

  public RouteSuitability suitability() {
    return suitability;
  }

  /** Takes packet 39, 40, 68 or 69 (3.7.3.1 e, g, o and p). */
  public void acceptCondition(Packet packet, Location origin, boolean infill) {
    if (packet.has(Q_TRACKINIT)) {
      (packet.number() == PLATFORMS ? platforms : conditions).accept(packet, origin);
      return;
    }
    ProfileStore<TrackFeature> store = packet.has(D_TRACTION) ? tractionChange : currentChange;
    if (infill) {
      store.deleteBeyond(origin);
    } else {
      store.clear();
    }
    store.accept(packet, origin);
  }

  /** The stores of all track conditions but big metal masses. */
  public List<ProfileStore<? extends TrackFeature>> featureStores() {
    return List.of(conditions, platforms, tractionChange, currentChange);
  }

  /** What those stores hold. */
  public List<Segment<TrackFeature>> features() {
    List<Segment<TrackFeature>> all = new ArrayList<>();
    for (ProfileStore<? extends TrackFeature> store : featureStores()) {
      store.profile().segments().forEach(s -> all.add(new Segment<>(s.from(), s.to(), s.value())));
    }
    return all;
  }

  /** Deletes the horn, and the non-stopping and tunnel stopping areas (4.8.4, 4.10). */
  public void deleteStoppingConditions() {
    conditions.deleteIf(TrackCondition::concernsStopping);
  }

  /** The nearest place short of which a crossing or an unsuitable route stops the train. */
  public Optional<Location> nextStop() {
    return Stream.concat(
            levelCrossings.nextStop().map(LevelCrossing::start).stream(),
            suitability.nextStop().stream())
        .reduce(Location::orNearer);
  }

  /** Nothing is known in rear of this place, if there is one (3.18.3.8). Restrictions stay. */
  public void knownFrom(@Nullable Location formerRear) {
    knownFrom = formerRear;
  }

  /** Whether SSP or gradient is unknown under some part of the train (4.4.9.1.4). */
  public boolean isUnknownAt(double minSafeRearM) {
    return startsBeyond(minSafeRearM)
        || (knownFrom != null && knownFrom.estimatedM() > minSafeRearM);
  }

  /** Whether SSP and gradient are both known between two positions. */
  public boolean covers(double fromM, double toM) {
    return staticSpeeds.profile().covers(fromM, toM) && gradients.profile().covers(fromM, toM);
  }

  /** Whether SSP or gradient begins only in advance of a position (4.6.3 [69]). */
  public boolean startsBeyond(double positionM) {
    return staticSpeeds.profile().startsBeyond(positionM)
        || gradients.profile().startsBeyond(positionM);
  }

  /** Whether the antenna may be over an announced metal mass (3.12.1.2.1.2). */
  public boolean isOverMetal(Front front) {
    return bigMetalMasses.profile().segments().stream()
        .anyMatch(
            mass ->
                front.maxSafeAntennaM() >= mass.from().againstMaxM()
                    && front.minSafeAntennaM() <= mass.to().againstMinM());
  }

  /** Whether the front end may be inside an announced radio hole (3.12.1.3). */
  public boolean isInRadioHole(Front front) {
    return conditions.profile().segments().stream()
        .anyMatch(
            s ->
                s.value() == TrackCondition.RADIO_HOLE
                    && front.maxSafeM() >= s.from().againstMaxM()
                    && !s.to().isPassedBy(front.minSafeM()));
  }

  /** Whether trackside has given slippery rail anywhere between two positions. */
  public boolean isSlippery(double fromM, double toM) {
    return slipperyRail.profile().segments().stream()
        .anyMatch(s -> s.value() && s.from().againstMaxM() <= toM && !s.to().isPassedBy(fromM));
  }

  /** Frees what the train has left behind (A.3.6). */
  public void forgetBehind(double minSafeRearM) {
    double limitM = minSafeRearM - KEPT_BEHIND_M;
    for (ProfileStore<?> store :
        List.of(
            staticSpeeds, gradients, axleLoads, brakingDistances, slipperyRail, bigMetalMasses)) {
      store.forgetBefore(limitM);
    }
    featureStores().forEach(store -> store.forgetBefore(minSafeRearM));
    temporary.forgetBefore(limitM);
    levelCrossings.forgetBefore(limitM);
  }
}
