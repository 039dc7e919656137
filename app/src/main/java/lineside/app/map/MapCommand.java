package lineside.app.map;

import picocli.CommandLine.Command;

/** The group of Digital Map tools. */
@Command(
    name = "map",
    footer = "%nExample:%n  lineside map import region.osm.pbf -o line.json",
    description = "Import, check, route on and export a Digital Map.",
    subcommands = {
      ImportCommand.class,
      CheckCommand.class,
      RouteCommand.class,
      ExportCommand.class
    })
public final class MapCommand {}
