package lineside.etcs.obu.juridical;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lineside.etcs.language.Bits;
import lineside.etcs.obu.ColdMovement;
import lineside.etcs.obu.DriverAction;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.Fitment;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.Status;
import lineside.etcs.obu.diagnosis.DetectedError;
import lineside.etcs.obu.dmi.DataView;
import lineside.etcs.obu.dmi.Screen;
import lineside.etcs.obu.dmi.Sound;
import lineside.etcs.obu.dmi.Text;
import lineside.etcs.obu.internal.radio.TrainPackets;
import lineside.etcs.obu.mode.Mode;
import lineside.etcs.obu.monitoring.BrakeCommand;
import lineside.etcs.obu.radio.Contact;
import lineside.etcs.obu.radio.Peer;
import lineside.etcs.obu.radio.Transport;
import lineside.etcs.obu.train.Cab;
import lineside.etcs.obu.train.Controller;
import lineside.etcs.obu.train.SpecialBrake;
import lineside.etcs.obu.train.TrainData;
import org.jspecify.annotations.Nullable;

/**
 * Gives the juridical messages of each cycle, by the triggers of Subset-027 4.3. All messages of a
 * cycle have its time, and the position, level and mode at its end. Not thread-safe.
 */
@SuppressWarnings("EnumOrdinal") // the enums are in the order of the variables' values
public final class JuridicalRecorder {
  private static final double GENERAL_EVERY_S = 5;
  private static final long LONGEST_SR_DISTANCE_M = 100_000;
  private static final long NO_RUNNING_NUMBER = 0xFFFFFFFFL;

  private final Fitment fitment;

  /** The train interface as it was last given, and as it was last recorded. */
  private final Map<JuridicalType, Raws> signals = new EnumMap<>(JuridicalType.class);

  private final Map<JuridicalType, List<Long>> recorded = new EnumMap<>(JuridicalType.class);
  private final List<Pending> pending = new ArrayList<>();
  private @Nullable Screen last;
  private double generalS;
  private ColdMovement coldMovement = ColdMovement.UNKNOWN;
  private boolean slippery;
  private Set<Sound> playing = Set.of();
  private Set<Integer> isolated = Set.of();
  private Set<Integer> recordedAsIsolated = Set.of();

  private record Pending(JuridicalType type, Raws own, Bits carried) {}

  /** For an on-board with this fitment. */
  public JuridicalRecorder(Fitment fitment) {
    this.fitment = fitment;
    Stream.of(
            new Input.Sleeping(false),
            new Input.PassiveShunting(false),
            new Input.NonLeading(false),
            new Input.DeskClosed())
        .forEach(this::sense);
  }

  /** Takes the inputs of a cycle and the display after it. In No Power nothing is recorded. */
  public List<JuridicalMessage> record(List<? extends Input> inputs, Screen screen) {
    inputs.forEach(this::sense);
    Status status = screen.status();
    if (status.mode() == Mode.NP) {
      last = null;
      return List.of();
    }
    pending.clear();
    if (last == null || inputs.stream().anyMatch(Input.PowerOn.class::isInstance)) {
      last = null;
      recorded.clear();
      add(JuridicalType.COLD_MOVEMENT, coldMovement.ordinal());
    }
    inputs.forEach(input -> recordInput(input, screen));
    recordOutcome(status);
    recordStates(screen);
    recordIsolation();
    recordSounds(screen);
    last = screen;
    List<Long> header = pending.isEmpty() ? List.of() : Header.of(screen, fitment.nidEngine());
    return pending.stream()
        .map(
            p ->
                JuridicalMessage.of(
                    p.type(),
                    Stream.concat(header.stream(), p.own().list().stream()).toList(),
                    p.carried()))
        .toList();
  }

  private void sense(Input input) {
    if (input instanceof Input.PowerOn on) {
      coldMovement = on.movement();
    } else if (input instanceof Input.Sleeping sleeping) {
      signal(JuridicalType.SLEEPING_INPUT, sleeping.requested());
    } else if (input instanceof Input.PassiveShunting passive) {
      signal(JuridicalType.PASSIVE_SHUNTING_INPUT, passive.permitted());
    } else if (input instanceof Input.NonLeading nonLeading) {
      signal(JuridicalType.NON_LEADING_INPUT, nonLeading.permitted());
    } else if (input instanceof Input.Traction traction) {
      signal(JuridicalType.TRACTION_STATUS, traction.on());
    } else if (input instanceof Input.TrainDataEntry entry) {
      signals.put(JuridicalType.TRAIN_DATA_ENTRY, Raws.of(entry.type().ordinal()));
    } else if (input instanceof Input.NationalIsolation isolation) {
      isolated = isolation.isolated();
    } else if (input instanceof Input.DeskClosed) {
      signals.put(JuridicalType.CAB_STATUS, Raws.of(0, 1, 0));
    } else if (input instanceof Input.DeskOpened desk) {
      signals.put(
          JuridicalType.CAB_STATUS,
          Raws.of(Raws.bit(desk.cab() == Cab.A), 1, Raws.bit(desk.cab() == Cab.B)));
      recorded.remove(JuridicalType.DIRECTION_CONTROLLER);
      recorded.remove(JuridicalType.TRAIN_DATA_ENTRY);
    } else if (input instanceof Input.ControllerMoved moved) {
      signals.put(
          JuridicalType.DIRECTION_CONTROLLER,
          Raws.of(
              List.of(Controller.NEUTRAL, Controller.BACKWARD, Controller.FORWARD)
                  .indexOf(moved.position())));
    } else if (input instanceof Input.BrakeState state) {
      Set<SpecialBrake> active = state.status().active();
      signal(JuridicalType.REGENERATIVE_BRAKE, active.contains(SpecialBrake.REGENERATIVE));
      // 4.2.4.34.2 has 0 for "active", unlike the other brakes.
      signal(JuridicalType.MAGNETIC_SHOE_BRAKE, !active.contains(SpecialBrake.MAGNETIC_SHOE));
      signal(JuridicalType.EDDY_CURRENT_BRAKE, active.contains(SpecialBrake.EDDY_CURRENT));
      signal(
          JuridicalType.ELECTRO_PNEUMATIC_BRAKE, active.contains(SpecialBrake.ELECTRO_PNEUMATIC));
      signal(JuridicalType.ADDITIONAL_BRAKE, state.status().additionalBrakeActive());
    }
  }

  private void recordInput(Input input, Screen screen) {
    Status status = screen.status();
    if (input instanceof Input.Balise balise) {
      carry(JuridicalType.BALISE_TELEGRAM, balise.userBits());
    } else if (input instanceof Input.Loop loop) {
      carry(JuridicalType.LOOP_MESSAGE, loop.userBits());
    } else if (input instanceof Input.Virtual virtual) {
      carry(JuridicalType.VIRTUAL_MESSAGE, Bits.ofBytes(virtual.message().toBytes()));
    } else if (input instanceof Input.Radio radio
        && radio.report() instanceof Transport.Received got) {
      Peer peer = got.peer();
      carry(
          peer.isRbc() ? JuridicalType.MESSAGE_FROM_RBC : JuridicalType.MESSAGE_FROM_INFILL_UNIT,
          got.message(),
          peer.nidC(),
          peer.id());
    } else if (input instanceof Input.SafetyFault && status.mode().isSlave()) {
      add(JuridicalType.FAULT_IN_SLAVE);
    } else if (input instanceof DriverAction action
        && !status.events().contains(new Event.ActionRefused(status.timeS(), action))) {
      ActionCodes.of(action, last == null ? screen : last)
          .ifPresent(code -> add(JuridicalType.DRIVER_ACTION, code));
      recordEntry(action, screen.data());
    }
  }

  private void recordEntry(DriverAction action, DataView data) {
    if (action instanceof DriverAction.EnterStaffResponsibleLimits limits) {
      add(
          JuridicalType.STAFF_RESPONSIBLE_LIMITS,
          Math.min(LONGEST_SR_DISTANCE_M, Math.round(limits.distanceM())),
          Raws.kmh(limits.speedMps()));
    } else if (action instanceof DriverAction.SetCover cover) {
      add(JuridicalType.COVER_SET, cover.marker(), cover.nidC(), cover.days());
    } else if (action instanceof DriverAction.RemoveCover cover) {
      add(JuridicalType.COVER_REMOVED, cover.nidC(), cover.marker());
    } else if (action instanceof DriverAction.SelectAdhesion adhesion) {
      slippery = adhesion.slippery();
      recordAdditionalData(action, data);
    } else if (action instanceof DriverAction.EnterRunningNumber
        || action instanceof DriverAction.EnterRadioNetwork
        || action instanceof DriverAction.EnterRbc
        || action instanceof DriverAction.ContactLastRbc
        || action instanceof DriverAction.UseShortNumber) {
      recordAdditionalData(action, data);
    }
  }

  private void recordAdditionalData(DriverAction action, DataView data) {
    Raws raws = Raws.of(Raws.bit(!slippery), data.radioNetwork());
    if (action instanceof DriverAction.EnterRbc entry) {
      Contact rbc = entry.contact();
      raws.add(2, rbc.peer().nidC(), rbc.peer().id(), rbc.number());
    } else {
      raws.add(Raws.bit(action instanceof DriverAction.UseShortNumber));
    }
    raws.add(
        TrainPackets.encodeRunningNumber(data.runningNumber().orElse(""))
            .orElse(NO_RUNNING_NUMBER));
    pending.add(new Pending(JuridicalType.ADDITIONAL_DATA, raws, Bits.EMPTY));
  }

  private void recordOutcome(Status status) {
    for (DetectedError error : status.train().errors()) {
      add(
          error.isOfRadio() ? JuridicalType.RADIO_ERROR : JuridicalType.BALISE_GROUP_ERROR,
          error.nidC(),
          error.identity(),
          error.kind().ordinal());
    }
    for (Transport.Request request : status.radio().requests()) {
      if (request instanceof Transport.Send sent) {
        Peer peer = sent.peer();
        carry(
            peer.isRbc() ? JuridicalType.MESSAGE_TO_RBC : JuridicalType.MESSAGE_TO_INFILL_UNIT,
            sent.message(),
            peer.nidC(),
            peer.id());
      }
    }
    for (Event event : status.events()) {
      if (event instanceof Event.TextChanged change) {
        recordText(change.text(), change.shown());
      }
    }
  }

  private void recordText(Text text, boolean shown) {
    if (text.fixed().isPresent()) {
      add(
          shown ? JuridicalType.FIXED_TEXT_SHOWN : JuridicalType.FIXED_TEXT_GONE,
          text.fixed().getAsInt());
    } else {
      byte[] characters = text.words().getBytes(StandardCharsets.ISO_8859_1);
      carry(
          shown ? JuridicalType.PLAIN_TEXT_SHOWN : JuridicalType.PLAIN_TEXT_GONE,
          Bits.ofBytes(characters),
          characters.length);
    }
  }

  private void recordStates(Screen screen) {
    Status status = screen.status();
    Status before = last == null ? null : last.status();
    if (before == null
        || status.timeS() - generalS >= GENERAL_EVERY_S - 1e-6
        || before.mode() != status.mode()
        || before.level() != status.level()
        || !before.operatedVersion().equals(status.operatedVersion())) {
      generalS = status.timeS();
      add(JuridicalType.GENERAL);
    }
    if (before == null || !before.nationalSystem().equals(status.nationalSystem())) {
      status.nationalSystem().ifPresent(nid -> add(JuridicalType.NATIONAL_SYSTEM_SELECTED, nid));
    }
    Optional<TrainData> train = screen.data().train();
    if (train.isPresent() && (last == null || !last.data().train().equals(train))) {
      pending.add(
          new Pending(
              JuridicalType.TRAIN_DATA,
              TrainDataRecord.of(train.get(), fitment.nationalSystems()),
              Bits.EMPTY));
    }
    signals.forEach(this::addIfChanged);
    BrakeCommand brake = status.brake().command();
    addIfChanged(JuridicalType.EMERGENCY_BRAKE, Raws.of(Raws.bit(brake == BrakeCommand.EMERGENCY)));
    addIfChanged(JuridicalType.SERVICE_BRAKE, Raws.of(Raws.bit(brake == BrakeCommand.SERVICE)));
    addIfChanged(
        JuridicalType.TRACTION_CUT_OFF, Raws.of(Raws.bit(status.train().tractionCutOff())));
    DisplayRecord display = new DisplayRecord(screen);
    addIfChanged(JuridicalType.MONITORING, display.monitoring());
    addIfChanged(JuridicalType.SYSTEM_STATUS, display.systemStatus());
    addIfChanged(JuridicalType.LOWEST_SPEED, display.lowestSpeed());
    addIfChanged(JuridicalType.SYMBOLS, new SymbolRecord(screen).symbols());
    boolean demanded = display.nationalBrake();
    if (demanded != (last != null && new DisplayRecord(last).nationalBrake())) {
      (demanded || before == null ? status : before)
          .nationalSystem()
          .ifPresent(
              nid ->
                  add(
                      JuridicalType.STM_INFORMATION,
                      nid,
                      Layouts.STM_STATUS_SHOWN,
                      Raws.bit(demanded)));
    }
  }

  /** 4.2.4.42.3 has 0 for "isolated". */
  private void recordIsolation() {
    fitment.nationalSystems().stream()
        .sorted()
        .filter(nid -> last == null || isolated.contains(nid) != recordedAsIsolated.contains(nid))
        .forEach(
            nid ->
                add(
                    JuridicalType.NATIONAL_SYSTEM_ISOLATION,
                    nid,
                    Raws.bit(!isolated.contains(nid))));
    recordedAsIsolated = isolated;
  }

  /** Only the start of a sound is recorded, and the warning alone lasts. */
  private void recordSounds(Screen screen) {
    Set<Sound> sounds = last == null ? Set.of() : Sound.between(last, screen);
    if (sounds.stream().anyMatch(sound -> sound != Sound.WARNING || !playing.contains(sound))) {
      add(JuridicalType.SOUNDS, sounds.stream().mapToLong(sound -> 1L << sound.ordinal()).sum());
    }
    playing = sounds;
  }

  private void signal(JuridicalType type, boolean set) {
    signals.put(type, Raws.of(Raws.bit(set)));
  }

  private void addIfChanged(JuridicalType type, Raws raws) {
    if (!raws.list().equals(recorded.put(type, raws.list()))) {
      pending.add(new Pending(type, raws, Bits.EMPTY));
    }
  }

  private void add(JuridicalType type, long... raws) {
    carry(type, Bits.EMPTY, raws);
  }

  private void carry(JuridicalType type, Bits carried, long... raws) {
    pending.add(new Pending(type, Raws.of(raws), carried));
  }
}
