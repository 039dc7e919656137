package lineside.etcs.language;

import static lineside.etcs.language.Layout.oneOrMore;
import static lineside.etcs.language.Layout.repeat;
import static lineside.etcs.language.Layout.when;
import static lineside.etcs.language.PacketType.ANY;
import static lineside.etcs.language.PacketType.BALISE;
import static lineside.etcs.language.PacketType.BALISE_RBC;
import static lineside.etcs.language.PacketType.RBC;
import static lineside.etcs.language.PacketType.toTrack;
import static lineside.etcs.language.PacketType.toTrain;
import static lineside.etcs.language.Variable.A_NVMAXREDADH1;
import static lineside.etcs.language.Variable.A_NVMAXREDADH2;
import static lineside.etcs.language.Variable.A_NVMAXREDADH3;
import static lineside.etcs.language.Variable.D_AXLELOAD;
import static lineside.etcs.language.Variable.D_MAMODE;
import static lineside.etcs.language.Variable.D_NVROLL;
import static lineside.etcs.language.Variable.D_STATIC;
import static lineside.etcs.language.Variable.D_SUITABILITY;
import static lineside.etcs.language.Variable.D_TRACKCOND;
import static lineside.etcs.language.Variable.D_TRACTION;
import static lineside.etcs.language.Variable.D_VALIDNV;
import static lineside.etcs.language.Variable.L_ACKMAMODE;
import static lineside.etcs.language.Variable.L_AXLELOAD;
import static lineside.etcs.language.Variable.L_MAMODE;
import static lineside.etcs.language.Variable.L_TRACKCOND;
import static lineside.etcs.language.Variable.L_TRAIN;
import static lineside.etcs.language.Variable.M_AIRTIGHT;
import static lineside.etcs.language.Variable.M_AXLELOAD;
import static lineside.etcs.language.Variable.M_LOADINGGAUGE;
import static lineside.etcs.language.Variable.M_MAMODE;
import static lineside.etcs.language.Variable.M_NVAVADH;
import static lineside.etcs.language.Variable.M_NVEBCL;
import static lineside.etcs.language.Variable.M_TRACKCONDBC;
import static lineside.etcs.language.Variable.M_TRACTION;
import static lineside.etcs.language.Variable.NC_DIFF;
import static lineside.etcs.language.Variable.NC_TRAIN;
import static lineside.etcs.language.Variable.NID_C;
import static lineside.etcs.language.Variable.NID_NTC;
import static lineside.etcs.language.Variable.NID_OPERATIONAL;
import static lineside.etcs.language.Variable.NID_VBCMK;
import static lineside.etcs.language.Variable.NID_XUSER;
import static lineside.etcs.language.Variable.Q_FRONT;
import static lineside.etcs.language.Variable.Q_NVEMRRLS;
import static lineside.etcs.language.Variable.Q_NVGUIPERM;
import static lineside.etcs.language.Variable.Q_NVINHSMICPERM;
import static lineside.etcs.language.Variable.Q_NVSBFBPERM;
import static lineside.etcs.language.Variable.Q_NVSRBKTRG;
import static lineside.etcs.language.Variable.Q_SCALE;
import static lineside.etcs.language.Variable.Q_SUITABILITY;
import static lineside.etcs.language.Variable.Q_TRACKINIT;
import static lineside.etcs.language.Variable.V_AXLELOAD;
import static lineside.etcs.language.Variable.V_DIFF;
import static lineside.etcs.language.Variable.V_MAMODE;
import static lineside.etcs.language.Variable.V_MAXTRAIN;
import static lineside.etcs.language.Variable.V_NVONSIGHT;
import static lineside.etcs.language.Variable.V_NVREL;
import static lineside.etcs.language.Variable.V_NVSHUNT;
import static lineside.etcs.language.Variable.V_NVSTFF;
import static lineside.etcs.language.Variable.V_NVUNFIT;
import static lineside.etcs.language.Variable.V_STATIC;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The packets of system version 1, as their differences from version 2: Subset-026 6.5.1.5. */
final class Version1Packets {
  static final Map<Integer, PacketType> TO_TRAIN =
      changed(
          TrackPackets.ALL,
          Set.of(0, 13, 40, 52, 64, 69, 88, 143, 180, 181),
          toTrain(
              3,
              "national values",
              BALISE_RBC,
              Q_SCALE,
              D_VALIDNV,
              repeat(NID_C),
              V_NVSHUNT,
              V_NVSTFF,
              V_NVONSIGHT,
              V_NVUNFIT,
              V_NVREL,
              D_NVROLL,
              Q_NVSRBKTRG,
              Q_NVEMRRLS,
              TrackPackets.OVERRIDE_TO_ADHESION),
          toTrain(
              27,
              "static speed profile",
              ANY,
              Q_SCALE,
              oneOrMore(D_STATIC, V_STATIC, Q_FRONT, repeat(NC_DIFF, V_DIFF))),
          toTrain(39, "change of traction system", ANY, Q_SCALE, D_TRACTION, M_TRACTION),
          toTrain(44, "data for outside ETCS", ANY, NID_XUSER).withOtherData(),
          toTrain(
              51,
              "axle load speed profile",
              ANY,
              Q_SCALE,
              Q_TRACKINIT,
              when(
                  Q_TRACKINIT,
                  0,
                  oneOrMore(D_AXLELOAD, L_AXLELOAD, Q_FRONT, repeat(M_AXLELOAD, V_AXLELOAD)))),
          toTrain(
              70,
              "route suitability",
              ANY,
              TrackPackets.profile(
                  D_SUITABILITY,
                  Q_SUITABILITY,
                  when(Q_SUITABILITY, 1, M_AXLELOAD),
                  when(Q_SUITABILITY, 2, M_TRACTION))),
          toTrain(72, "plain text", BALISE_RBC, TrackPackets.TEXT_EVENTS, TrackPackets.TEXT),
          // Version 1 gives it no layout, yet 6.6.3.2.3 rejects only the packet, not its message.
          toTrain(76, "fixed text", BALISE_RBC).withOtherData(),
          toTrain(
              80,
              "mode profile",
              ANY,
              Q_SCALE,
              oneOrMore(D_MAMODE, M_MAMODE, V_MAMODE, L_MAMODE, L_ACKMAMODE)),
          toTrain(200, "virtual balise cover marker", BALISE, NID_VBCMK),
          toTrain(
              203,
              "national values for braking",
              BALISE_RBC,
              Q_NVGUIPERM,
              Q_NVSBFBPERM,
              Q_NVINHSMICPERM,
              A_NVMAXREDADH1,
              A_NVMAXREDADH2,
              A_NVMAXREDADH3,
              M_NVAVADH,
              M_NVEBCL,
              TrackPackets.CORRECTION_FACTORS),
          toTrain(
              206,
              "track conditions",
              ANY,
              TrackPackets.profile(D_TRACKCOND, L_TRACKCOND, M_TRACKCONDBC)),
          toTrain(207, "route suitability", ANY, TrackPackets.SUITABILITY),
          toTrain(239, "change of traction system", ANY, Q_SCALE, D_TRACTION, TrackPackets.SUPPLY));

  static final Map<Integer, PacketType> TO_TRACK =
      changed(
          TrainPackets.ALL,
          Set.of(2, 5),
          toTrack(
              11,
              "train data",
              RBC,
              NID_OPERATIONAL,
              NC_TRAIN,
              L_TRAIN,
              V_MAXTRAIN,
              M_LOADINGGAUGE,
              M_AXLELOAD,
              M_AIRTIGHT,
              repeat(M_TRACTION),
              repeat(NID_NTC)));

  private Version1Packets() {}

  private static Map<Integer, PacketType> changed(
      Map<Integer, PacketType> version2, Set<Integer> absent, PacketType... different) {
    Map<Integer, PacketType> table = new HashMap<>(version2);
    table.keySet().removeAll(absent);
    table.putAll(PacketType.table(different));
    return Map.copyOf(table);
  }
}
