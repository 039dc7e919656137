# German Ks and H/V light signals. No source gave their dimensions.
version: 1
frame_types:
  - name: de-ks-combined
    description: Ks multi-section signal, with the additional light, Zs1, Zs7 and Sh1.
    nid_frame_type: 100
    width_m: 0.75
    height_m: 1.35
    assumed: &all [size, lamp positions, lamp diameters, flash rate]
    lamps:
      - &upper {name: upper-white, colour: white, x_m: 0.14, y_m: 0.14, diameter_m: 0.09}
      - &red {name: red, colour: red, x_m: 0.375, y_m: 0.3, diameter_m: 0.18}
      - &green {name: green, colour: green, x_m: 0.22, y_m: 0.62, diameter_m: 0.18}
      - &yellow {name: yellow, colour: yellow, x_m: 0.53, y_m: 0.62, diameter_m: 0.18}
      - &zs7l {name: zs7-left, colour: yellow, x_m: 0.2, y_m: 0.93, diameter_m: 0.09}
      - &mid {name: middle-white, colour: white, x_m: 0.375, y_m: 0.93, diameter_m: 0.09}
      - &zs7r {name: zs7-right, colour: yellow, x_m: 0.55, y_m: 0.93, diameter_m: 0.09}
      - &lower {name: lower-white, colour: white, x_m: 0.14, y_m: 1.18, diameter_m: 0.09}
      - &zs7b {name: zs7-bottom, colour: yellow, x_m: 0.375, y_m: 1.18, diameter_m: 0.09}
    aspects:
      - &hp0 {name: Hp0, vector: 01FFFFFFFFFF, steady: [red]}
      - &sh1 {name: Hp0+Sh1, vector: 02FFFFFFFFFF, steady: [red, middle-white, lower-white]}
      - &zs1 {name: Hp0+Zs1, vector: 0101FFFFFFFF, steady: [red], flashing: [lower-white]}
      - &zs7 {name: Hp0+Zs7, vector: 0102FFFFFFFF, steady: [red, zs7-left, zs7-right, zs7-bottom]}
      - &ks2 {name: Ks2, vector: 07FFFFFFFFFF, steady: [yellow]}
      - &ks2z {name: Ks2+additional, vector: 08FFFFFFFFFF, steady: [yellow, upper-white]}
      - &ks1f {name: Ks1-flashing, vector: 05FFFFFFFFFF, flashing: [green]}
      - &ks1fz {name: Ks1-flashing+additional, vector: 06FFFFFFFFFF, steady: [upper-white], flashing: [green]}
      - &ks1 {name: Ks1, vector: 04FFFFFFFFFF, steady: [green]}

  - name: de-ks-main
    description: Ks main signal, which announces nothing.
    nid_frame_type: 101
    role: main
    width_m: 0.75
    height_m: 1.35
    assumed: *all
    lamps:
      - *red
      - {name: green, colour: green, x_m: 0.375, y_m: 0.62, diameter_m: 0.18}
      - *zs7l
      - *mid
      - *zs7r
      - *lower
      - *zs7b
    aspects: [*hp0, *sh1, *zs1, *zs7, *ks1]

  - name: de-ks-distant
    nid_frame_type: 102
    width_m: 0.75
    height_m: 1.35
    assumed: *all
    lamps: [*upper, *green, *yellow]
    aspects: [*ks2, *ks2z, *ks1f, *ks1fz, *ks1]

  - name: de-ks-repeater
    nid_frame_type: 103
    role: repeater
    width_m: 0.75
    height_m: 1.35
    assumed: *all
    lamps: [*green, *yellow, *lower]
    aspects:
      - {name: Ks2+additional, vector: 08FFFFFFFFFF, steady: [yellow, lower-white]}
      - {name: Ks1-flashing+additional, vector: 06FFFFFFFFFF, steady: [lower-white], flashing: [green]}
      - *ks1

  - {name: de-zs3, nid_frame_type: 110, width_m: 0.6, height_m: 0.7, assumed: [size], indicator: {shows: speed, colour: white}}
  - {name: de-zs3v, nid_frame_type: 111, width_m: 0.6, height_m: 0.7, assumed: [size], indicator: {shows: speed_announcement, colour: yellow}}
  - {name: de-zs2, nid_frame_type: 112, width_m: 0.6, height_m: 0.7, assumed: [size], indicator: {shows: direction, colour: white}}
  - {name: de-zs2v, nid_frame_type: 113, width_m: 0.6, height_m: 0.7, assumed: [size], indicator: {shows: direction_announcement, colour: yellow}}

  - name: de-hv-main
    nid_frame_type: 120
    role: main
    width_m: 0.8
    height_m: 1.6
    assumed: &layout [size, lamp positions, lamp diameters]
    lamps:
      - &hpg {name: green, colour: green, x_m: 0.22, y_m: 0.28, diameter_m: 0.18}
      - &hpr {name: red, colour: red, x_m: 0.22, y_m: 0.62, diameter_m: 0.18}
      - &hpr2 {name: second-red, colour: red, x_m: 0.58, y_m: 0.62, diameter_m: 0.18}
      - &hpy {name: yellow, colour: yellow, x_m: 0.22, y_m: 1.35, diameter_m: 0.18}
    aspects:
      - *hp0
      - &hp00 {name: Hp0-double, vector: 01FFFFFFFFFF, steady: [red, second-red]}
      - {name: Hp2, vector: A2FFFFFFFFFF, steady: [green, yellow]}
      - {name: Hp1, vector: A1FFFFFFFFFF, steady: [green]}

  - name: de-hv-distant
    nid_frame_type: 121
    width_m: 1.1
    height_m: 1.2
    assumed: *layout
    lamps:
      - {name: upper-yellow, colour: yellow, x_m: 0.85, y_m: 0.2, diameter_m: 0.18}
      - {name: upper-green, colour: green, x_m: 0.85, y_m: 0.46, diameter_m: 0.18}
      - {name: lower-yellow, colour: yellow, x_m: 0.25, y_m: 0.74, diameter_m: 0.18}
      - {name: lower-green, colour: green, x_m: 0.25, y_m: 1.0, diameter_m: 0.18}
    aspects:
      - {name: Vr0, vector: B0FFFFFFFFFF, steady: [upper-yellow, lower-yellow]}
      - {name: Vr2, vector: B2FFFFFFFFFF, steady: [upper-green, lower-yellow]}
      - {name: Vr1, vector: B1FFFFFFFFFF, steady: [upper-green, lower-green]}

  # Both heads set the vector's first byte, so on one mast they are one frame (TAURO 7.2.1.1.11).
  - name: de-hv-combined
    description: An H/V main signal with a distant signal under it.
    nid_frame_type: 122
    width_m: 1.1
    height_m: 3.1
    assumed: *layout
    lamps:
      - {name: green, colour: green, x_m: 0.37, y_m: 0.28, diameter_m: 0.18}
      - {name: red, colour: red, x_m: 0.37, y_m: 0.62, diameter_m: 0.18}
      - {name: second-red, colour: red, x_m: 0.73, y_m: 0.62, diameter_m: 0.18}
      - {name: yellow, colour: yellow, x_m: 0.37, y_m: 1.35, diameter_m: 0.18}
      - {name: upper-yellow, colour: yellow, x_m: 0.85, y_m: 2.1, diameter_m: 0.18}
      - {name: upper-green, colour: green, x_m: 0.85, y_m: 2.36, diameter_m: 0.18}
      - {name: lower-yellow, colour: yellow, x_m: 0.25, y_m: 2.64, diameter_m: 0.18}
      - {name: lower-green, colour: green, x_m: 0.25, y_m: 2.9, diameter_m: 0.18}
    aspects:
      - *hp0
      - *hp00
      - {name: Hp2+Vr0, vector: A5FFFFFFFFFF, steady: [green, yellow, upper-yellow, lower-yellow]}
      - {name: Hp1+Vr0, vector: 07FFFFFFFFFF, steady: [green, upper-yellow, lower-yellow]}
      - {name: Hp2+Vr2, vector: A7FFFFFFFFFF, steady: [green, yellow, upper-green, lower-yellow]}
      - {name: Hp2+Vr1, vector: A6FFFFFFFFFF, steady: [green, yellow, upper-green, lower-green]}
      - {name: Hp1+Vr2, vector: B2FFFFFFFFFF, steady: [green, upper-green, lower-yellow]}
      - {name: Hp1+Vr1, vector: 04FFFFFFFFFF, steady: [green, upper-green, lower-green]}
