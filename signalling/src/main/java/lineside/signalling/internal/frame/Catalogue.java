package lineside.signalling.internal.frame;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lineside.files.Node;

/** A set of frame types, in which each name and each NID_FRAME_TYPE stands once. */
public final class Catalogue {
  private static final int FORMAT_VERSION = 1;

  private static final class BuiltIn {
    static final Catalogue ALL =
        of(
            Stream.of("plain", "germany", "france", "netherlands", "britain")
                .flatMap(name -> parse(Node.resource(Catalogue.class, name + ".yaml")).stream())
                .toList());
  }

  private final List<FrameType> types;

  private Catalogue(List<FrameType> types) {
    this.types = types;
  }

  /** The frame types that ship with Lineside. Their numbers are below 900. */
  public static Catalogue builtIn() {
    return BuiltIn.ALL;
  }

  /** Just these types. */
  public static Catalogue of(Collection<FrameType> types) {
    List<FrameType> list = types.stream().distinct().toList();
    for (FrameType type : list) {
      if (list.stream().filter(other -> clash(type, other)).count() > 1) {
        throw new IllegalArgumentException("frame type " + type.name() + " is not unique");
      }
    }
    return new Catalogue(list);
  }

  /** This catalogue with a user's file, whose types replace those of the same name or number. */
  public Catalogue with(Path frameTypesFile) {
    List<FrameType> added = read(frameTypesFile);
    Stream<FrameType> kept =
        types.stream().filter(type -> added.stream().noneMatch(other -> clash(type, other)));
    return new Catalogue(Stream.concat(kept, added.stream()).toList());
  }

  /** The types of a user's file alone. */
  public static List<FrameType> read(Path frameTypesFile) {
    return parse(Node.yaml(frameTypesFile));
  }

  /** Every type. */
  public List<FrameType> types() {
    return types;
  }

  /** The type of that name, in any letter case. */
  public Optional<FrameType> byName(String name) {
    return types.stream().filter(type -> type.name().equalsIgnoreCase(name.strip())).findFirst();
  }

  /** The type with that NID_FRAME_TYPE. */
  public Optional<FrameType> byNid(int nidFrameType) {
    return types.stream().filter(type -> type.nidFrameType() == nidFrameType).findFirst();
  }

  /** A bare list is version 1 of the format. */
  private static List<FrameType> parse(Node root) {
    if (!root.isList() && !root.has("frame_types")) {
      throw root.error("expected a list of frame types, each with name, size, lamps and aspects");
    }
    if (root.get("version").number(FORMAT_VERSION) != FORMAT_VERSION) {
      throw root.get("version")
          .error("this Lineside reads version " + FORMAT_VERSION + "; update it");
    }
    List<FrameType> types = new ArrayList<>();
    for (Node item : (root.isList() ? root : root.get("frame_types")).items()) {
      FrameType type = FrameTypeFormat.read(item);
      if (types.stream().anyMatch(other -> clash(type, other))) {
        throw item.error(type.name() + " has the name or nid_frame_type of an earlier type");
      }
      types.add(type);
    }
    return types;
  }

  private static boolean clash(FrameType a, FrameType b) {
    return a.name().equalsIgnoreCase(b.name()) || a.nidFrameType() == b.nidFrameType();
  }
}
