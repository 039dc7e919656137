package lineside.app.etcs;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import lineside.etcs.language.GroupId;
import lineside.etcs.obu.Event;
import lineside.etcs.obu.internal.Speed;
import lineside.etcs.obu.monitoring.BrakeCommand;

/** The on-board's events as users' scripts read them; docs/on-board.md lists the fields. */
public final class OnBoardEvents {
  private OnBoardEvents() {}

  /** The fields of an event, {@code type} first and without its time. Values are JSON scalars. */
  public static Map<String, Object> fields(Event event) {
    Map<String, Object> fields = new LinkedHashMap<>();
    if (event instanceof Event.ModeChanged change) {
      fields.put("type", "mode");
      fields.put("mode", change.mode().name());
      fields.put("level", change.level().label());
      change.tripReason().ifPresent(reason -> fields.put("reason", word(reason)));
    } else if (event instanceof Event.BrakeChanged change) {
      fields.put("type", "brake");
      fields.put(
          "command", change.command() == BrakeCommand.NONE ? "released" : word(change.command()));
      fields.put("reason", word(change.reason()));
    } else if (event instanceof Event.GroupPassed passed) {
      fields.put("type", "group");
      putGroup(fields, passed.group());
      fields.put("virtual", passed.virtual());
      fields.put("linked", passed.linked());
    } else if (event instanceof Event.AuthorityChanged change) {
      fields.put("type", "authority");
      fields.put("distance_m", rounded(change.distanceToEndM(), 10));
      fields.put("target_speed_kmh", Math.round(Speed.kmh(change.targetSpeedMps())));
      change.shortening().ifPresent(cause -> fields.put("reason", word(cause)));
    } else if (event instanceof Event.TextChanged change) {
      fields.put("type", "text");
      fields.put("text", change.text().words());
      fields.put("shown", change.shown());
    } else if (event instanceof Event.RadioNotice notice) {
      fields.put("type", "radio");
      fields.put("reason", word(notice.notice()));
    } else {
      putProblem(fields, event);
    }
    return fields;
  }

  static double rounded(double value, double perUnit) {
    return Math.rint(value * perUnit) / perUnit + 0.0; // adding zero turns -0.0 into 0.0
  }

  private static void putProblem(Map<String, Object> fields, Event event) {
    if (event instanceof Event.MessageRejected rejected) {
      fields.put("type", "message_rejected");
      rejected.group().ifPresent(group -> putGroup(fields, group));
      fields.put("reason", word(rejected.reason()));
      if (!rejected.detail().isEmpty()) {
        fields.put("detail", rejected.detail());
      }
    } else if (event instanceof Event.InformationRejected rejected) {
      fields.put("type", "information_rejected");
      putGroup(fields, rejected.group());
      fields.put("information", word(rejected.kind()));
      fields.put("reason", word(rejected.reason()));
    } else if (event instanceof Event.LinkingFailed failure) {
      fields.put("type", "linking_error");
      putGroup(fields, failure.group());
      fields.put("reason", word(failure.error()));
      fields.put("reaction", word(failure.reaction()));
    } else if (event instanceof Event.DefaultInformation information) {
      fields.put("type", "default_telegram");
      putGroup(fields, information.group());
    } else if (event instanceof Event.ActionRefused refused) {
      fields.put("type", "action_refused");
      String name = refused.action().getClass().getSimpleName();
      fields.put("action", name.replaceAll("(?<=.)(?=[A-Z])", "_").toLowerCase(Locale.ROOT));
    } else {
      throw new IllegalArgumentException("no fields are defined for " + event);
    }
  }

  private static void putGroup(Map<String, Object> fields, GroupId group) {
    fields.put("nid_c", group.nidC());
    fields.put("nid_bg", group.nidBg());
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
