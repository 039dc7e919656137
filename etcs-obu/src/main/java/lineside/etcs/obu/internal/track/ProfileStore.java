package lineside.etcs.obu.internal.track;

import java.util.function.BiFunction;
import java.util.function.Predicate;
import lineside.etcs.language.Packet;
import lineside.etcs.obu.internal.position.Location;

/** The stored profile of one kind. */
public final class ProfileStore<T> {
  private final BiFunction<Packet, Location, Profile.Update<T>> reader;
  private Profile<T> profile = Profile.empty();

  ProfileStore(BiFunction<Packet, Location, Profile.Update<T>> reader) {
    this.reader = reader;
  }

  /** What is stored. */
  public Profile<T> profile() {
    return profile;
  }

  /** What would be stored after accepting this packet. */
  public Profile<T> with(Packet packet, Location origin) {
    return profile.with(reader.apply(packet, origin));
  }

  /** 3.7.3.1, 3.7.3.2. */
  public void accept(Packet packet, Location origin) {
    profile = with(packet, origin);
  }

  /** 4.10. */
  public void clear() {
    profile = Profile.empty();
  }

  /** A.3.4. */
  public void deleteBeyond(Location limit) {
    profile = profile.upTo(limit);
  }

  void deleteIf(Predicate<T> which) {
    profile =
        new Profile<>(profile.segments().stream().filter(s -> !which.test(s.value())).toList());
  }

  void forgetBefore(double positionM) {
    profile = profile.from(positionM);
  }
}
