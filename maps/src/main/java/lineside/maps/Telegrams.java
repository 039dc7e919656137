package lineside.maps;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import lineside.etcs.language.Bits;
import lineside.signalling.aspect.SignalVector;

/**
 * The ETCS information of one point (TAURO 7.4.2). Each selection is ordered by N_PIG.
 *
 * @param usersOwn whether a user gave them, so that engineering leaves them alone
 */
public record Telegrams(List<StoredTelegram> all, boolean usersOwn) {
  /** Those of a point that has not been engineered yet. */
  public static final Telegrams NONE = new Telegrams(List.of(), false);

  /** Orders the list by N_PIG. */
  public Telegrams {
    all = all.stream().sorted(Comparator.comparingInt(StoredTelegram::nPig)).toList();
  }

  /** The message of a point without a signal. */
  public List<Bits> fixed() {
    return select(telegram -> telegram.use() == StoredTelegram.Use.FIXED);
  }

  /** The message on crossing (9.2.4.3.3); empty for an aspect that is not served. */
  public List<Bits> main(SignalVector aspect) {
    if (all.stream().noneMatch(serves(StoredTelegram.Use.MAIN, aspect))) {
      return List.of();
    }
    return select(
        serves(StoredTelegram.Use.MAIN, aspect)
            .or(telegram -> telegram.use() == StoredTelegram.Use.FIXED));
  }

  /** The message in the infill area (9.2.4.2.2); empty if there is none for the aspect. */
  public List<Bits> infill(SignalVector aspect) {
    return select(serves(StoredTelegram.Use.INFILL, aspect));
  }

  private static Predicate<StoredTelegram> serves(StoredTelegram.Use use, SignalVector aspect) {
    return telegram -> telegram.use() == use && telegram.aspects().contains(aspect);
  }

  private List<Bits> select(Predicate<StoredTelegram> wanted) {
    return all.stream().filter(wanted).map(StoredTelegram::bits).toList();
  }
}
