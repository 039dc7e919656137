package lineside.etcs.obu.track;

import java.util.List;
import lineside.etcs.obu.position.Front;

/** Everything stored about the track, by kind. */
public final class TrackDescription {
  /** A.3.1: information is kept this far in rear of the min safe rear end. */
  private static final double KEPT_BEHIND_M = 300;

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
  private final TemporaryRestrictions temporary = new TemporaryRestrictions();
  private final LevelCrossings levelCrossings = new LevelCrossings();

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
    conditions.forgetBefore(minSafeRearM);
    temporary.forgetBefore(limitM);
    levelCrossings.forgetBefore(limitM);
  }
}
