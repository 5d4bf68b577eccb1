tables:
  window_constants:
    title: {ru: Постоянные расчёта окон, en: Constants of the window calculation}
    source: {document: &standard {ru: СТО СППП 4.3-2013, en: STO SPPP 4.3-2013}, section: "4.3"}
    values: {inner_film: 8, outer_film: 23, glass_conductivity: 0.76}

  glass_centre:
    title: {ru: Сопротивление середины стеклопакета, en: Resistance of the middle of a glazing unit}
    source: {document: *standard, table: В.1–В.3}
    unit: m²·K/W
    # The keys are the panes, the emissivity of the coating, the gas, and a chamber's width in mm.
    # The row triple-twice has two coatings.
    # The standard omits the triple unit of 18 mm at 0.04.
    values:
      double:
        plain:
          air: {points: {8: 0.33, 10: 0.35, 12: 0.35, 14: 0.34, 16: 0.34, 18: 0.34, 20: 0.34, 22: 0.34, 24: 0.34}}
          argon: {points: {8: 0.36, 10: 0.37, 12: 0.37, 14: 0.37, 16: 0.37, 18: 0.37, 20: 0.36, 22: 0.36, 24: 0.36}}
          krypton: {points: {8: 0.38, 10: 0.38, 12: 0.38, 14: 0.38, 16: 0.38, 18: 0.38, 20: 0.38, 22: 0.37, 24: 0.37}}
          xenon: {points: {8: 0.39, 10: 0.39, 12: 0.39, 14: 0.39, 16: 0.38, 18: 0.38, 20: 0.38, 22: 0.38, 24: 0.38}}
        0.04:
          air: {points: {8: 0.49, 10: 0.55, 12: 0.54, 14: 0.54, 16: 0.53, 18: 0.53, 20: 0.52, 22: 0.52, 24: 0.51}}
          argon: {points: {8: 0.62, 10: 0.69, 12: 0.67, 14: 0.67, 16: 0.66, 18: 0.65, 20: 0.64, 22: 0.64, 24: 0.63}}
          krypton: {points: {8: 0.78, 10: 0.76, 12: 0.75, 14: 0.74, 16: 0.73, 18: 0.72, 20: 0.71, 22: 0.71, 24: 0.7}}
          xenon: {points: {8: 0.83, 10: 0.82, 12: 0.8, 14: 0.79, 16: 0.78, 18: 0.77, 20: 0.76, 22: 0.75, 24: 0.75}}
        0.06:
          air: {points: {8: 0.48, 10: 0.54, 12: 0.53, 14: 0.53, 16: 0.52, 18: 0.52, 20: 0.51, 22: 0.51, 24: 0.5}}
          argon: {points: {8: 0.61, 10: 0.66, 12: 0.65, 14: 0.65, 16: 0.64, 18: 0.63, 20: 0.62, 22: 0.62, 24: 0.61}}
          krypton: {points: {8: 0.75, 10: 0.73, 12: 0.72, 14: 0.71, 16: 0.7, 18: 0.7, 20: 0.69, 22: 0.69, 24: 0.68}}
          xenon: {points: {8: 0.8, 10: 0.78, 12: 0.77, 14: 0.76, 16: 0.75, 18: 0.74, 20: 0.73, 22: 0.73, 24: 0.72}}
        0.08:
          air: {points: {8: 0.47, 10: 0.53, 12: 0.52, 14: 0.52, 16: 0.51, 18: 0.51, 20: 0.5, 22: 0.5, 24: 0.49}}
          argon: {points: {8: 0.59, 10: 0.64, 12: 0.63, 14: 0.63, 16: 0.62, 18: 0.62, 20: 0.61, 22: 0.61, 24: 0.6}}
          krypton: {points: {8: 0.72, 10: 0.7, 12: 0.69, 14: 0.69, 16: 0.68, 18: 0.68, 20: 0.67, 22: 0.66, 24: 0.65}}
          xenon: {points: {8: 0.76, 10: 0.75, 12: 0.74, 14: 0.73, 16: 0.72, 18: 0.72, 20: 0.71, 22: 0.71, 24: 0.7}}
        0.1:
          air: {points: {8: 0.46, 10: 0.52, 12: 0.51, 14: 0.51, 16: 0.5, 18: 0.5, 20: 0.49, 22: 0.49, 24: 0.48}}
          argon: {points: {8: 0.58, 10: 0.62, 12: 0.61, 14: 0.61, 16: 0.6, 18: 0.6, 20: 0.59, 22: 0.59, 24: 0.58}}
          krypton: {points: {8: 0.69, 10: 0.68, 12: 0.67, 14: 0.67, 16: 0.66, 18: 0.66, 20: 0.65, 22: 0.65, 24: 0.65}}
          xenon: {points: {8: 0.73, 10: 0.72, 12: 0.71, 14: 0.71, 16: 0.7, 18: 0.69, 20: 0.68, 22: 0.68, 24: 0.67}}
      triple:
        plain:
          air: {points: {8: 0.48, 10: 0.51, 12: 0.53, 14: 0.53, 16: 0.53, 18: 0.53, 20: 0.53}}
          argon: {points: {8: 0.53, 10: 0.56, 12: 0.57, 14: 0.57, 16: 0.57, 18: 0.57, 20: 0.57}}
          krypton: {points: {8: 0.59, 10: 0.59, 12: 0.59, 14: 0.59, 16: 0.59, 18: 0.59, 20: 0.58}}
          xenon: {points: {8: 0.6, 10: 0.6, 12: 0.6, 14: 0.6, 16: 0.6, 18: 0.6, 20: 0.59}}
        0.04:
          air: {points: {8: 0.64, 10: 0.73, 12: 0.78, 14: 0.78, 16: 0.78, 20: 0.76}}
          argon: {points: {8: 0.8, 10: 0.91, 12: 0.93, 14: 0.93, 16: 0.93, 20: 0.91}}
          krypton: {points: {8: 1.05, 10: 1.04, 12: 1.03, 14: 1.02, 16: 1.01, 20: 0.99}}
          xenon: {points: {8: 1.12, 10: 1.1, 12: 1.09, 14: 1.08, 16: 1.06, 20: 1.05}}
        0.06:
          air: {points: {8: 0.63, 10: 0.71, 12: 0.76, 14: 0.76, 16: 0.76, 18: 0.75, 20: 0.75}}
          argon: {points: {8: 0.78, 10: 0.88, 12: 0.91, 14: 0.91, 16: 0.9, 18: 0.89, 20: 0.88}}
          krypton: {points: {8: 1.01, 10: 1.01, 12: 0.99, 14: 0.98, 16: 0.97, 18: 0.97, 20: 0.96}}
          xenon: {points: {8: 1.08, 10: 1.06, 12: 1.05, 14: 1.03, 16: 1.02, 18: 1.02, 20: 1.01}}
        0.08:
          air: {points: {8: 0.62, 10: 0.7, 12: 0.75, 14: 0.75, 16: 0.75, 18: 0.74, 20: 0.73}}
          argon: {points: {8: 0.76, 10: 0.86, 12: 0.88, 14: 0.88, 16: 0.88, 18: 0.87, 20: 0.86}}
          krypton: {points: {8: 0.98, 10: 0.97, 12: 0.96, 14: 0.95, 16: 0.94, 18: 0.93, 20: 0.93}}
          xenon: {points: {8: 1.04, 10: 1.02, 12: 1.01, 14: 1, 16: 0.99, 18: 0.98, 20: 0.97}}
        0.1:
          air: {points: {8: 0.61, 10: 0.69, 12: 0.74, 14: 0.74, 16: 0.74, 18: 0.73, 20: 0.72}}
          argon: {points: {8: 0.74, 10: 0.84, 12: 0.86, 14: 0.86, 16: 0.85, 18: 0.85, 20: 0.84}}
          krypton: {points: {8: 0.95, 10: 0.94, 12: 0.93, 14: 0.92, 16: 0.91, 18: 0.91, 20: 0.9}}
          xenon: {points: {8: 1.01, 10: 0.98, 12: 0.97, 14: 0.96, 16: 0.95, 18: 0.94, 20: 0.93}}
      triple-twice:
        0.04:
          air: {points: {8: 0.8, 10: 0.95, 12: 1.09, 14: 1.11, 16: 1.09, 18: 1.08, 20: 1.07}}
          argon: {points: {8: 1.07, 10: 1.27, 12: 1.44, 14: 1.42, 16: 1.4, 18: 1.38, 20: 1.37}}
          krypton: {points: {8: 1.69, 10: 1.65, 12: 1.62, 14: 1.6, 16: 1.57, 18: 1.56, 20: 1.54}}
          xenon: {points: {8: 1.83, 10: 1.79, 12: 1.75, 14: 1.72, 16: 1.72, 18: 1.69, 20: 1.66}}
        0.06:
          air: {points: {8: 0.79, 10: 0.92, 12: 1.05, 14: 1.07, 16: 1.05, 18: 1.04, 20: 1.03}}
          argon: {points: {8: 1.04, 10: 1.21, 12: 1.37, 14: 1.35, 16: 1.33, 18: 1.32, 20: 1.3}}
          krypton: {points: {8: 1.59, 10: 1.55, 12: 1.52, 14: 1.5, 16: 1.48, 18: 1.47, 20: 1.45}}
          xenon: {points: {8: 1.7, 10: 1.66, 12: 1.64, 14: 1.61, 16: 1.59, 18: 1.57, 20: 1.56}}
        0.08:
          air: {points: {8: 0.77, 10: 0.89, 12: 1.01, 14: 1.03, 16: 1.02, 18: 1, 20: 0.99}}
          argon: {points: {8: 1, 10: 1.16, 12: 1.3, 14: 1.28, 16: 1.27, 18: 1.25, 20: 1.24}}
          krypton: {points: {8: 1.49, 10: 1.46, 12: 1.44, 14: 1.42, 16: 1.4, 18: 1.39, 20: 1.37}}
          xenon: {points: {8: 1.59, 10: 1.56, 12: 1.54, 14: 1.51, 16: 1.5, 18: 1.48, 20: 1.47}}
        0.1:
          air: {points: {8: 0.75, 10: 0.87, 12: 0.99, 14: 1.01, 16: 1, 18: 0.98, 20: 0.97}}
          argon: {points: {8: 0.96, 10: 1.12, 12: 1.26, 14: 1.24, 16: 1.23, 18: 1.21, 20: 1.19}}
          krypton: {points: {8: 1.39, 10: 1.36, 12: 1.34, 14: 1.32, 16: 1.3, 18: 1.3, 20: 1.29}}
          xenon: {points: {8: 1.48, 10: 1.45, 12: 1.43, 14: 1.41, 16: 1.4, 18: 1.39, 20: 1.39}}

  pane_edge:
    title: {ru: Линейный коэффициент края листового стекла, en: Linear transmittance of a single pane's edge}
    source: {document: *standard, table: А.1}
    unit: W/(m·K)
    values: {points: {4: 0.03, 6: 0.035, 8: 0.041, 10: 0.047}}

  unit_edge:
    title: {ru: Линейный коэффициент краевой зоны, en: Linear transmittance of the edge}
    source: {document: *standard, table: А.2}
    unit: W/(m·K)
    # The keys are the panes, the spacer, its depth in the frame in mm, and a chamber's width in mm. A spacer's Σ(d·λ) is above
    # 0.06 W/K for aluminium, and up to 0.006 for a warm one. A printed cell that breaks its trend is given with the trend.
    values:
      double:
        aluminium:
          0: {6: 0.03, 8: 0.035, 10: 0.04, 12: 0.045, 14: 0.05, 16: 0.055, 18: 0.06, 20: 0.065, 22: 0.07}
          5: {6: 0.025, 8: 0.03, 10: 0.035, 12: 0.04, 14: 0.045, 16: 0.05, 18: 0.055, 20: 0.06, 22: 0.065}
          10: {6: 0.02, 8: 0.025, 10: 0.03, 12: 0.032, 14: 0.035, 16: 0.035, 18: 0.04, 20: 0.055, 22: 0.06}
        medium:
          0: {6: 0.025, 8: 0.03, 10: 0.035, 12: 0.04, 14: 0.045, 16: 0.05, 18: 0.055, 20: 0.06, 22: 0.065}
          5: {6: 0.025, 8: 0.025, 10: 0.03, 12: 0.035, 14: 0.04, 16: 0.045, 18: 0.05, 20: 0.055, 22: 0.06}
          10: {6: 0.02, 8: 0.02, 10: 0.025, 12: 0.03, 14: 0.035, 16: 0.04, 18: 0.045, 20: 0.05, 22: 0.055}
        warm:
          0: {6: 0.01, 8: 0.01, 10: 0.015, 12: 0.02, 14: 0.02, 16: 0.025, 18: 0.03, 20: 0.035, 22: 0.04}
          5: {6: 0.007, 8: 0.007, 10: 0.01, 12: 0.015, 14: 0.015, 16: 0.02, 18: 0.025, 20: 0.03, 22: 0.035}
          10: {6: 0.005, 8: 0.005, 10: 0.007, 12: 0.01, 14: 0.01, 16: 0.015, 18: 0.02, 20: 0.025, 22: 0.03}
      triple:
        aluminium:
          0: {6: 0.05, 8: 0.055, 10: 0.06, 12: 0.065, 14: 0.07, 16: 0.072, 18: 0.075, 20: 0.077, 22: 0.08}
          5: {6: 0.045, 8: {min: 0.04, max: 0.05}, 10: 0.055, 12: 0.06, 14: 0.065, 16: 0.067, 18: 0.07, 20: 0.073, 22: 0.075}
          10: {6: 0.04, 8: {min: 0.035, max: 0.045}, 10: 0.05, 12: 0.055, 14: 0.06, 16: 0.062, 18: 0.065, 20: 0.07, 22: 0.072}
        medium:
          0: {6: 0.045, 8: 0.05, 10: 0.055, 12: 0.06, 14: 0.063, 16: 0.065, 18: 0.067, 20: 0.07, 22: 0.073}
          5: {6: 0.04, 8: 0.045, 10: 0.05, 12: 0.055, 14: 0.057, 16: 0.06, 18: 0.063, 20: 0.065, 22: {min: 0.068, max: 0.078}}
          10: {6: 0.035, 8: 0.04, 10: 0.045, 12: 0.05, 14: 0.053, 16: 0.055, 18: 0.057, 20: 0.06, 22: 0.063}
        warm:
          0: {6: 0.02, 8: 0.023, 10: 0.025, 12: 0.027, 14: 0.03, 16: 0.033, 18: 0.035, 20: 0.037, 22: 0.04}
          5: {6: 0.02, 8: 0.021, 10: 0.023, 12: 0.025, 14: 0.027, 16: 0.029, 18: 0.031, 20: 0.033, 22: 0.035}
          10: {6: 0.02, 8: 0.02, 10: 0.021, 12: 0.023, 14: 0.025, 16: 0.027, 18: 0.029, 20: 0.031, 22: 0.033}

  edge_factor:
    title: {ru: Поправка на материал переплёта, en: Factor for the frame's material}
    source: {document: *standard, table: А.2}
    values: {wood: 1, pvc: 1, aluminium: 1.15, cold-aluminium: 0}

  fillings:
    title: {ru: Сопротивление типового заполнения, en: Resistance of a typical filling}
    source:
      document: {ru: "СП 23-101-2004, приложение Л", en: "SP 23-101-2004, appendix Л"}
      seen_in: {ru: "Е. Г. Малявина, «Теплопотери здания», табл. 21", en: "E. G. Malyavina, «Теплопотери здания» (Heat losses of a building), table 21"}
    unit: m²·K/W
    # wood stands for PVC too. unit2 and unit3 are sealed units of two and three panes; hard and soft are coatings.
    values:
      double-coupled: {sashes: coupled, wood: {resistance: 0.4, shading: 0.75, transmittance: 0.62}, aluminium: {shading: 0.7, transmittance: 0.62}}
      double-coupled-hard: {sashes: coupled, wood: {resistance: 0.55, shading: 0.75, transmittance: 0.65}, aluminium: {shading: 0.7, transmittance: 0.65}}
      double-separate: {sashes: separate, wood: {resistance: 0.44, shading: 0.65, transmittance: 0.62}, aluminium: {resistance: 0.34, shading: 0.6, transmittance: 0.62}}
      double-separate-hard: {sashes: separate, wood: {resistance: 0.57, shading: 0.65, transmittance: 0.6}, aluminium: {resistance: 0.45, shading: 0.6, transmittance: 0.6}}
      glass-block-194: {sashes: single, wood: {resistance: 0.31, shading: 0.9, transmittance: 0.4}, aluminium: {resistance: 0.31, shading: 0.9, transmittance: 0.4}}
      glass-block-244: {sashes: single, wood: {resistance: 0.33, shading: 0.9, transmittance: 0.45}, aluminium: {resistance: 0.33, shading: 0.9, transmittance: 0.45}}
      channel-glass: {sashes: single, wood: {resistance: 0.31, shading: 0.9, transmittance: 0.5}, aluminium: {resistance: 0.31, shading: 0.9, transmittance: 0.5}}
      dome-double: {sashes: single, wood: {resistance: 0.36, shading: 0.9, transmittance: 0.9}, aluminium: {shading: 0.9, transmittance: 0.9}}
      dome-triple: {sashes: single, wood: {resistance: 0.52, shading: 0.9, transmittance: 0.83}, aluminium: {shading: 0.9, transmittance: 0.83}}
      triple: {sashes: triple, wood: {resistance: 0.55, shading: 0.5, transmittance: 0.7}, aluminium: {resistance: 0.46, shading: 0.5, transmittance: 0.7}}
      triple-hard: {sashes: triple, wood: {resistance: 0.6, shading: 0.5, transmittance: 0.67}, aluminium: {resistance: 0.5, shading: 0.5, transmittance: 0.67}}
      unit2: {sashes: single, wood: {resistance: 0.35, shading: 0.8, transmittance: 0.76}, aluminium: {resistance: 0.34, shading: 0.8, transmittance: 0.76}}
      unit2-hard: {sashes: single, wood: {resistance: 0.51, shading: 0.8, transmittance: 0.75}, aluminium: {resistance: 0.43, shading: 0.8, transmittance: 0.75}}
      unit2-soft: {sashes: single, wood: {resistance: 0.56, shading: 0.8, transmittance: 0.54}, aluminium: {resistance: 0.47, shading: 0.8, transmittance: 0.54}}
      unit3-8: {sashes: single, wood: {resistance: 0.5, shading: 0.8, transmittance: 0.74}, aluminium: {resistance: 0.43, shading: 0.8, transmittance: 0.74}}
      unit3-12: {sashes: single, wood: {resistance: 0.54, shading: 0.8, transmittance: 0.74}, aluminium: {resistance: 0.45, shading: 0.8, transmittance: 0.74}}
      unit3-hard: {sashes: single, wood: {resistance: 0.58, shading: 0.8, transmittance: 0.68}, aluminium: {resistance: 0.48, shading: 0.8, transmittance: 0.68}}
      unit3-soft: {sashes: single, wood: {resistance: 0.68, shading: 0.8, transmittance: 0.48}, aluminium: {resistance: 0.52, shading: 0.8, transmittance: 0.48}}
      unit3-hard-argon: {sashes: single, wood: {resistance: 0.65, shading: 0.8, transmittance: 0.68}, aluminium: {resistance: 0.53, shading: 0.8, transmittance: 0.68}}
      pane-unit2: {sashes: separate, wood: {resistance: 0.56, shading: 0.6, transmittance: 0.63}, aluminium: {resistance: 0.5, shading: 0.6, transmittance: 0.63}}
      pane-unit2-hard: {sashes: separate, wood: {resistance: 0.65, shading: 0.6, transmittance: 0.58}, aluminium: {resistance: 0.56, shading: 0.6, transmittance: 0.58}}
      pane-unit2-soft: {sashes: separate, wood: {resistance: 0.72, shading: 0.6, transmittance: 0.51}, aluminium: {resistance: 0.6, shading: 0.6, transmittance: 0.58}}
      pane-unit2-hard-argon: {sashes: separate, wood: {resistance: 0.69, shading: 0.6, transmittance: 0.58}, aluminium: {resistance: 0.6, shading: 0.6, transmittance: 0.58}}
      pane-unit3: {sashes: separate, wood: {resistance: 0.65, shading: 0.6, transmittance: 0.6}, aluminium: {shading: 0.6, transmittance: 0.6}}
      pane-unit3-hard: {sashes: separate, wood: {resistance: 0.72, shading: 0.6, transmittance: 0.56}, aluminium: {shading: 0.58, transmittance: 0.56}}
      pane-unit3-soft: {sashes: separate, wood: {resistance: 0.8, shading: 0.6, transmittance: 0.36}, aluminium: {shading: 0.58, transmittance: 0.56}}
      pane-unit3-hard-argon: {sashes: separate, wood: {resistance: 0.82, shading: 0.6, transmittance: 0.56}, aluminium: {shading: 0.58, transmittance: 0.56}}
      two-units-coupled: {sashes: coupled, wood: {resistance: 0.7, shading: 0.7, transmittance: 0.59}, aluminium: {shading: 0.7, transmittance: 0.59}}
      two-units-separate: {sashes: separate, wood: {resistance: 0.75, shading: 0.6, transmittance: 0.54}, aluminium: {shading: 0.6, transmittance: 0.54}}
      quadruple: {sashes: separate, wood: {resistance: 0.8, shading: 0.5, transmittance: 0.59}, aluminium: {shading: 0.5, transmittance: 0.59}}
