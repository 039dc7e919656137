package lineside.app.etcs;

import lineside.app.curves.CurvesCommand;
import picocli.CommandLine.Command;

/** The group of ETCS tools. */
@Command(
    name = "etcs",
    footer = "%nExample:%n  lineside etcs decode A1007F802003D05023C0801E0011867F80",
    description = "Decode and encode telegrams, draw braking curves, replay the on-board.",
    subcommands = {
      DecodeCommand.class,
      EncodeCommand.class,
      CurvesCommand.class,
      ReplayCommand.class
    })
public final class EtcsCommand {}
