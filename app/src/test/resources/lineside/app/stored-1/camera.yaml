lineside_camera_version: 1
image_width: 960
image_height: 540
camera_name: cab
camera_matrix:
  rows: 3
  cols: 3
  data: [1450, 0, 479.5, 0, 1450, 269.5, 0, 0, 1]
distortion_model: plumb_bob
distortion_coefficients:
  rows: 1
  cols: 5
  data: [0, 0, 0, 0, 0]
rectification_matrix:
  rows: 3
  cols: 3
  data: [1, 0, 0, 0, 1, 0, 0, 0, 1]
projection_matrix:
  rows: 3
  cols: 4
  data: [1450, 0, 479.5, 0, 0, 1450, 269.5, 0, 0, 0, 1, 0]
mount:
  height_m: 2.8
  right_m: 0.4
  yaw_right_deg: 0.5
  pitch_up_deg: -2
  roll_clockwise_deg: 0
  uncertainty_deg: 1
