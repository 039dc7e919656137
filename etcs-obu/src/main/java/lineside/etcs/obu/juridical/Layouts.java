package lineside.etcs.obu.juridical;

import lineside.etcs.language.SystemVersion;
import lineside.etcs.language.Variable;
import lineside.etcs.obu.train.EmergencyBrake;

/**
 * The order of the variables in a message. A name with a colon has its width in Subset-027; any
 * other is a variable of Subset-026.
 */
record Layouts(Cursor cursor) {
  static final String DRIVER_ID = "DRIVER_ID";
  static final int DRIVER_ID_CHARACTERS = 16;

  /** NID_STMEVENT for the display of a system status message. */
  static final int STM_STATUS_SHOWN = 1;

  private static final int RBC_ENTERED = 2;

  /** Reads or writes the next variable. */
  interface Cursor {
    /** Gives its value. */
    long next(String name, int width);
  }

  /** Everything after L_MESSAGE (4.2.2.2), up to what the message carries. */
  void walk(JuridicalType type) {
    take("YEAR:7 MONTH:4 DAY:5 HOUR:5 MINUTES:6 SECONDS:6 TTS:5");
    take("Q_SCALE NID_LRBG D_LRBG Q_DIRLRBG Q_DLRBG L_DOUBTOVER L_DOUBTUNDER V_TRAIN:10");
    repeat(DRIVER_ID_CHARACTERS, () -> take(DRIVER_ID + ":8"));
    take("NID_ENGINE M_VERSION M_LEVEL M_MODE");
    take(type.variables());
    if (type == JuridicalType.TRAIN_DATA) {
      trainData();
    } else if (type == JuridicalType.CAB_STATUS && take("Q_CAB_B:1") == 1) {
      take("M_CAB_B_STATUS:1");
    } else if (type == JuridicalType.STM_INFORMATION) {
      take(take("NID_STMEVENT:2") == STM_STATUS_SHOWN ? "STM_SYSTEM_STATUS_MESSAGE:3" : "");
    } else if (type == JuridicalType.ADDITIONAL_DATA) {
      take(take("Q_RBCENTRY:2") == RBC_ENTERED ? "NID_C NID_RBC NID_RADIO" : "");
      take("NID_OPERATIONAL");
    }
  }

  /** 4.2.4.2. N_BRAKE_CONF counts 1 to 16 in four bits, so it holds one less. */
  private void trainData() {
    take("V_MAXTRAIN NC_CDTRAIN NC_TRAIN L_TRAIN T_TRACTION_CUT_OFF:12 M_BRAKE_POSITION:2");
    take("M_NOM_ROT_MASS:5 M_REGENERATIVEBRAKE:2 M_EDDYCURRENTBRAKE:2 M_MAGNETICSHOEBRAKE:2");
    take("M_ELECTROPNEUMATICBRAKE:2 Q_TRACTIONCUTOFFINTERFACE:1 Q_SERVICEBRAKEINTERFACE:1");
    if (take("Q_SERVICEBRAKEFEEDBACK:1 Q_BRAKE_CAPT_TYPE:1") == 0) {
      repeat(
          take("M_BRAKE_PERCENTAGE:8 N_BRAKE_CONF:4") + 1,
          () -> take("M_BRAKE_LAMBDA_CONF:3 T_BRAKE_SERVICE:12"));
    } else {
      repeat(take("N_BRAKE_CONF:4") + 1, this::gammaModels);
    }
    repeat(
        take("M_LOADINGGAUGE N_AXLE M_AXLELOADCAT N_ITER"),
        () -> take(take("M_VOLTAGE") == 0 ? "" : "NID_CTRACTION"));
    repeat(take("N_ITER"), () -> take("NID_NTC"));
    take("M_AIRTIGHT");
  }

  private void gammaModels() {
    repeat(
        take("M_BRAKE_GAMMA_CONF:4 T_BRAKE_EMERGENCY:12 N_BRAKE_SECTIONS:3"),
        () -> {
          take("V_BRAKE_EMERGENCY_COMP:10 A_BRAKE_EMERGENCY_COMP:8");
          repeat(EmergencyBrake.CONFIDENCE_LEVELS, () -> take("M_KDRY_RST:5"));
          take("M_KWET_RST:5");
        });
    repeat(
        take("T_BRAKE_SERVICE:12 N_BRAKE_SECTIONS:3"),
        () -> take("V_BRAKE_SERVICE_COMP:10 A_BRAKE_SERVICE_COMP:8"));
  }

  /** Gives the value of the last. */
  private long take(String variables) {
    long value = 0;
    for (String variable : variables.split(" ", -1)) {
      int colon = variable.indexOf(':');
      if (colon > 0) {
        value =
            cursor.next(
                variable.substring(0, colon), Integer.parseInt(variable.substring(colon + 1)));
      } else if (!variable.isEmpty()) {
        value = cursor.next(variable, Variable.valueOf(variable).width(SystemVersion.V2_1));
      }
    }
    return value;
  }

  private static void repeat(long times, Runnable part) {
    for (long i = 0; i < times; i++) {
      part.run();
    }
  }
}
