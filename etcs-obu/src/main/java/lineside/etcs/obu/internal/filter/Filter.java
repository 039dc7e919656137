package lineside.etcs.obu.internal.filter;

import java.util.Optional;
import lineside.etcs.obu.diagnosis.FilterVerdict;
import lineside.etcs.obu.diagnosis.InformationKind;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;

/** The filters of 4.8.1.2, in their order. */
public final class Filter {
  private Filter() {}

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
  public static FilterVerdict judge(
      InformationKind kind, Origin origin, Level level, Mode mode, Exceptions exceptions) {
    Cell byLevel = LevelTable.cell(kind, origin.fromRbc(), level);
    Optional<Integer> exception =
        byLevel.exceptions().stream().filter(exceptions::ofLevel).findFirst();
    if (!byLevel.accepted()) {
      return exception.isPresent() ? FilterVerdict.BUFFERED : FilterVerdict.REJECTED_BY_LEVEL;
    }
    Cell byMode = ModeTable.cell(kind, mode);
    if ((origin.infill() && !takesInfill(mode))
        || !byMode.accepted()
        || byMode.exceptions().stream().anyMatch(exceptions::ofMode)) {
      return FilterVerdict.REJECTED_BY_MODE;
    }
    return exception
        .map(
            n ->
                n == Exceptions.COVERAGE
                    ? FilterVerdict.REJECTED_AS_NOT_COVERED
                    : FilterVerdict.REJECTED_BY_LEVEL)
        .orElse(FilterVerdict.ACCEPTED);
  }

  /** 4.8.4.1.1. */
  public static boolean takesInfill(Mode mode) {
    return ModeTable.cell(InformationKind.INFILL_REFERENCE, mode).accepted();
  }
}
