package lineside.app.mcap.foxglove;

import com.google.protobuf.DescriptorProtos.DescriptorProto;
import com.google.protobuf.DescriptorProtos.EnumDescriptorProto;
import com.google.protobuf.DescriptorProtos.FieldDescriptorProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorSet;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.Descriptors.DescriptorValidationException;
import com.google.protobuf.Descriptors.FileDescriptor;
import com.google.protobuf.TimestampProto;
import java.util.Locale;

/** The definitions, which each file carries. Fields that were added of late are left out. */
final class Schemas {
  private static final String TIME = ".google.protobuf.Timestamp timestamp ";
  private static final FileDescriptor FILE = file();

  private Schemas() {}

  static Descriptor of(String name) {
    return FILE.findMessageTypeByName(name);
  }

  static byte[] definition() {
    return FileDescriptorSet.newBuilder()
        .addFile(TimestampProto.getDescriptor().toProto())
        .addFile(FILE.toProto())
        .build()
        .toByteArray();
  }

  private static FileDescriptor file() {
    FileDescriptor timestamp = TimestampProto.getDescriptor();
    var file =
        FileDescriptorProto.newBuilder()
            .setName("foxglove.proto")
            .setPackage("foxglove")
            .setSyntax("proto3")
            .addDependency(timestamp.getName())
            .addMessageType(message("Point2", "double x 1", "double y 2"))
            .addMessageType(
                message("Color", "double r 1", "double g 2", "double b 3", "double a 4"))
            .addMessageType(
                message(
                    "CompressedImage",
                    TIME + 1,
                    "bytes data 2",
                    "string format 3",
                    "string frame_id 4"))
            .addMessageType(
                message(
                    "CompressedVideo",
                    TIME + 1,
                    "string frame_id 2",
                    "bytes data 3",
                    "string format 4"))
            .addMessageType(
                message(
                    "CircleAnnotation",
                    TIME + 1,
                    "Point2 position 2",
                    "double diameter 3",
                    "double thickness 4",
                    "Color fill_color 5",
                    "Color outline_color 6"))
            .addMessageType(
                message(
                        "PointsAnnotation",
                        TIME + 1,
                        "PointsAnnotation.Type type 2",
                        "Point2[] points 3",
                        "Color outline_color 4",
                        "Color[] outline_colors 5",
                        "Color fill_color 6",
                        "double thickness 7")
                    .addEnumType(choice("Type", "UNKNOWN POINTS LINE_LOOP LINE_STRIP LINE_LIST")))
            .addMessageType(
                message(
                    "TextAnnotation",
                    TIME + 1,
                    "Point2 position 2",
                    "string text 3",
                    "double font_size 4",
                    "Color text_color 5",
                    "Color background_color 6"))
            .addMessageType(
                message(
                    "ImageAnnotations",
                    "CircleAnnotation[] circles 1",
                    "PointsAnnotation[] points 2",
                    "TextAnnotation[] texts 3",
                    TIME + 5))
            .addMessageType(
                message(
                    "CameraCalibration",
                    TIME + 1,
                    "fixed32 width 2",
                    "fixed32 height 3",
                    "string distortion_model 4",
                    "double[] D 5",
                    "double[] K 6",
                    "double[] R 7",
                    "double[] P 8",
                    "string frame_id 9"))
            .addMessageType(
                message(
                        "LocationFix",
                        "double latitude 1",
                        "double longitude 2",
                        "double altitude 3",
                        "double[] position_covariance 4",
                        "LocationFix.PositionCovarianceType position_covariance_type 5",
                        TIME + 6,
                        "string frame_id 7")
                    .addEnumType(
                        choice(
                            "PositionCovarianceType", "UNKNOWN APPROXIMATED DIAGONAL_KNOWN KNOWN")))
            .addMessageType(
                message(
                        "Log",
                        TIME + 1,
                        "Log.Level level 2",
                        "string message 3",
                        "string name 4",
                        "string file 5",
                        "fixed32 line 6")
                    .addEnumType(choice("Level", "UNKNOWN DEBUG INFO WARNING ERROR FATAL")));
    try {
      return FileDescriptor.buildFrom(file.build(), new FileDescriptor[] {timestamp});
    } catch (DescriptorValidationException e) {
      throw new IllegalStateException("the table of schemas is wrong", e);
    }
  }

  /** Each field is its type, name and number. A type within a message is an enum. */
  private static DescriptorProto.Builder message(String name, String... fields) {
    var message = DescriptorProto.newBuilder().setName(name);
    for (String text : fields) {
      String[] words = text.split(" ", -1);
      String type = words[0].replace("[]", "");
      var field =
          message
              .addFieldBuilder()
              .setName(words[1])
              .setNumber(Integer.parseInt(words[2]))
              .setLabel(
                  type.equals(words[0])
                      ? FieldDescriptorProto.Label.LABEL_OPTIONAL
                      : FieldDescriptorProto.Label.LABEL_REPEATED);
      if (Character.isLowerCase(type.charAt(0))) {
        field.setType(FieldDescriptorProto.Type.valueOf("TYPE_" + type.toUpperCase(Locale.ROOT)));
      } else {
        field
            .setTypeName(type.startsWith(".") ? type : ".foxglove." + type)
            .setType(
                type.startsWith(name + ".")
                    ? FieldDescriptorProto.Type.TYPE_ENUM
                    : FieldDescriptorProto.Type.TYPE_MESSAGE);
      }
    }
    return message;
  }

  private static EnumDescriptorProto.Builder choice(String name, String valuesFromZero) {
    var choice = EnumDescriptorProto.newBuilder().setName(name);
    String[] values = valuesFromZero.split(" ", -1);
    for (int number = 0; number < values.length; number++) {
      choice.addValueBuilder().setName(values[number]).setNumber(number);
    }
    return choice;
  }
}
