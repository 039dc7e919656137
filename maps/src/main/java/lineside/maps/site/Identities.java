package lineside.maps.site;

import java.util.HashMap;
import java.util.Map;
import lineside.etcs.language.GroupId;
import lineside.maps.EngineeringRules;
import lineside.maps.EngineeringRules.Rule;
import lineside.maps.engineering.Engineering;

/** Hands out identities in order. When a country's are used up, it goes on with the next NID_C. */
final class Identities {
  private static final int COUNTRIES = 1024;

  private final int defaultNidC;
  private final Map<GroupId, String> taken = new HashMap<>();
  private final Map<Integer, Integer> lastByCountry = new HashMap<>();

  Identities(Site site, EngineeringRules rules) {
    defaultNidC = rules.get(Rule.NID_C);
    site.signals().forEach(signal -> reserve(signal.id(), signal.numbering()));
    site.points().forEach(point -> reserve(point.id(), point.numbering()));
  }

  GroupId next(Numbering wish) {
    int nidC = wish.nidC().orElse(defaultNidC);
    if (wish.nidBg().isPresent()) {
      return new GroupId(nidC, wish.nidBg().getAsInt());
    }
    while (true) {
      int nidBg = lastByCountry.merge(nidC, 1, Integer::sum);
      if (nidBg > Engineering.MAX_NID_BG) {
        nidC = (nidC + 1) % COUNTRIES;
      } else if (!taken.containsKey(new GroupId(nidC, nidBg))) {
        return new GroupId(nidC, nidBg);
      }
    }
  }

  private void reserve(String id, Numbering wish) {
    String other = wish.nidBg().isPresent() ? taken.put(next(wish), id) : null;
    if (other != null) {
      throw new SiteFault(id, "has the same NID_C and number as " + other + "; change one");
    }
  }
}
