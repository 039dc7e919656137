# French panels. Their sizes and the order of their lamps follow the OpenStreetMap wiki's
# description of French signal shapes. The small marker light beside a panel is not read.
version: 1
frame_types:
  - name: fr-a
    nid_frame_type: 200
    width_m: 0.6
    height_m: 1.06
    assumed: &layout [lamp positions, lamp diameters, flash rate]
    lamps:
      - {name: green, colour: green, x_m: 0.3, y_m: 0.3, diameter_m: 0.16}
      - {name: red, colour: red, x_m: 0.3, y_m: 0.53, diameter_m: 0.16}
      - {name: yellow, colour: yellow, x_m: 0.3, y_m: 0.76, diameter_m: 0.16}
    aspects:
      - &s {name: semaphore, vector: 21FFFFFFFFFF, steady: [red]}
      - &sf {name: rouge-clignotant, vector: D0FFFFFFFFFF, flashing: [red]}
      - &a {name: avertissement, vector: 07FFFFFFFFFF, steady: [yellow]}
      - &vlf {name: vert-clignotant, vector: D2FFFFFFFFFF, flashing: [green]}
      - &af {name: jaune-clignotant, vector: D1FFFFFFFFFF, flashing: [yellow]}
      - &vl {name: voie-libre, vector: 04FFFFFFFFFF, steady: [green]}

  - name: fr-c
    nid_frame_type: 201
    width_m: 0.6
    height_m: 1.5
    assumed: *layout
    lamps:
      - {name: upper-red, colour: red, x_m: 0.3, y_m: 0.3, diameter_m: 0.16}
      - {name: white, colour: white, x_m: 0.3, y_m: 0.525, diameter_m: 0.16}
      - {name: green, colour: green, x_m: 0.3, y_m: 0.75, diameter_m: 0.16}
      - {name: red, colour: red, x_m: 0.3, y_m: 0.975, diameter_m: 0.16}
      - {name: yellow, colour: yellow, x_m: 0.3, y_m: 1.2, diameter_m: 0.16}
    aspects:
      - &c {name: carre, vector: 01FFFFFFFFFF, steady: [upper-red, red]}
      - *s
      - &m {name: manoeuvre, vector: 09FFFFFFFFFF, steady: [white]}
      - *sf
      - *a
      - *vlf
      - *af
      - *vl

  - name: fr-f
    nid_frame_type: 202
    width_m: 1.2
    height_m: 1.72
    assumed: *layout
    lamps:
      - {name: left-yellow, colour: yellow, x_m: 0.3, y_m: 0.3, diameter_m: 0.16}
      - {name: right-yellow, colour: yellow, x_m: 0.9, y_m: 0.3, diameter_m: 0.16}
      - {name: upper-red, colour: red, x_m: 0.3, y_m: 0.52, diameter_m: 0.16}
      - {name: white, colour: white, x_m: 0.3, y_m: 0.745, diameter_m: 0.16}
      - {name: green, colour: green, x_m: 0.3, y_m: 0.97, diameter_m: 0.16}
      - {name: red, colour: red, x_m: 0.3, y_m: 1.195, diameter_m: 0.16}
      - {name: yellow, colour: yellow, x_m: 0.3, y_m: 1.42, diameter_m: 0.16}
    aspects:
      - *c
      - *s
      - *m
      - *sf
      - *a
      - &r30 {name: ralentissement-30, vector: D3FFFFFFFFFF, steady: [left-yellow, right-yellow]}
      - &r60af {name: ralentissement-60+jaune-clignotant, vector: D9FFFFFFFFFF, flashing: [left-yellow, right-yellow, yellow]}
      - &r60 {name: ralentissement-60, vector: D4FFFFFFFFFF, flashing: [left-yellow, right-yellow]}
      - *vlf
      - *af
      - *vl

  - name: fr-h
    nid_frame_type: 203
    width_m: 1.2
    height_m: 2.02
    assumed: *layout
    lamps:
      - {name: top-yellow, colour: yellow, x_m: 0.9, y_m: 0.3, diameter_m: 0.16}
      - {name: left-yellow, colour: yellow, x_m: 0.3, y_m: 0.6, diameter_m: 0.16}
      - {name: right-yellow, colour: yellow, x_m: 0.9, y_m: 0.6, diameter_m: 0.16}
      - {name: bottom-yellow, colour: yellow, x_m: 0.9, y_m: 0.9, diameter_m: 0.16}
      - {name: upper-red, colour: red, x_m: 0.3, y_m: 0.82, diameter_m: 0.16}
      - {name: white, colour: white, x_m: 0.3, y_m: 1.045, diameter_m: 0.16}
      - {name: green, colour: green, x_m: 0.3, y_m: 1.27, diameter_m: 0.16}
      - {name: red, colour: red, x_m: 0.3, y_m: 1.495, diameter_m: 0.16}
      - {name: yellow, colour: yellow, x_m: 0.3, y_m: 1.72, diameter_m: 0.16}
    aspects:
      - *c
      - *s
      - *m
      - *sf
      - {name: rappel-30+avertissement, vector: D7FFFFFFFFFF, steady: [top-yellow, bottom-yellow, yellow]}
      - {name: rappel-60+avertissement, vector: D8FFFFFFFFFF, steady: [yellow], flashing: [top-yellow, bottom-yellow]}
      - *a
      - {name: rappel-30+jaune-clignotant, vector: DAFFFFFFFFFF, steady: [top-yellow, bottom-yellow], flashing: [yellow]}
      - {name: rappel-30, vector: D5FFFFFFFFFF, steady: [top-yellow, bottom-yellow]}
      - {name: rappel-60+jaune-clignotant, vector: DBFFFFFFFFFF, flashing: [top-yellow, bottom-yellow, yellow]}
      - {name: rappel-60, vector: D6FFFFFFFFFF, flashing: [top-yellow, bottom-yellow]}
      - *r30
      - *r60af
      - *r60
      - *vlf
      - *af
      - *vl
