package lineside.app.pipeline;

import lineside.files.BadInputException;
import lineside.scv.ConfidenceRule;
import lineside.scv.ScvSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The signal converter's settings, for every command that runs it. */
public final class ConverterOptions {
  @Option(
      names = "--validity-s",
      paramLabel = "S",
      description = "How long a safe aspect holds after it was last read (default: 6).")
  private @Nullable Double validityS;

  @Option(names = "--validity-m", paramLabel = "M", description = "How far it holds (default: 60).")
  private @Nullable Double validityM;

  @Option(
      names = "--confirm-s",
      paramLabel = "S",
      description =
          "End the authority at a main signal that goes this long without a safe aspect in its"
              + " visibility area (default: no limit).")
  private double confirmationS = Double.POSITIVE_INFINITY;

  @Option(
      names = "--blind-m",
      paramLabel = "M",
      description = "The last metres, in which --confirm-s does not apply (default: 30).")
  private @Nullable Double blindM;

  @Option(
      names = "--confidence-rule",
      paramLabel = "RULE",
      description =
          "Who must say safe where an aspect is expected: perceived (the default), both or either.")
  private ConfidenceRule rule = ConfidenceRule.PERCEIVED;

  /** The settings that the user chose. */
  public ScvSettings settings() {
    double seconds = validityS == null ? ScvSettings.DEFAULT.validityS() : validityS;
    double metres = validityM == null ? ScvSettings.DEFAULT.validityM() : validityM;
    if (!(seconds > 0 && metres > 0)) {
      throw new BadInputException("--validity-s and --validity-m must be more than 0");
    }
    double blind = blindM == null ? ScvSettings.DEFAULT.blindM() : blindM;
    if (!(confirmationS > 0 && blind >= 0)) {
      throw new BadInputException("--confirm-s must be more than 0, and --blind-m at least 0");
    }
    return ScvSettings.DEFAULT
        .withValidity(seconds, metres)
        .withConfirmation(confirmationS, blind)
        .withRule(rule);
  }
}
