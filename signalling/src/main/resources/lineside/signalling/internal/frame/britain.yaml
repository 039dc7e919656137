# British colour-light signals.
version: 1
frame_types:
  - name: gb-four-aspect
    nid_frame_type: 400
    width_m: 0.6
    height_m: 1.45
    assumed: [size, lamp positions, lamp diameters]
    lamps:
      - {name: top-yellow, colour: yellow, x_m: 0.3, y_m: 0.3, diameter_m: 0.2}
      - {name: green, colour: green, x_m: 0.3, y_m: 0.58, diameter_m: 0.2}
      - {name: yellow, colour: yellow, x_m: 0.3, y_m: 0.86, diameter_m: 0.2}
      - {name: red, colour: red, x_m: 0.3, y_m: 1.14, diameter_m: 0.2}
    aspects:
      - {name: danger, vector: 01FFFFFFFFFF, steady: [red]}
      - {name: caution, vector: 07FFFFFFFFFF, steady: [yellow]}
      - {name: preliminary-caution, vector: 28FFFFFFFFFF, steady: [top-yellow, yellow]}
      - {name: clear, vector: 04FFFFFFFFFF, steady: [green]}

  - name: gb-four-aspect-flashing
    description: The head in rear of a fast turnout, whose yellows can flash.
    nid_frame_type: 401
    width_m: 0.6
    height_m: 1.45
    assumed: [size, lamp positions, lamp diameters, flash rate]
    lamps:
      - {name: top-yellow, colour: yellow, x_m: 0.3, y_m: 0.3, diameter_m: 0.2}
      - {name: green, colour: green, x_m: 0.3, y_m: 0.58, diameter_m: 0.2}
      - {name: yellow, colour: yellow, x_m: 0.3, y_m: 0.86, diameter_m: 0.2}
      - {name: red, colour: red, x_m: 0.3, y_m: 1.14, diameter_m: 0.2}
    aspects:
      - {name: danger, vector: 01FFFFFFFFFF, steady: [red]}
      - {name: caution, vector: 07FFFFFFFFFF, steady: [yellow]}
      - {name: flashing-yellow, vector: C2FFFFFFFFFF, flashing: [yellow]}
      - {name: flashing-double-yellow, vector: 47FFFFFFFFFF, flashing: [top-yellow, yellow]}
      - {name: preliminary-caution, vector: 28FFFFFFFFFF, steady: [top-yellow, yellow]}
      - {name: clear, vector: 04FFFFFFFFFF, steady: [green]}
