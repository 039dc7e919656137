package lineside.etcs.obu.juridical;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import lineside.etcs.obu.Acknowledgement;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.dmi.ConditionSign;
import lineside.etcs.obu.dmi.DriverOutput;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.mode.Level;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.radio.RadioStatus;
import lineside.etcs.obu.track.TrackCondition;
import lineside.etcs.obu.track.TrackFeature;

/**
 * DMI_SYMB_STATUS (Subset-027 4.2.4.21): the symbols that stand for what the display shows, by
 * their numbers in chapter 13 of the DMI specification. Number 0 is no symbol.
 */
@SuppressWarnings("EnumOrdinal") // the levels are in the order of their symbols
record SymbolRecord(Screen screen) {
  /** Table 60. */
  private static final Map<Enum<?>, Integer> MODE_SYMBOLS =
      Map.ofEntries(
          Map.entry(Mode.SH, 1),
          Map.entry(Acknowledgement.SHUNTING, 2),
          Map.entry(Mode.TR, 4),
          Map.entry(Acknowledgement.TRIP, 5),
          Map.entry(Mode.PT, 6),
          Map.entry(Mode.OS, 7),
          Map.entry(Acknowledgement.ON_SIGHT, 8),
          Map.entry(Mode.SR, 9),
          Map.entry(Acknowledgement.STAFF_RESPONSIBLE, 10),
          Map.entry(Mode.FS, 11),
          Map.entry(Mode.NL, 12),
          Map.entry(Mode.SB, 13),
          Map.entry(Mode.RV, 14),
          Map.entry(Acknowledgement.REVERSING, 15),
          Map.entry(Mode.UN, 16),
          Map.entry(Acknowledgement.UNFITTED, 17),
          Map.entry(Mode.SF, 18),
          Map.entry(Mode.SN, 19),
          Map.entry(Acknowledgement.NATIONAL_SYSTEM, 20),
          Map.entry(Mode.LS, 21),
          Map.entry(Acknowledgement.LIMITED_SUPERVISION, 22));

  /** From the most significant bit: LS, LX, DR, TC, ST, MO and LE. */
  Raws symbols() {
    boolean up = screen.status().radio().connection() == RadioStatus.Connection.UP;
    return Raws.of(
        bits(when(DriverOutput.LOWEST_SPEED, 1)),
        bits(when(DriverOutput.LEVEL_CROSSING_NOT_PROTECTED, 1)),
        bits(when(DriverOutput.TRACK_AHEAD_FREE_REQUEST, 2)),
        bits(screen.conditions().stream().mapToInt(this::condition).toArray()),
        bits(
            when(DriverOutput.BRAKE, 1),
            when(DriverOutput.SLIPPERY_RAIL, 2),
            when(DriverOutput.RADIO_CONNECTION, up ? 3 : 4),
            when(DriverOutput.REVERSING_PERMITTED, 6)),
        modes(),
        levels());
  }

  private long modes() {
    Status status = screen.status();
    int asked = status.acknowledgement().map(it -> MODE_SYMBOLS.getOrDefault(it, 0)).orElse(0);
    return bits(
        when(DriverOutput.MODE, MODE_SYMBOLS.getOrDefault(status.mode(), 0)),
        when(DriverOutput.MODE, asked),
        when(DriverOutput.OVERRIDE, 3));
  }

  /** Table 59. A level that is acknowledged after its border is the present one. */
  private long levels() {
    Status status = screen.status();
    Optional<Level> ahead = status.announcedLevel();
    int announcement = 6 + 2 * ahead.orElse(status.level()).ordinal();
    return bits(
        when(DriverOutput.LEVEL, 1 + status.level().ordinal()),
        status.acknowledgement().equals(Optional.of(Acknowledgement.LEVEL))
            ? when(DriverOutput.MODE, announcement + 1)
            : when(DriverOutput.LEVEL_ANNOUNCEMENT, announcement));
  }

  private int condition(ConditionSign sign) {
    int column =
        switch (sign.phase()) {
          case ANNOUNCED -> sign.automatic() ? 0 : 1;
          case ACTIVE -> 2;
          case ENDED -> sign.automatic() ? 3 : 4;
        };
    return when(
        sign.concernsStopping() ? DriverOutput.STOPPING_CONDITIONS : DriverOutput.TRACK_CONDITIONS,
        row(sign.feature()).get(column));
  }

  /** Table 62: announced to the train and to the driver; in force; ended for each of the two. */
  private static List<Integer> row(TrackFeature feature) {
    if (feature instanceof TrackFeature.Traction traction) {
      int grey = 23 + 2 * traction.system().voltage();
      return List.of(grey, grey + 1, grey, grey, grey);
    }
    if (!(feature instanceof TrackCondition condition)) {
      return List.of(0, 0, 0, 0, 0);
    }
    return switch (condition) {
      case LOWER_PANTOGRAPH -> List.of(2, 3, 1, 4, 5);
      case OPEN_MAIN_POWER_SWITCH -> List.of(6, 7, 6, 8, 9);
      case NON_STOPPING_AREA -> List.of(11, 11, 10, 0, 0);
      case RADIO_HOLE -> List.of(12, 12, 12, 0, 0);
      case NO_MAGNETIC_SHOE_BRAKE -> List.of(13, 14, 13, 0, 0);
      case NO_EDDY_CURRENT_SERVICE_BRAKE, NO_EDDY_CURRENT_EMERGENCY_BRAKE ->
          List.of(15, 16, 15, 0, 0);
      case NO_REGENERATIVE_BRAKE -> List.of(17, 18, 17, 0, 0);
      case AIR_TIGHTNESS -> List.of(19, 21, 19, 20, 22);
      case SOUND_HORN -> List.of(35, 35, 35, 0, 0);
      case TUNNEL_STOPPING_AREA -> List.of(37, 37, 36, 0, 0);
    };
  }

  private int when(DriverOutput output, int symbol) {
    return screen.shown().contains(output) ? symbol : 0;
  }

  private static long bits(int... symbols) {
    return IntStream.of(symbols).distinct().mapToLong(symbol -> (1L << symbol) >> 1).sum();
  }
}
