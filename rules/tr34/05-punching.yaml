title: {en: "Ground-bearing floors: punching", tr: "Zemine oturan döşemeler: zımbalama"}
systems: [ground]

quantities:
  punching_depth:
    title: {en: Effective depth for punching, tr: Zımbalama için faydalı yükseklik}
    symbol: d
    unit: mm
    formula: mesh_depth if has_mesh else 0.75 * thickness
    shown: true
  round_radius:
    title: {en: Radius of a round foot or tyre, tr: Dairesel ayağın ya da lastiğin yarıçapı}
    symbol: r
    unit: mm
    formula: 0 if contact_shape == "plate" else foot_radius if contact_shape == "tyre" else foot_diameter / 2
  perimeter_position:
    title: {en: Position of the perimeter, tr: Zımbalama çevresinin konumu}
    formula: '"astride" if contact_shape == "half circle" else position'
  face_perimeter:
    title: {en: Perimeter at the face for each foot, tr: Ayak başına yüzdeki çevre}
    symbol: u_0
    unit: mm
    engine: ground.perimeter_per_foot(plate_x, plate_y, round_radius, 0 * mm, perimeter_position, spacing_x, spacing_y)
  control_perimeter:
    title: {en: Perimeter at 2d for each foot, tr: Ayak başına 2d uzaklıktaki çevre}
    about:
      en: It stops at a free edge. Feet that stand close share one perimeter.
      tr: Serbest kenarda kesilir. Birbirine yakın ayaklar tek çevreyi paylaşır.
    symbol: u_1
    unit: mm
    engine: ground.perimeter_per_foot(plate_x, plate_y, round_radius, 2 * punching_depth, perimeter_position, spacing_x, spacing_y)
    shown: true
  face_strength:
    title: {en: Shear strength at the face, tr: Yüzdeki kayma dayanımı}
    symbol: v_max
    unit: MPa
    formula: 0.3 * (1 - fck / (250 * MPa)) * fck / ground_factor
  size_factor:
    title: {en: Size factor, tr: Boyut katsayısı}
    symbol: k_s
    formula: min(2, 1 + sqrt(200 * mm / punching_depth))
  mesh_ratio:
    title: {en: Ratio of bottom steel, tr: Alt donatı oranı}
    symbol: ρ
    formula: min(0.02, (welded_area + loose_area) / punching_depth)
  perimeter_strength:
    title: {en: Shear strength at 2d, tr: 2d uzaklıktaki kayma dayanımı}
    symbol: v_Rd,c
    unit: MPa
    formula: >-
      max(0.035 * size_factor ** 1.5 * sqrt(fck * MPa), 0.12 * MPa * size_factor * (100 * mesh_ratio * fck / MPa) ** (1 / 3))
      * 1.5 / ground_factor
  face_capacity:
    title: {en: Punching capacity at the face, tr: Yüzdeki zımbalama dayanımı}
    symbol: P_p,max
    unit: kN
    formula: face_strength * face_perimeter * punching_depth
  perimeter_capacity:
    title: {en: Punching capacity at 2d, tr: 2d uzaklıktaki zımbalama dayanımı}
    symbol: P_p
    unit: kN
    formula: perimeter_strength * control_perimeter * punching_depth

rules:
  tr34.punching.face:
    title: {en: Punching at the face of the load, tr: Yük yüzünde zımbalama}
    source:
      en: TR34, 4th edition
      tr: TR34, 4. baskı
    basis: unconfirmed
    essential: true
    each: point
    require: face_capacity >= foot_load
    why:
      en: Under a small foot the concrete can crush in shear before the floor bends.
      tr: Küçük bir ayağın altında beton, döşeme eğilmeden önce kesmeden ezilebilir.
    remedy: {en: Enlarge the plate or deepen the slab., tr: Taban plakasını büyütün ya da kalınlığı artırın.}
    examples:
      - {given: {concrete: C25, face_perimeter: 400 mm, punching_depth: 100 mm, foot_load: 100 kN}, verdict: pass}
      - {given: {concrete: C25, face_perimeter: 400 mm, punching_depth: 100 mm, foot_load: 180 kN}, verdict: pass, actual: 180 kN}
      - {given: {concrete: C25, face_perimeter: 400 mm, punching_depth: 100 mm, foot_load: 190 kN}, verdict: warn}

  tr34.punching.perimeter:
    title: {en: Punching at 2d from the load, tr: Yükten 2d uzaklıkta zımbalama}
    source:
      en: TR34, 4th edition
      tr: TR34, 4. baskı
    basis: single-source
    essential: true
    each: point
    require: perimeter_capacity >= foot_load
    why:
      en: A foot can push a cone through the floor without warning. Neither fibres nor the soil under the cone are counted.
      tr: Ayak, döşemeden bir koniyi uyarısız koparabilir. Lifler ve koninin altındaki zemin hesaba katılmaz.
    remedy:
      en: Deepen the slab, enlarge the plate, or keep the load away from joints.
      tr: Kalınlığı artırın, taban plakasını büyütün ya da yükü derzlerden uzak tutun.
    examples:
      - {given: {concrete: C25, mesh_ratio: 0, control_perimeter: 2000 mm, punching_depth: 125 mm, foot_load: 100 kN}, verdict: pass, actual: 123.7 kN}
      - {given: {concrete: C25, mesh_ratio: 0.0108, control_perimeter: 2000 mm, punching_depth: 125 mm, foot_load: 180 kN}, verdict: pass, actual: 180 kN}
      - {given: {concrete: C25, mesh_ratio: 0, control_perimeter: 2000 mm, punching_depth: 125 mm, foot_load: 130 kN}, verdict: fail}
