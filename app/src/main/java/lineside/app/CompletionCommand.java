package lineside.app;

import java.io.InputStream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code lineside completion}. */
@Command(
    name = "completion",
    description = "Prints a script that completes commands and options in bash and zsh.",
    footer = {
      "",
      "Load the script with: source ~/.lineside-completion",
      "",
      "Example:",
      "  lineside completion > ~/.lineside-completion"
    })
final class CompletionCommand implements Runnable {
  @Spec CommandSpec spec;

  @Override
  public void run() {
    // The running command line knows only the options of the commands that were named.
    CommandLine whole = Lineside.commandLine(InputStream.nullInputStream(), name -> true);
    spec.commandLine().getOut().print(AutoComplete.bash(whole.getCommandName(), whole));
  }
}
