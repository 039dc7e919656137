package lineside.app.etcs;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import lineside.app.Lineside;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Decoded;
import lineside.etcs.language.Explanation;
import lineside.etcs.language.Message;
import lineside.etcs.language.Refusal;
import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.eurobalise.Reception;
import lineside.etcs.obu.juridical.JuridicalMessage;
import lineside.files.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code etcs decode}. */
@Command(
    name = "decode",
    description = {
      "Explain balise telegrams, loop messages, radio messages and juridical data given in hex.",
      "Without --json, the exit status is 1 if one breaks a rule of the language, and 2 if one"
          + " cannot be read."
    },
    footer = {
      "%nExamples:",
      "  lineside etcs decode A1007F802003D05023C0801E0011867F80",
      "  lineside etcs decode --kind radio --json < messages.txt",
      "  lineside etcs decode < ride.jru"
    })
final class DecodeCommand implements Callable<Integer> {
  private static final int PROBLEMS = 1;
  private static final int UNREADABLE = 2;

  @Spec private CommandSpec spec;
  @Mixin private RadioVersionOption version;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "telegram (user bits), shaped or radio. Default: a telegram in either form.")
  private @Nullable Carrier carrier;

  @Option(names = "--json", description = "Print a line of JSON with raw values for each input.")
  private boolean json;

  @Option(
      names = "--juridical",
      description = "The messages are Subset-027's. A recording of etcs replay says so itself.")
  private boolean juridical;

  @Parameters(
      paramLabel = "HEX",
      description = "One message each. Default: one per line from standard input.")
  private List<String> arguments = new ArrayList<>();

  private int status;

  @Override
  public Integer call() {
    List<SystemVersion> versions = version.candidates();
    if (arguments.isEmpty()) {
      try {
        decodeLines(new HexLines(Lineside.standardInput(spec)), versions);
      } catch (IOException e) {
        throw new BadInputException("standard input: " + e.getMessage());
      }
    }
    for (int i = 0; i < arguments.size(); i++) {
      String hex = arguments.get(i);
      if (juridical && !new File(hex).isFile()) {
        printJuridical(hex, "argument " + (i + 1));
        continue;
      }
      Decoding decoding = Decoding.of(hex, carrier, versions);
      if (decoding.message().refusal().isPresent() && new File(hex).isFile()) {
        throw new BadInputException(hex + " is a file; give it as standard input: < " + hex);
      }
      print(decoding, "argument " + (i + 1));
    }
    return status;
  }

  private void decodeLines(HexLines lines, List<SystemVersion> versions) throws IOException {
    int number = 0;
    int answered = 0;
    for (Optional<String> line = lines.next(); line.isPresent(); line = lines.next()) {
      number++;
      String hex = line.get();
      if (hex.startsWith(JuridicalFile.TITLE)) {
        juridical = true;
        answered = number;
        if (!hex.startsWith(JuridicalFile.VERSION_1)) {
          throw new BadInputException(
              "standard input, line "
                  + number
                  + ": this release reads only version 1 of a juridical recording");
        }
      }
      if (hex.isBlank() || ((!json || juridical) && hex.stripLeading().startsWith("#"))) {
        continue;
      }
      if (juridical) {
        answered = number;
        printJuridical(hex, "standard input, line " + number);
        continue;
      }
      // Scripts match answers to lines by position, so a blank line between others gets one too.
      for (int blank = answered + 1; json && blank < number; blank++) {
        print(Decoding.of("", carrier, versions), "");
      }
      answered = number;
      print(
          hex.length() > HexLines.MAX_CHARACTERS
              ? Decoding.refused(Refusal.NOT_HEX, "longer than the limit of 1,048,576 characters")
              : Decoding.of(hex, carrier, versions),
          "standard input, line " + number);
    }
    if (answered == 0 && !json) {
      throw new BadInputException("standard input is empty; give hex, one message a line");
    }
  }

  private void printJuridical(String hex, String place) {
    Decoded<Bits> bits = Bits.parseHex(hex);
    Decoded<JuridicalMessage> decoded =
        bits instanceof Decoded.Refused<Bits> notHex
            ? new Decoded.Refused<>(notHex.reason(), notHex.detail())
            : JuridicalMessage.decode(bits.orElseThrow());
    if (json) {
      spec.commandLine().getOut().println(JuridicalLines.json(decoded));
    } else if (decoded instanceof Decoded.Refused<?> refused) {
      spec.commandLine().getErr().println("lineside: " + place + ": " + refused.detail());
      status = UNREADABLE;
    } else {
      spec.commandLine().getOut().println(JuridicalLines.readable(decoded.orElseThrow()));
    }
  }

  private void print(Decoding decoding, String place) {
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(DecodingJson.of(decoding));
      return;
    }
    if (decoding.reception().isPresent()) {
      Reception reception = decoding.reception().get();
      out.println(
          "Shaped telegram of "
              + reception.format().length()
              + " bits, starting at bit "
              + reception.startBit());
      out.println("User bits: " + reception.userBits().toHex());
    }
    if (decoding.message() instanceof Decoded.Refused<?> refused) {
      spec.commandLine()
          .getErr()
          .println("lineside: " + place + ": " + refused.detail() + mend(refused));
      status = UNREADABLE;
      return;
    }
    Message message = decoding.message().orElseThrow();
    List<String> lines =
        new ArrayList<>(List.of("Header: " + message.title() + ", version " + message.version()));
    lines.addAll(Explanation.of(message));
    for (boolean composition : new boolean[] {false, true}) {
      for (String problem : decoding.problems(composition)) {
        lines.add("Problem: " + problem);
        status = Math.max(status, PROBLEMS);
      }
    }
    out.println(String.join(System.lineSeparator(), lines) + System.lineSeparator());
  }

  private static String mend(Decoded.Refused<?> refused) {
    return refused.reason() == Refusal.NOT_HEX
        ? "; give only the hex of one message"
        : "; check that the hex is whole and that --kind is right";
  }
}
