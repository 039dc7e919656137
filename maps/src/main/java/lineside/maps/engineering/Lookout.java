package lineside.maps.engineering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import lineside.maps.DigitalMap;
import lineside.maps.DirectedTrack;
import lineside.maps.EngineeringRules;
import lineside.maps.EngineeringRules.Rule;
import lineside.maps.InformationPoint;
import lineside.maps.Landmark;
import lineside.maps.SignalRole;
import lineside.maps.TrackPosition;
import lineside.maps.TrackProperties;

/**
 * Follows every possible route from a place, nearest track first, as far as the second main signal.
 * The work is bounded: in a maze of switches with no signal, the authority ends where it gave up.
 */
final class Lookout {
  /** What Q_SCALE's 10 m steps can express, with room for a danger point. */
  private static final double MAX_AUTHORITY_M = 300_000;

  private static final int MAX_UNCERTAIN_TRACKS = 2000;

  /** What packet 5 can hold in one infill telegram; Subset-040 4.3.2.1.1 i would allow 30. */
  private static final int MAX_LINKS = 14;

  private static final double GRADIENT_STEP_M = 100;

  /** Over less than this, the heights of a survey give noise and no gradient. */
  private static final double MIN_GRADIENT_BASE_M = 10;

  /** What stands at the place itself is not ahead, whatever the rounding of a sum of lengths. */
  private static final double SAME_PLACE_M = 1e-6;

  private static final int MAX_PERMILLE = 254;

  /**
   * One possible route, about to enter a track.
   *
   * @param mains how many main signals it has passed; 2 once its second ending is found
   * @param certain whether every train from the place comes this way
   */
  private record Branch(
      DirectedTrack track, int index, double startM, int mains, boolean certain, int permille) {}

  private final DigitalMap map;
  private final EngineeringRules rules;
  private final Way way;
  private final List<Link> links = new ArrayList<>();
  private final List<Steps.Piece> speeds = new ArrayList<>();
  private final List<Steps.Piece> gradients = new ArrayList<>();
  private Ending first = new Ending(MAX_AUTHORITY_M, MAX_AUTHORITY_M);
  private Ending second = first;
  private Optional<Link> nextMain = Optional.empty();
  private boolean distantBeforeNextMain;

  private Lookout(DigitalMap map, Way way) {
    this.map = map;
    this.rules = map.design().rules();
    this.way = way;
  }

  static Outlook from(DigitalMap map, Way way) {
    return new Lookout(map, way).look();
  }

  private Outlook look() {
    var open = new PriorityQueue<>(Comparator.comparingDouble(Branch::startM));
    TrackPosition from = way.from();
    int permille = rules.get(Rule.ASSUMED_GRADIENT_PERMILLE);
    open.add(new Branch(from.directedTrack(), way.index(), -from.travelledM(), 0, true, permille));
    int uncertain = 0;
    while (!open.isEmpty() && open.element().startM() <= horizonM()) {
      Branch branch = open.remove();
      if (!branch.certain() && ++uncertain > MAX_UNCERTAIN_TRACKS) {
        end(0, new Ending(branch.startM(), branch.startM()), true);
        break;
      }
      open.addAll(run(branch));
    }
    var here = new Ending(0, DangerPoints.beyondM(map, from));
    return new Outlook(here, first, second, nextMain, links, speeds, gradients);
  }

  private double horizonM() {
    return second.endM() + rules.get(Rule.DANGER_POINT_M);
  }

  /** Runs over a branch's track, and gives the branches that go on from its end. */
  private List<Branch> run(Branch branch) {
    DirectedTrack track = branch.track();
    double endM = branch.startM() + track.lengthM();
    speeds.add(new Steps.Piece(branch.startM(), endM, (int) track.speedKmh()));
    int mains = branch.mains();
    boolean own = branch.index() == way.index();
    for (Landmark landmark : own ? map.landmarksBeyond(way.from()) : map.landmarksOn(track)) {
      var met = new TrackPosition(track.track(), landmark.position().offsetM(), track.direction());
      double distanceM = branch.startM() + met.travelledM();
      if (mains == 2 || distanceM >= MAX_AUTHORITY_M) {
        break;
      }
      if (distanceM > SAME_PLACE_M) {
        mains = meet(landmark, new Way(met, way.known(), branch.index()), distanceM, branch, mains);
      }
    }
    int permille = climb(branch);
    int index = branch.index() + 1;
    List<DirectedTrack> next =
        index < way.known().size() ? List.of(way.known().get(index)) : map.network().next(track);
    if (next.isEmpty() && mains < 2) {
      end(mains, new Ending(endM, endM), true);
    }
    boolean certain = branch.certain() && next.size() == 1;
    List<Branch> onward = new ArrayList<>();
    for (DirectedTrack to : next) {
      onward.add(new Branch(to, index, endM, mains, certain, permille));
    }
    return onward;
  }

  /** Takes note of a landmark, and gives the number of main signals passed after it. */
  private int meet(Landmark landmark, Way onward, double distanceM, Branch branch, int mains) {
    Optional<Link> link = Optional.empty();
    if (branch.certain()
        && landmark instanceof InformationPoint point
        && links.size() < MAX_LINKS) {
      link = Optional.of(new Link(point, distanceM, onward));
      links.add(link.get());
    }
    Optional<SignalRole> role =
        landmark
            .signalRole()
            .filter(it -> landmark.position().direction() == onward.from().direction());
    distantBeforeNextMain |= mains == 0 && role.equals(Optional.of(SignalRole.DISTANT));
    if (!role.equals(Optional.of(SignalRole.MAIN))) {
      return mains;
    }
    if (mains == 0) {
      // With a distant signal in between, this place announces another signal, or none.
      boolean announced =
          !distantBeforeNextMain && distanceM <= rules.get(Rule.ANNOUNCEMENT_RANGE_M);
      nextMain = link.filter(it -> announced);
    }
    // Only linking trips a train that passes a main signal unread.
    boolean last = mains == 1 || nextMain.isEmpty();
    end(mains, new Ending(distanceM, distanceM + DangerPoints.beyondM(map, onward.from())), last);
    return last ? 2 : 1;
  }

  private void end(int mains, Ending ending, boolean last) {
    if (mains == 0) {
      first = first.orNearer(ending);
    }
    if (last) {
      second = second.orNearer(ending);
    }
  }

  /** Notes the gradients of a branch's track, rounded towards downhill, and gives the last. */
  private int climb(Branch branch) {
    DirectedTrack track = branch.track();
    boolean unknown = track.track().properties().assumed().contains(TrackProperties.Assumed.HEIGHT);
    if (unknown || track.lengthM() < MIN_GRADIENT_BASE_M) {
      int permille = unknown ? rules.get(Rule.ASSUMED_GRADIENT_PERMILLE) : branch.permille();
      gradients.add(new Steps.Piece(branch.startM(), branch.startM() + track.lengthM(), permille));
      return permille;
    }
    int count = (int) Math.ceil(track.lengthM() / GRADIENT_STEP_M);
    double stepM = track.lengthM() / count;
    int permille = branch.permille();
    int step = Math.min(count - 1, Math.max(0, (int) (-branch.startM() / stepM)));
    for (; step < count && branch.startM() + step * stepM <= horizonM(); step++) {
      double riseM =
          track.at((step + 1) * stepM).point().heightM() - track.at(step * stepM).point().heightM();
      // A millimetre of rounding in the heights must not cost a whole per mille.
      double floor = Math.floor(1000 * (riseM + 0.002) / stepM);
      permille = (int) Math.max(-MAX_PERMILLE, Math.min(MAX_PERMILLE, floor));
      double fromM = branch.startM() + step * stepM;
      gradients.add(new Steps.Piece(fromM, fromM + stepM, permille));
    }
    return permille;
  }
}
