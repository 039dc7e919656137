# Heads of no particular country.
version: 1
frame_types:
  - name: three-lamp
    nid_frame_type: 1
    width_m: 0.6
    height_m: 1.3
    assumed: [size, lamp positions, lamp diameters]
    lamps:
      - {name: green, colour: green, x_m: 0.3, y_m: 0.29, diameter_m: 0.21}
      - {name: red, colour: red, x_m: 0.3, y_m: 0.65, diameter_m: 0.21}
      - {name: yellow, colour: yellow, x_m: 0.3, y_m: 1.01, diameter_m: 0.21}
    aspects:
      - {name: stop, vector: 01FFFFFFFFFF, steady: [red]}
      - {name: caution, vector: 07FFFFFFFFFF, steady: [yellow]}
      - {name: clear, vector: 04FFFFFFFFFF, steady: [green]}
