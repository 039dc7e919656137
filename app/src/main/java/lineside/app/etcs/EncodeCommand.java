package lineside.app.etcs;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import lineside.app.Lineside;
import lineside.etcs.language.Bits;
import lineside.etcs.language.Message;
import lineside.etcs.language.Problem;
import lineside.etcs.language.RadioMessage;
import lineside.etcs.language.Telegram;
import lineside.etcs.language.eurobalise.Shaper;
import lineside.etcs.language.eurobalise.TelegramFormat;
import lineside.files.BadInputException;
import lineside.files.TextFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code etcs encode}. */
@Command(
    name = "encode",
    description = {
      "Turn the JSON that decode --json prints into hex, a line for each message.",
      "L_PACKET, L_MESSAGE and packet 255 may be left out; lengths are always computed."
    },
    footer = {
      "%nExample:",
      "  lineside etcs decode --json < old.txt > telegrams.jsonl",
      "  lineside etcs encode --kind shaped telegrams.jsonl"
    })
final class EncodeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private RadioVersionOption version;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description =
          "telegram (user bits), shaped or radio. Default: as the fields say, not shaped.")
  private @Nullable Carrier carrier;

  @Option(
      names = "--length",
      paramLabel = "short|long",
      description =
          "Fill a telegram with ones to 210 or 830 user bits. Default: no fill; when shaping, the"
              + " length in \"n\" or else the shortest that fits.")
  private @Nullable TelegramFormat length;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "Default: standard input.")
  private @Nullable Path file;

  @Override
  public Integer call() {
    String source = file == null ? "standard input" : file.toString();
    List<String> lines = new ArrayList<>();
    String place = source;
    try (JsonParser parser = new ObjectMapper().createParser(text())) {
      parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
      while (parser.nextToken() != null) {
        place = source + ": line " + parser.currentTokenLocation().getLineNr();
        JsonNode value = parser.readValueAsTree();
        // Tools that cannot write a line per object put them all in one array.
        for (JsonNode object : value.path(0).isObject() ? value : List.of(value)) {
          lines.add(encode(object, place).toHex());
        }
      }
    } catch (JsonProcessingException e) {
      String where =
          e.getLocation() == null ? place : source + ": line " + e.getLocation().getLineNr();
      throw new BadInputException(where + ": not valid JSON; give what etcs decode --json prints");
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(place + ": " + e.getMessage());
    }
    if (lines.isEmpty()) {
      throw new BadInputException(source + " is empty; give what etcs decode --json prints");
    }
    // Nothing is printed until all is encoded, so that a fault leaves no half of a balise group.
    lines.forEach(spec.commandLine().getOut()::println);
    return 0;
  }

  private String text() throws IOException {
    return file == null
        ? HexLines.all(Lineside.standardInput(spec))
        : TextFile.read(file, 64 << 20);
  }

  private Bits encode(JsonNode object, String place) {
    Message message = Encoding.of(object, version);
    boolean radio = message instanceof RadioMessage;
    if (radio
        ? length != null || (carrier != null && carrier != Carrier.RADIO)
        : carrier == Carrier.RADIO) {
      throw new IllegalArgumentException(
          "these are the fields of a "
              + (radio ? "radio message" : "telegram")
              + "; check --kind and --length");
    }
    PrintWriter err = spec.commandLine().getErr();
    for (Problem problem : message.problems()) {
      err.println("warning: " + place + ": " + problem.detail());
    }
    Bits bits = message.bits();
    if (carrier != Carrier.SHAPED && length == null) {
      if (message instanceof Telegram telegram && !telegram.fitsBalise()) {
        err.println(
            "warning: " + place + ": " + bits.length() + " bits are more than a balise holds");
      }
      return bits;
    }
    TelegramFormat format = format(bits, object);
    if (bits.length() > format.userBits()) {
      throw new IllegalArgumentException(
          "the telegram takes %s bits, and only %s fit; move packets to another balise"
              .formatted(bits.length(), format.userBits()));
    }
    return carrier == Carrier.SHAPED
        ? Shaper.shape(bits, format).bits()
        : bits.filled(format.userBits(), true);
  }

  private TelegramFormat format(Bits bits, JsonNode object) {
    if (length != null) {
      return length;
    }
    boolean wasLong = object.path("n").asInt() == TelegramFormat.LONG.length();
    return wasLong || bits.length() > Telegram.SHORT_BITS
        ? TelegramFormat.LONG
        : TelegramFormat.SHORT;
  }
}
