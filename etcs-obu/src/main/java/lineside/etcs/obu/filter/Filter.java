package lineside.etcs.obu.filter;

import java.util.Optional;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;

/** The filters of 4.8.1.2, in their order. */
public final class Filter {
  private Filter() {}

  /** What becomes of a piece of information. */
  public enum Verdict {
    ACCEPTED,
    /** Kept in the transition buffer. */
    BUFFERED,
    REJECTED_BY_LEVEL,
    REJECTED_BY_MODE,
    /** SSP and gradient do not cover the authority (3.7.2.3). */
    REJECTED_AS_NOT_COVERED,
    /** The filters let it pass, but the on-board has no function that uses it. */
    NOT_SUPPORTED
  }

  /** Tells whether a footnote's exception applies to the information at hand. */
  public interface Exceptions {
    /** The footnote of 4.8.3 that asks for SSP and gradient over the whole authority. */
    int COVERAGE = 4;

    /** A footnote of 4.8.3. */
    boolean ofLevel(int number);

    /** A footnote of 4.8.4. */
    boolean ofMode(int number);
  }

  /** Runs one piece of information through the filters. */
  public static Verdict judge(
      InformationKind kind, Origin origin, Level level, Mode mode, Exceptions exceptions) {
    Cell byLevel = LevelTable.cell(kind, origin.fromRbc(), level);
    Optional<Integer> exception =
        byLevel.exceptions().stream().filter(exceptions::ofLevel).findFirst();
    if (!byLevel.accepted()) {
      return exception.isPresent() ? Verdict.BUFFERED : Verdict.REJECTED_BY_LEVEL;
    }
    Cell byMode = ModeTable.cell(kind, mode);
    if ((origin.infill() && !takesInfill(mode))
        || !byMode.accepted()
        || byMode.exceptions().stream().anyMatch(exceptions::ofMode)) {
      return Verdict.REJECTED_BY_MODE;
    }
    return exception
        .map(
            n ->
                n == Exceptions.COVERAGE
                    ? Verdict.REJECTED_AS_NOT_COVERED
                    : Verdict.REJECTED_BY_LEVEL)
        .orElse(Verdict.ACCEPTED);
  }

  /** 4.8.4.1.1. */
  public static boolean takesInfill(Mode mode) {
    return ModeTable.cell(InformationKind.INFILL_REFERENCE, mode).accepted();
  }
}
