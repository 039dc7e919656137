package lineside.etcs.obu.internal.radio;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import lineside.etcs.language.GroupId;

/** With which previous LRBGs the single balises were reported (3.4.2.3.3.7). */
public final class ReportedBearings {
  /** 3.6.2.2.2 c). */
  private static final int KEPT = 8;

  private final Map<GroupId, Set<Optional<GroupId>>> previous = new LinkedHashMap<>();

  /** A position report names this LRBG, and this group before it. */
  public void reported(GroupId lrbg, Optional<GroupId> before) {
    Set<Optional<GroupId>> seen =
        Objects.requireNonNullElseGet(previous.remove(lrbg), HashSet::new);
    seen.add(before);
    previous.put(lrbg, seen);
    if (previous.size() > KEPT) {
      previous.remove(previous.keySet().iterator().next());
    }
  }

  /** Whether an assignment of a co-ordinate system could mean either direction (3.4.2.3.3.8). */
  public boolean isAmbiguous(GroupId lrbg) {
    return previous.getOrDefault(lrbg, Set.of()).size() > 1;
  }
}
