# Dutch light signals of the 1955 system.
version: 1
frame_types:
  - name: nl-main
    nid_frame_type: 300
    width_m: 0.7
    height_m: 1.4
    assumed: [size, lamp positions, lamp diameters, flash rate]
    lamps:
      - {name: green, colour: green, x_m: 0.35, y_m: 0.35, diameter_m: 0.2}
      - {name: yellow, colour: yellow, x_m: 0.35, y_m: 0.7, diameter_m: 0.2}
      - {name: red, colour: red, x_m: 0.35, y_m: 1.05, diameter_m: 0.2}
    aspects:
      - {name: red, vector: 01FFFFFFFFFF, steady: [red]}
      - {name: flashing-yellow, vector: 18FFFFFFFFFF, flashing: [yellow]}
      - {name: yellow, vector: 07FFFFFFFFFF, steady: [yellow]}
      - {name: flashing-green, vector: C1FFFFFFFFFF, flashing: [green]}
      - {name: green, vector: 04FFFFFFFFFF, steady: [green]}

  - name: nl-digit
    description: The number box under the head; beside flashing green it gives the speed.
    nid_frame_type: 301
    width_m: 0.5
    height_m: 0.55
    assumed: [size]
    indicator: {shows: speed, colour: white}
