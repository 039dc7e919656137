package lineside.etcs.obu.example;

import static lineside.etcs.language.Variable.D_GRADIENT;
import static lineside.etcs.language.Variable.D_STATIC;
import static lineside.etcs.language.Variable.G_A;
import static lineside.etcs.language.Variable.L_ENDSECTION;
import static lineside.etcs.language.Variable.Q_FRONT;
import static lineside.etcs.language.Variable.Q_GDIR;
import static lineside.etcs.language.Variable.T_EMA;
import static lineside.etcs.language.Variable.V_EMA;
import static lineside.etcs.language.Variable.V_MAIN;
import static lineside.etcs.language.Variable.V_STATIC;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import lineside.etcs.language.Bits;
import lineside.etcs.language.GroupId;
import lineside.etcs.language.Packet;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.Values;
import lineside.etcs.obu.Input;
import lineside.etcs.obu.OnBoard;
import lineside.etcs.obu.ScriptedDriver;
import lineside.etcs.obu.Settings;
import lineside.etcs.obu.train.TrainData;

/** The example of docs/on-board.md. */
final class LibraryExample {
  private LibraryExample() {}

  /** A train ignores its end of authority, 600 m beyond a balise group. */
  public static void main(String[] args) {
    run(System.out::println);
  }

  static void run(Consumer<Object> print) {
    // example
    Values ma = new Values().kmh(V_MAIN, 160).kmh(V_EMA, 0).set(T_EMA, 1023);
    Packet authority = Packet.toTrain(12, ma.metres(L_ENDSECTION, 600));
    Packet level = Packet.toTrain(21, new Values().set(D_GRADIENT, 0).set(Q_GDIR, 1).set(G_A, 0));
    Packet speed =
        Packet.toTrain(27, new Values().set(D_STATIC, 0).kmh(V_STATIC, 80).set(Q_FRONT, 0));
    GroupId id = new GroupId(1, 7);
    Bits first = Telegram.builder(id).position(0, 2).add(authority, level, speed).build().bits();
    Bits second = Telegram.builder(id).position(1, 2).build().bits();
    OnBoard onBoard = new OnBoard(Settings.DEFAULT);
    onBoard.cycle(0, new ScriptedDriver(TrainData.PASSENGER).startOfMission());
    for (int timeS = 1; timeS <= 80; timeS++) {
      List<Input> inputs = new ArrayList<>(List.of(Input.Odometry.exact(10.0 * timeS, 10)));
      if (timeS == 10) {
        inputs.addAll(List.of(new Input.Balise(9.5, first), new Input.Balise(9.8, second)));
      }
      onBoard.cycle(timeS, inputs).events().forEach(print);
    }
    // end
  }
}
