# ψ in W/(m·K), nested in the order of the axes; nan where the table is blank. Lengths are in metres.
# insulation, slab_insulation: m²·K/W of the wall's and of the roof's or floor's insulation. sheet: δ·λ of a panel's skin, W/K.
source:
  document: {ru: СП 230.1325800.2015, en: SP 230.1325800.2015}
  seen_in: TNovVent, EEcalc
  unverified: [table, figures]
grids:
  - table: Г.5
    junction: slab-edge
    wall: masonry
    variant: none
    axes: {slab_thickness: [0.16, 0.21], base_thickness: [0.2, 0.3, 0.5], base_conductivity: [0.1, 0.18, 0.32]}
    psi:
      - [[0.567, 0.508, 0.431], [0.488, 0.442, 0.381], [0.376, 0.35, 0.304]]
      - [[0.7, 0.627, 0.535], [0.608, 0.552, 0.477], [0.474, 0.442, 0.385]]
  - table: Г.6
    junction: slab-edge
    wall: masonry
    variant: 1/1
    axes: {slab_thickness: [0.16, 0.21], base_thickness: [0.2, 0.3, 0.5], base_conductivity: [0.1, 0.18, 0.32]}
    psi:
      - [[0.323, 0.269, 0.202], [0.308, 0.265, 0.208], [0.268, 0.244, 0.202]]
      - [[0.408, 0.342, 0.258], [0.39, 0.335, 0.267], [0.341, 0.31, 0.258]]
  - table: Г.7
    junction: slab-edge
    wall: masonry
    variant: 3/1
    axes: {slab_thickness: [0.16, 0.21], base_thickness: [0.2, 0.3, 0.5], base_conductivity: [0.1, 0.18, 0.32]}
    psi:
      - [[0.188, 0.138, 0.077], [0.198, 0.158, 0.111], [0.195, 0.175, 0.14]]
      - [[0.24, 0.177, 0.1], [0.252, 0.202, 0.14], [0.247, 0.221, 0.173]]
  - table: Г.8
    junction: slab-edge
    wall: masonry
    variant: 5/1
    axes: {slab_thickness: [0.16, 0.21], base_thickness: [0.2, 0.3, 0.5], base_conductivity: [0.1, 0.18, 0.32]}
    psi:
      - [[0.133, 0.085, 0.029], [0.152, 0.115, 0.069], [0.164, 0.146, 0.113]]
      - [[0.173, 0.11, 0.037], [0.194, 0.146, 0.085], [0.205, 0.181, 0.138]]
  - table: Г.9
    junction: slab-edge
    wall: masonry
    variant: 3/1-insert
    axes: {slab_thickness: [0.16, 0.21], base_thickness: [0.2, 0.3, 0.5], base_conductivity: [0.1, 0.18, 0.32]}
    psi:
      - [[0.169, 0.119, 0.058], [0.171, 0.131, 0.081], [0.174, 0.154, 0.117]]
      - [[0.217, 0.154, 0.075], [0.221, 0.169, 0.106], [0.222, 0.194, 0.146]]
  - table: Г.10
    junction: slab-edge
    wall: masonry
    variant: break-1/1
    axes: {slab_thickness: [0.16, 0.21], base_thickness: [0.2, 0.3, 0.5], base_conductivity: [0.1, 0.18, 0.32]}
    psi:
      - [[0.089, 0.042, -0.01], [0.123, 0.091, 0.047], [0.15, 0.136, 0.108]]
      - [[0.084, 0.024, -0.04], [0.127, 0.086, 0.028], [0.164, 0.146, 0.108]]
  - table: Г.11
    junction: slab-edge
    wall: three-layer
    variant: none
    axes: {slab_thickness: [0.16, 0.21], insulation: [1.22, 2.44, 6.1], base_conductivity: [0.2, 0.6, 1.8]}
    psi:
      - [[0.488, 0.5, 0.577], [0.477, 0.515, 0.592], [0.408, 0.444, 0.494]]
      - [[0.606, 0.617, 0.698], [0.594, 0.633, 0.719], [0.512, 0.552, 0.61]]
  - table: Г.12
    junction: slab-edge
    wall: three-layer
    variant: 1/1
    axes: {slab_thickness: [0.16, 0.21], insulation: [1.22, 2.44, 6.1], base_conductivity: [0.2, 0.6, 1.8]}
    psi:
      - [[0.3, 0.298, 0.346], [0.304, 0.315, 0.352], [0.283, 0.298, 0.323]]
      - [[0.379, 0.373, 0.421], [0.385, 0.396, 0.435], [0.36, 0.377, 0.406]]
  - table: Г.13
    junction: slab-edge
    wall: three-layer
    variant: 3/1
    axes: {slab_thickness: [0.16, 0.21], insulation: [1.22, 2.44, 6.1], base_conductivity: [0.2, 0.6, 1.8]}
    psi:
      - [[0.188, 0.179, 0.208], [0.196, 0.196, 0.215], [0.198, 0.202, 0.215]]
      - [[0.238, 0.225, 0.252], [0.252, 0.25, 0.269], [0.252, 0.259, 0.273]]
  - table: Г.14
    junction: slab-edge
    wall: three-layer
    variant: 5/1
    axes: {slab_thickness: [0.16, 0.21], insulation: [1.22, 2.44, 6.1], base_conductivity: [0.2, 0.6, 1.8]}
    psi:
      - [[0.142, 0.131, 0.152], [0.152, 0.148, 0.16], [0.16, 0.161, 0.169]]
      - [[0.179, 0.163, 0.181], [0.194, 0.188, 0.202], [0.204, 0.206, 0.215]]
  - table: Г.15
    junction: slab-edge
    wall: three-layer
    variant: break-1/1
    axes: {slab_thickness: [0.16, 0.21], insulation: [1.22, 2.44, 6.1], base_conductivity: [0.2, 0.6, 1.8]}
    psi:
      - [[0.126, 0.081, 0.063], [0.115, 0.098, 0.094], [0.131, 0.133, 0.137]]
      - [[0.126, 0.072, 0.047], [0.12, 0.098, 0.093], [0.144, 0.144, 0.147]]
  - table: Г.16
    junction: slab-edge
    wall: three-layer
    variant: break-3/1
    axes: {slab_thickness: [0.16, 0.21], insulation: [1.22, 2.44, 6.1], base_conductivity: [0.2, 0.6, 1.8]}
    psi:
      - [[0.086, 0.038, 0.016], [0.076, 0.055, 0.049], [0.095, 0.092, 0.097]]
      - [[0.086, 0.028, 0.001], [0.076, 0.055, 0.05], [0.106, 0.098, 0.103]]
  - table: Г.17
    junction: balcony
    wall: external-insulation
    variant: none
    axes: {slab_thickness: [0.16, 0.21], insulation: [1.5, 3, 6], base_conductivity: [0.2, 0.6, 1.8]}
    psi:
      - [[0.583, 0.66, 0.838], [0.55, 0.638, 0.781], [0.472, 0.536, 0.626]]
      - [[0.704, 0.777, 0.958], [0.669, 0.758, 0.915], [0.58, 0.65, 0.751]]
  - table: Г.18
    junction: balcony
    wall: external-insulation
    variant: 1/1
    axes: {slab_thickness: [0.16, 0.21], insulation: [1.5, 3, 6], base_conductivity: [0.2, 0.6, 1.8]}
    psi:
      - [[0.4, 0.413, 0.477], [0.346, 0.371, 0.419], [0.311, 0.338, 0.374]]
      - [[0.483, 0.492, 0.556], [0.429, 0.456, 0.51], [0.393, 0.421, 0.466]]
  - table: Г.19
    junction: balcony
    wall: external-insulation
    variant: 3/1
    axes: {slab_thickness: [0.16, 0.21], insulation: [1.5, 3, 6], base_conductivity: [0.2, 0.6, 1.8]}
    psi:
      - [[0.279, 0.265, 0.285], [0.225, 0.227, 0.244], [0.209, 0.219, 0.237]]
      - [[0.335, 0.315, 0.333], [0.281, 0.283, 0.302], [0.268, 0.279, 0.297]]
  - table: Г.20
    junction: balcony
    wall: external-insulation
    variant: 5/1
    axes: {slab_thickness: [0.16, 0.21], insulation: [1.5, 3, 6], base_conductivity: [0.2, 0.6, 1.8]}
    psi:
      - [[0.227, 0.202, 0.21], [0.173, 0.171, 0.179], [0.168, 0.171, 0.183]]
      - [[0.269, 0.24, 0.244], [0.219, 0.213, 0.223], [0.213, 0.219, 0.23]]
  - table: Г.21
    junction: balcony
    wall: external-insulation
    variant: break
    axes: {slab_thickness: [0.16, 0.21], insulation: [1.5, 3, 6], base_conductivity: [0.2, 0.6, 1.8]}
    psi:
      - [[0.191, 0.156, 0.151], [0.158, 0.149, 0.155], [0.168, 0.173, 0.182]]
      - [[0.192, 0.147, 0.134], [0.166, 0.152, 0.156], [0.182, 0.184, 0.193]]
  - table: Г.22
    junction: balcony
    wall: thin-panel
    variant: none
    axes: {insulation: [2, 4, 7], slab_thickness: [0.16, 0.21]}
    psi: [[0.975, 1.179], [0.802, 0.985], [0.623, 0.777]]
  - table: Г.22
    junction: balcony
    wall: thin-panel
    variant: 1/1
    axes: {insulation: [2, 4, 7], slab_thickness: [0.16, 0.21]}
    psi: [[0.521, 0.64], [0.435, 0.55], [0.383, 0.487]]
  - table: Г.22
    junction: balcony
    wall: thin-panel
    variant: 3/1
    axes: {insulation: [2, 4, 7], slab_thickness: [0.16, 0.21]}
    psi: [[0.302, 0.371], [0.256, 0.329], [0.248, 0.316]]
  - table: Г.22
    junction: balcony
    wall: thin-panel
    variant: 5/1
    axes: {insulation: [2, 4, 7], slab_thickness: [0.16, 0.21]}
    psi: [[0.221, 0.271], [0.19, 0.244], [0.193, 0.248]]
  - table: Г.23
    junction: balcony
    wall: thin-panel
    variant: none
    axes: {insulation: [2, 4, 7], slab_thickness: [0.16, 0.21]}
    psi: [[0.779, 0.935], [0.675, 0.823], [0.548, 0.677]]
  - table: Г.23
    junction: balcony
    wall: thin-panel
    variant: 1/1
    axes: {insulation: [2, 4, 7], slab_thickness: [0.16, 0.21]}
    psi: [[0.438, 0.535], [0.39, 0.49], [0.352, 0.444]]
  - table: Г.23
    junction: balcony
    wall: thin-panel
    variant: 3/1
    axes: {insulation: [2, 4, 7], slab_thickness: [0.16, 0.21]}
    psi: [[0.258, 0.319], [0.238, 0.302], [0.233, 0.296]]
  - table: Г.23
    junction: balcony
    wall: thin-panel
    variant: 5/1
    axes: {insulation: [2, 4, 7], slab_thickness: [0.16, 0.21]}
    psi: [[0.19, 0.235], [0.177, 0.227], [0.185, 0.235]]
  - table: Г.24
    junction: slab-edge
    wall: internal-insulation
    variant: none
    axes: {slab_thickness: [0.16, 0.21], base_thickness: [0.2, 0.4], insulation: [1, 2.5], base_conductivity: [0.2, 0.6, 1.8]}
    psi:
      - [[[0.646, 0.683, 0.825], [0.608, 0.675, 0.796]], [[0.45, 0.481, 0.656], [0.438, 0.517, 0.692]]]
      - [[[0.796, 0.817, 0.95], [0.752, 0.813, 0.933]], [[0.565, 0.579, 0.748], [0.548, 0.621, 0.804]]]
  - table: Г.25
    junction: slab-edge
    wall: internal-insulation
    variant: 3/1
    axes: {slab_thickness: [0.16, 0.21], base_thickness: [0.2, 0.4], insulation: [1, 2.5], base_conductivity: [0.2, 0.6, 1.8]}
    psi:
      - [[[0.227, 0.206, 0.233], [0.227, 0.242, 0.273]], [[0.21, 0.177, 0.196], [0.198, 0.206, 0.252]]]
      - [[[0.283, 0.252, 0.273], [0.288, 0.3, 0.331]], [[0.265, 0.219, 0.229], [0.252, 0.256, 0.302]]]
  - table: Г.26
    junction: slab-edge
    wall: internal-insulation
    variant: 3/1
    axes: {slab_thickness: [0.16, 0.21], base_thickness: [0.2, 0.4], insulation: [1.5, 3], base_conductivity: [0.2, 0.6, 1.8]}
    psi:
      - [[[0.227, 0.216, 0.245], [0.225, 0.244, 0.278]], [[0.207, 0.185, 0.212], [0.197, 0.208, 0.255]]]
      - [[[0.284, 0.265, 0.289], [0.289, 0.302, 0.335]], [[0.262, 0.229, 0.248], [0.251, 0.258, 0.307]]]
  - table: Г.27
    junction: convex-corner
    wall: masonry
    axes: {base_thickness: [0.2, 0.3, 0.5], base_conductivity: [0.1, 0.18, 0.32]}
    psi: [[0.051, 0.085, 0.136], [0.052, 0.088, 0.143], [0.053, 0.092, 0.153]]
  - table: Г.27
    junction: concave-corner
    wall: masonry
    axes: {base_thickness: [0.2, 0.3, 0.5], base_conductivity: [0.1, 0.18, 0.32]}
    psi: [[-0.149, -0.26, -0.421], [-0.146, -0.257, -0.427], [-0.144, -0.256, -0.436]]
  - table: Г.28
    junction: convex-corner
    wall: external-insulation
    axes: {insulation: [1.5, 3, 6], base_conductivity: [0.2, 0.6, 1.8]}
    psi: [[0.088, 0.167, 0.234], [0.076, 0.121, 0.15], [0.06, 0.082, 0.093]]
  - table: Г.28
    junction: concave-corner
    wall: external-insulation
    axes: {insulation: [1.5, 3, 6], base_conductivity: [0.2, 0.6, 1.8]}
    psi: [[-0.177, -0.263, -0.311], [-0.141, -0.181, -0.199], [-0.109, -0.126, -0.133]]
  - table: Г.29–Г.31
    junction: window-reveal
    wall: masonry
    axes: {frame_depth: [0.06, 0.08, 0.12], rebate: [0, 0.06], base_thickness: [0.2, 0.3, 0.5], base_conductivity: [0.1, 0.18, 0.32]}
    psi:
      - [[[0.017, 0.04, 0.071], [0.038, 0.067, 0.106], [0.063, 0.11, 0.169]], [[0.008, 0.025, 0.05], [0.029, 0.054, 0.088], [0.056, 0.1, 0.152]]]
      - [[[0.01, 0.027, 0.054], [0.029, 0.054, 0.087], [0.054, 0.096, 0.15]], [[0.004, 0.017, 0.038], [0.023, 0.044, 0.073], [0.048, 0.088, 0.135]]]
      - [[[0, 0.01, 0.031], [0.017, 0.033, 0.058], [0.042, 0.075, 0.117]], [[0, 0.004, 0.021], [0.013, 0.027, 0.048], [0.038, 0.069, 0.106]]]
  - table: Г.32
    junction: window-reveal
    wall: three-layer
    axes: {insulation: [1.5, 3, 6], frame_depth: [0.06, 0.08, 0.12]}
    psi: [[0.121, 0.104, 0.083], [0.121, 0.104, 0.079], [0.132, 0.114, 0.092]]
  - table: Г.33
    junction: window-reveal
    wall: external-insulation
    variant: at-insulation
    axes: {overlap: [0, 0.02, 0.06], insulation: [1.5, 3, 6], base_conductivity: [0.2, 0.6, 1.8]}
    psi:
      - [[0.054, 0.098, 0.133], [0.05, 0.092, 0.127], [0.055, 0.097, 0.129]]
      - [[0.042, 0.067, 0.083], [0.033, 0.054, 0.069], [0.034, 0.056, 0.068]]
      - [[0.013, 0.031, 0.042], [0, 0.01, 0.019], [0, 0.006, 0.012]]
  - table: Г.34
    junction: window-reveal
    wall: external-insulation
    variant: into-insulation
    axes: {overlap: [0, 0.02, 0.06], insulation: [1.5, 3, 6], base_conductivity: [0.2, 0.6, 1.8]}
    psi:
      - [[0.156, 0.167, 0.183], [0.119, 0.119, 0.123], [0.109, 0.112, 0.114]]
      - [[nan, nan, nan], [0.092, 0.092, 0.094], [0.072, 0.072, 0.072]]
      - [[nan, nan, nan], [0.054, 0.052, 0.054], [0.012, 0.012, 0.012]]
  - table: Г.35
    junction: window-reveal
    wall: external-insulation
    variant: away-from-insulation
    axes: {overlap: [0, 0.02, 0.06], insulation: [1.5, 3, 6], base_conductivity: [0.2, 0.6, 1.8]}
    psi:
      - [[0.106, 0.319, 0.696], [0.121, 0.346, 0.738], [0.134, 0.366, 0.764]]
      - [[0.063, 0.135, 0.196], [0.069, 0.14, 0.196], [0.078, 0.147, 0.202]]
      - [[0.017, 0.054, 0.081], [0.015, 0.046, 0.067], [0.018, 0.047, 0.064]]
  - table: Г.36
    junction: window-reveal
    wall: thin-panel
    axes: {insulation: [2, 4, 7], frame_depth: [0.06, 0.08]}
    psi: [[0.004, 0], [0.038, 0.027], [0.063, 0.054]]
  - table: Г.37
    junction: window-reveal
    wall: thin-panel
    axes: {insulation: [2, 4, 7], frame_depth: [0.06, 0.08]}
    psi: [[0.008, 0], [0.029, 0.021], [0.052, 0.044]]
  - table: Г.38
    junction: window-reveal
    wall: internal-insulation
    axes: {overlap: [0, 0.02, 0.06], insulation: [1, 2.5], base_conductivity: [0.2, 0.6, 1.8]}
    psi:
      - [[0.038, 0.125, 0.238], [0.054, 0.156, 0.275]]
      - [[0.01, 0.037, 0.06], [0.019, 0.052, 0.075]]
      - [[0, 0, 0], [0, 0, 0]]
  - table: Г.39
    junction: plinth
    wall: masonry
    axes: {slab_insulation: [1.88, 3.13, 5, 7.81], base_thickness: [0.2, 0.3, 0.5], base_conductivity: [0.1, 0.18, 0.32]}
    psi:
      - [[0.071, 0.106, 0.157], [0.084, 0.128, 0.197], [0.106, 0.167, 0.251]]
      - [[0.06, 0.092, 0.138], [0.07, 0.108, 0.172], [0.089, 0.143, 0.219]]
      - [[0.053, 0.083, 0.125], [0.06, 0.093, 0.151], [0.074, 0.12, 0.189]]
      - [[0.052, 0.079, 0.116], [0.054, 0.083, 0.135], [0.063, 0.103, 0.161]]
  - table: Г.40
    junction: plinth
    wall: external-insulation
    axes: {slab_insulation: [1.88, 3.13, 5, 7.81], insulation: [1.5, 3, 6], base_conductivity: [0.2, 0.6, 1.8]}
    psi:
      - [[0.156, 0.364, 0.663], [0.175, 0.4, 0.71], [0.194, 0.424, 0.735]]
      - [[0.135, 0.333, 0.635], [0.152, 0.363, 0.679], [0.168, 0.385, 0.703]]
      - [[0.115, 0.293, 0.593], [0.128, 0.319, 0.629], [0.141, 0.337, 0.65]]
      - [[0.099, 0.251, 0.538], [0.107, 0.271, 0.566], [0.116, 0.284, 0.581]]
  - table: Г.41–Г.49
    junction: parapet
    wall: external-insulation
    axes: {parapet_insulation: [0, 0.2, 0.5], insulation: [1.5, 3, 6], slab_insulation: [1.88, 3.13, 5, 7.81], base_conductivity: [0.2, 0.6, 1.8]}
    psi:
      - [[[0.301, 0.49, 0.837], [0.294, 0.471, 0.811], [0.282, 0.441, 0.766], [nan, nan, nan]], [[0.252, 0.465, 0.842], [0.241, 0.44, 0.81], [0.223, 0.403, 0.756], [0.207, 0.361, 0.686]], [[nan, nan, nan], [0.212, 0.424, 0.81], [0.194, 0.383, 0.751], [0.169, 0.334, 0.675]]]
      - [[[0.239, 0.363, 0.639], [0.25, 0.372, 0.64], [0.254, 0.371, 0.627], [nan, nan, nan]], [[0.179, 0.318, 0.617], [0.187, 0.321, 0.613], [0.188, 0.315, 0.594], [0.186, 0.301, 0.562]], [[nan, nan, nan], [0.15, 0.293, 0.598], [0.151, 0.283, 0.575], [0.143, 0.265, 0.538]]]
      - [[[0.233, 0.336, 0.553], [0.246, 0.348, 0.563], [0.252, 0.352, 0.563], [nan, nan, nan]], [[0.171, 0.278, 0.51], [0.18, 0.287, 0.516], [0.184, 0.287, 0.51], [0.184, 0.283, 0.495]], [[nan, nan, nan], [0.141, 0.25, 0.488], [0.144, 0.248, 0.479], [0.139, 0.24, 0.459]]]
  - table: Г.50–Г.52
    junction: parapet
    wall: thin-panel
    axes: {insulation: [2, 4, 7], slab_insulation: [1.88, 3.13, 5, 7.81], sheet: [0.002, 0.008, 0.032, 0.128]}
    psi:
      - [[0.031, 0.106, 0.25, 0.56], [0.036, 0.099, 0.221, 0.507], [0.04, 0.095, 0.191, 0.441], [0.045, 0.094, 0.171, 0.375]]
      - [[0.039, 0.098, 0.241, 0.561], [0.04, 0.087, 0.208, 0.504], [0.04, 0.077, 0.173, 0.43], [0.042, 0.07, 0.143, 0.356]]
      - [[0.04, 0.096, 0.24, 0.564], [0.04, 0.083, 0.204, 0.505], [0.037, 0.07, 0.166, 0.428], [0.036, 0.061, 0.133, 0.349]]
