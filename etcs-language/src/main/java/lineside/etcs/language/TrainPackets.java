package lineside.etcs.language;

import static lineside.etcs.language.Layout.oneOrMore;
import static lineside.etcs.language.Layout.repeat;
import static lineside.etcs.language.Layout.when;
import static lineside.etcs.language.Layout.whenEither;
import static lineside.etcs.language.PacketType.RADIO;
import static lineside.etcs.language.PacketType.RBC;
import static lineside.etcs.language.PacketType.toTrack;
import static lineside.etcs.language.Variable.D_LRBG;
import static lineside.etcs.language.Variable.L_DOUBTOVER;
import static lineside.etcs.language.Variable.L_DOUBTUNDER;
import static lineside.etcs.language.Variable.L_TRAIN;
import static lineside.etcs.language.Variable.L_TRAININT;
import static lineside.etcs.language.Variable.M_AIRTIGHT;
import static lineside.etcs.language.Variable.M_AXLELOADCAT;
import static lineside.etcs.language.Variable.M_ERROR;
import static lineside.etcs.language.Variable.M_LEVEL;
import static lineside.etcs.language.Variable.M_LOADINGGAUGE;
import static lineside.etcs.language.Variable.M_MODE;
import static lineside.etcs.language.Variable.M_VERSION;
import static lineside.etcs.language.Variable.NC_CDTRAIN;
import static lineside.etcs.language.Variable.NC_TRAIN;
import static lineside.etcs.language.Variable.NID_LRBG;
import static lineside.etcs.language.Variable.NID_LTRBG;
import static lineside.etcs.language.Variable.NID_NTC;
import static lineside.etcs.language.Variable.NID_OPERATIONAL;
import static lineside.etcs.language.Variable.NID_PRVLRBG;
import static lineside.etcs.language.Variable.NID_RADIO;
import static lineside.etcs.language.Variable.NID_XUSER;
import static lineside.etcs.language.Variable.N_AXLE;
import static lineside.etcs.language.Variable.Q_DIRLRBG;
import static lineside.etcs.language.Variable.Q_DIRTRAIN;
import static lineside.etcs.language.Variable.Q_DLRBG;
import static lineside.etcs.language.Variable.Q_LENGTH;
import static lineside.etcs.language.Variable.Q_SCALE;
import static lineside.etcs.language.Variable.V_MAXTRAIN;
import static lineside.etcs.language.Variable.V_TRAIN;

import java.util.List;
import java.util.Map;

/** The packets from the train to the track: Subset-026 7.4.3. */
final class TrainPackets {
  private static final List<Layout> POSITION =
      Layout.of(
          D_LRBG,
          Q_DIRLRBG,
          Q_DLRBG,
          L_DOUBTOVER,
          L_DOUBTUNDER,
          Q_LENGTH,
          whenEither(Q_LENGTH, 1, 2, L_TRAININT),
          V_TRAIN,
          Q_DIRTRAIN,
          M_MODE,
          M_LEVEL,
          when(M_LEVEL, 1, NID_NTC));

  static final Map<Integer, PacketType> ALL =
      PacketType.table(
          toTrack(0, "position report", RADIO, Q_SCALE, NID_LRBG, POSITION),
          toTrack(
              1,
              "position report from two groups",
              RADIO,
              Q_SCALE,
              NID_LRBG,
              NID_PRVLRBG,
              POSITION),
          toTrack(2, "supported system versions", RADIO, oneOrMore(M_VERSION)),
          // Not in chapter 7, but trains of version 2.0 send it (6.5.2.3.3.1).
          toTrack(3, "telephone numbers", RADIO, repeat(NID_RADIO)),
          toTrack(4, "error report", RBC, M_ERROR),
          toTrack(5, "train running number", RBC, NID_OPERATIONAL),
          toTrack(9, "level 2/3 transition", RBC, NID_LTRBG),
          toTrack(
              11,
              "train data",
              RBC,
              NC_CDTRAIN,
              NC_TRAIN,
              L_TRAIN,
              V_MAXTRAIN,
              M_LOADINGGAUGE,
              M_AXLELOADCAT,
              M_AIRTIGHT,
              N_AXLE,
              repeat(TrackPackets.SUPPLY),
              repeat(NID_NTC)),
          toTrack(44, "data for outside ETCS", RADIO, NID_XUSER).withOtherData());

  private TrainPackets() {}
}
