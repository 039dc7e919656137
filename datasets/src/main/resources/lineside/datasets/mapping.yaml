# The classes of GERALD and the frame types of FRSign. A user's --mapping has the same form.
version: 1
labels:
  Hp_0: {frame: red}
  Hp_0_Sh: {frame: red}
  Hp_0_HV: {frame_type: de-hv-main, aspect: [Hp0, Hp0-double]}
  Hp_0_Ks: {frame_type: de-ks-combined, aspect: Hp0}
  Hp_1: {frame_type: de-hv-main, aspect: Hp1}
  Hp_2: {frame_type: de-hv-main, aspect: Hp2}
  Vr_0: {frame_type: de-hv-distant, aspect: Vr0}
  Vr_1: {frame_type: de-hv-distant, aspect: Vr1}
  Vr_2: {frame_type: de-hv-distant, aspect: Vr2}
  # No class tells whether a lamp flashes, or whether the white additional light is lit.
  Ks_1: {frame_type: de-ks-combined, aspect: [Ks1, Ks1-flashing, Ks1-flashing+additional]}
  Ks_2: {frame_type: de-ks-combined, aspect: [Ks2, Ks2+additional]}

  # Other things that give light or look like a frame.
  Sh_0: ignore
  Sh_1: ignore
  Sh_2: ignore
  Wn_1: ignore
  Wn_2: ignore
  Zs_2: ignore
  Zs_2v: ignore
  Zs_3: ignore
  Zs_3v: ignore
  Zs_6: ignore
  Zs_Off: ignore
  Platform_Display: ignore
  Ride_Indicator_Off: ignore
  Ride_Indicator_1: ignore
  Ride_Indicator_2: ignore
  Signal_Back: ignore
  Signal_Off: ignore
  Signal_Invalid: ignore
  Traffic_Light: ignore

  # Boards.
  Mast_Sign_WRW: background
  Mast_Sign_WYWYW: background
  Mast_Sign_Y_Triangle: background
  El_6: background
  Ne_1: background
  Ne_2: background
  Ne_3_1: background
  Ne_3_2: background
  Ne_3_3: background
  Ne_3_4: background
  Ne_3_5: background
  Ne_4: background
  Ne_5: background
  Ne_6: background
  Ne_7a: background
  Ne_7b: background
  Lf_2: background
  Lf_3: background
  Lf_6: background
  Lf_7: background
  Ra_10: background
  So_20_Right: background
  So_20_Left: background
  Hectometer_Sign: background
  ICE: background
  LZB: background
  Platform_Track_Sign: background
  Platform_Warn_Sign: background
  Platform_Text_Sign: background
  Sign_Back: background
  Signal_Identifier_Sign: background
  Traffic_Sign: background

frame_types:
  Chassis A: fr-a
  Chassis C: fr-c
  Chassis F: fr-f
  Chassis H: fr-h
