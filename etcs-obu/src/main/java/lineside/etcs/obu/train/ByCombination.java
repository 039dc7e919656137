package lineside.etcs.obu.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * A brake parameter for each combination of special brakes (3.13.2.2.3.1.7, 3.13.2.2.3.2.8). Not
 * every combination need be listed: the largest listed one that is wholly in use applies, and among
 * equals the first.
 */
public record ByCombination<T>(List<Entry<T>> entries) {
  /** The value that holds while all of {@code brakes} are in use. */
  public record Entry<T>(Set<SpecialBrake> brakes, T value) {
    public Entry {
      brakes = Set.copyOf(brakes);
    }
  }

  public ByCombination {
    entries = List.copyOf(entries);
    Require.that(
        entries.stream().anyMatch(entry -> entry.brakes().isEmpty()),
        "one model must hold without any special brake");
    Require.that(
        entries.stream().map(Entry::brakes).distinct().count() == entries.size(),
        "two models name the same special brakes");
  }

  /** One value, whatever is in use. */
  public static <T> ByCombination<T> always(T value) {
    return new ByCombination<>(List.of(new Entry<>(Set.of(), value)));
  }

  /** These values, and another for one more combination. */
  public ByCombination<T> with(Set<SpecialBrake> brakes, T value) {
    List<Entry<T>> more = new ArrayList<>(entries);
    more.add(new Entry<>(brakes, value));
    return new ByCombination<>(more);
  }

  /** The same combinations with values derived from these. */
  public <R> ByCombination<R> map(Function<T, R> derive) {
    return new ByCombination<>(
        entries.stream()
            .map(each -> new Entry<>(each.brakes(), derive.apply(each.value())))
            .toList());
  }

  /** The value for the brakes in use. */
  public T select(Set<SpecialBrake> inUse) {
    Entry<T> best = null;
    for (Entry<T> entry : entries) {
      if (inUse.containsAll(entry.brakes())
          && (best == null || entry.brakes().size() > best.brakes().size())) {
        best = entry;
      }
    }
    return Objects.requireNonNull(best).value();
  }
}
