package lineside.etcs.obu.juridical;

/** The messages of Subset-027 4.2.1 that the on-board gives, with their own variables (4.2.4). */
public enum JuridicalType {
  GENERAL(1, ""),
  TRAIN_DATA(2, ""),
  EMERGENCY_BRAKE(3, "M_BRAKE_COMMAND_STATE:1"),
  SERVICE_BRAKE(4, "M_BRAKE_COMMAND_STATE:1"),
  MESSAGE_TO_INFILL_UNIT(5, "NID_C NID_RIU"),
  BALISE_TELEGRAM(6, ""),
  LOOP_MESSAGE(7, ""),
  MESSAGE_FROM_INFILL_UNIT(8, "NID_C NID_RIU"),
  MESSAGE_FROM_RBC(9, "NID_C NID_RBC"),
  MESSAGE_TO_RBC(10, "NID_C NID_RBC"),
  DRIVER_ACTION(11, "M_DRIVER_ACTION:8"),
  BALISE_GROUP_ERROR(12, "NID_C NID_ERRORBG:14 M_ERROR"),
  RADIO_ERROR(13, "NID_C NID_RBC M_ERROR"),
  STM_INFORMATION(14, "NID_STMX:8"),
  COLD_MOVEMENT(15, "M_COLD_MVT:2"),
  FIXED_TEXT_SHOWN(16, "Q_TEXT"),
  FIXED_TEXT_GONE(17, "Q_TEXT"),
  PLAIN_TEXT_SHOWN(18, "L_TEXT"),
  PLAIN_TEXT_GONE(19, "L_TEXT"),
  MONITORING(
      20, "M_SDMTYPE:2 M_SDMSUPSTAT:3 V_PERM:10 V_SBI:10 V_TARGET:10 D_TARGET:15 V_RELEASE:10"),
  /** The 87 bits of DMI_SYMB_STATUS, as a variable for each family of symbols. */
  SYMBOLS(
      21,
      "DMI_SYMB_LS:1 DMI_SYMB_LX:1 DMI_SYMB_DR:5 DMI_SYMB_TC:37 DMI_SYMB_ST:6 DMI_SYMB_MO:22 DMI_SYMB_LE:15"),
  SOUNDS(22, "DMI_SOUND_STATUS:3"),
  SYSTEM_STATUS(23, "SYSTEM_STATUS_MESSAGE:23"),
  ADDITIONAL_DATA(24, "M_ADHESION NID_MN"),
  STAFF_RESPONSIBLE_LIMITS(25, "D_SR:17 V_SR:10"),
  NATIONAL_SYSTEM_SELECTED(26, "NID_NTC"),
  FAULT_IN_SLAVE(27, ""),
  COVER_SET(28, "NID_VBCMK NID_C T_VBC"),
  COVER_REMOVED(29, "NID_C NID_VBCMK"),
  SLEEPING_INPUT(30, "M_SLEEPING:1"),
  PASSIVE_SHUNTING_INPUT(31, "M_PASSIVE_SHUNTING:1"),
  NON_LEADING_INPUT(32, "M_NON_LEADING:1"),
  REGENERATIVE_BRAKE(33, "M_RB_STATUS:1"),
  MAGNETIC_SHOE_BRAKE(34, "M_MSB_STATUS:1"),
  EDDY_CURRENT_BRAKE(35, "M_ECB_STATUS:1"),
  ELECTRO_PNEUMATIC_BRAKE(36, "M_EP_STATUS:1"),
  ADDITIONAL_BRAKE(37, "M_AB_STATUS:1"),
  CAB_STATUS(38, "M_CAB_A_STATUS:1"),
  DIRECTION_CONTROLLER(39, "M_DIRECTION_CONTROLLER:2"),
  TRACTION_STATUS(40, "M_TRACTION_STATUS:1"),
  TRAIN_DATA_ENTRY(41, "M_TRAIN_DATA_ENTRY:2"),
  NATIONAL_SYSTEM_ISOLATION(42, "NID_NTC M_NATIONAL_SYSTEM_ISOLATION:1"),
  TRACTION_CUT_OFF(43, "M_TCO_COMMAND_STATE:1"),
  LOWEST_SPEED(44, "V_LSSMA:10"),
  /** The proprietary message. It carries a virtual message in its wire form. */
  VIRTUAL_MESSAGE(255, "");

  private final int number;
  private final String variables;

  JuridicalType(int number, String variables) {
    this.number = number;
    this.variables = variables;
  }

  /** NID_MESSAGE. */
  public int number() {
    return number;
  }

  /** Those that every message of this type begins with; {@link Layouts} has the rest. */
  String variables() {
    return variables;
  }

  /** Whether what follows the variables is a telegram or loop message, which is no whole bytes. */
  boolean carriesBits() {
    return this == BALISE_TELEGRAM || this == LOOP_MESSAGE;
  }
}
