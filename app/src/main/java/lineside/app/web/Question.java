package lineside.app.web;

import java.util.List;
import java.util.Optional;
import lineside.app.pipeline.Cycle;
import lineside.etcs.obu.Acknowledgement;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.dmi.DriverInput;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.dmi.Text;
import lineside.scv.ScvOutput;
import lineside.signalling.VirtualPoint;

/** What the driver can be asked. */
enum Question {
  /** The on-board's most urgent acknowledgement. */
  ACKNOWLEDGEMENT,
  /** Subset-026 3.15.5. */
  RBC_TRACK_FREE,
  /** TAURO 12.1.2.2. */
  CONVERTER_TRACK_FREE;

  /** What is asked now, as a value that differs from one question to the next. */
  Optional<?> subject(Optional<Cycle> cycle, Optional<Screen> screen) {
    return switch (this) {
      case ACKNOWLEDGEMENT ->
          screen.flatMap(
              it -> it.status().acknowledgement().map(kind -> List.of(kind, detail(kind, it))));
      case RBC_TRACK_FREE ->
          screen.filter(it -> it.offered().contains(DriverInput.TRACK_AHEAD_FREE)).map(it -> this);
      case CONVERTER_TRACK_FREE ->
          cycle
              .map(Cycle::converter)
              .filter(ScvOutput::asksTrackAheadFree)
              .flatMap(ScvOutput::target)
              .map(VirtualPoint::id);
    };
  }

  private static Object detail(Acknowledgement kind, Screen screen) {
    Status status = screen.status();
    return switch (kind) {
      case TEXT -> screen.texts().stream().filter(Text::awaitsAcknowledgement).findFirst();
      case LEVEL -> status.announcedLevel().orElse(status.level());
      case BRAKE -> status.brake().reason();
      default -> kind;
    };
  }
}
