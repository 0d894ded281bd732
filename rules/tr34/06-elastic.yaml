# Westergaard's interior and edge formulas keep Poisson's ratio. At 0.15 they are those of Ioannides and Hammons.
title: {en: "Ground-bearing floors: elastic stresses", tr: "Zemine oturan döşemeler: elastik gerilmeler"}
systems: [ground]

quantities:
  elastic_range:
    title: {en: Greatest a/l for the elastic formulas, tr: Elastik bağıntılar için en büyük a/l}
    about:
      en: This checker's own bound. The corner formula falls to zero at 0.58.
      tr: Bu programın kendi sınırıdır. Köşe bağıntısı 0,58'de sıfıra iner.
    symbol: α_e,max
    formula: 0.35 if position == "corner" else 0.5
  elastic_ratio:
    title: {en: "Size of the load, a/l", tr: "Bağıl yük yarıçapı, a/l"}
    symbol: α
    analysis: ground.elastic_ratio
    needs: [load_radius, stiffness_radius, elastic_range, foot_radius, spacing_x, spacing_y]
    per: location
    origin: derived
  half_circle_ratio:
    title: {en: Radius of the half circle over l, tr: Yarım daire yarıçapının l'ye oranı}
    symbol: α_2
    formula: sqrt(2) * elastic_ratio
  service_load:
    title: {en: Unfactored load on one loaded area, tr: Bir yük alanındaki katsayısız yük}
    symbol: P
    unit: kN
    formula: service_foot_load * foot_count / load_units
  spread_radius:
    title: {en: Radius of the resisting section, tr: Etkili kesit yarıçapı}
    symbol: b
    unit: mm
    formula: >-
      elastic_ratio * stiffness_radius if load_radius >= 1.724 * thickness
      else sqrt(1.6 * (elastic_ratio * stiffness_radius) ** 2 + thickness ** 2) - 0.675 * thickness
  interior_stress:
    title: {en: Interior stress (Westergaard), tr: İç bölgede gerilme (Westergaard)}
    symbol: σ_i
    unit: MPa
    formula: 3 * (1 + poisson) * service_load / (2 * pi * thickness ** 2) * (log(stiffness_radius / spread_radius) + 0.6159)
  edge_term:
    title: {en: Term of the edge stress for the shape of the load, tr: Kenar gerilmesinde yük biçimi terimi}
    symbol: c_e
    formula: >-
      3.84 - 4 * log(half_circle_ratio) + (1 + 2 * poisson) * half_circle_ratio / 2 if contact_shape == "half circle"
      else 1.84 - 4 * log(elastic_ratio) + (1 - poisson) / 2 + 1.18 * (1 + 2 * poisson) * elastic_ratio
  edge_stress:
    title: {en: Edge stress (Westergaard), tr: Kenarda gerilme (Westergaard)}
    symbol: σ_e
    unit: MPa
    formula: >-
      3 * (1 + poisson) * service_load / (pi * (3 + poisson) * thickness ** 2)
      * (log(0.12 * (1 - poisson ** 2)) - 4 * poisson / 3 + edge_term)
  corner_stress:
    title: {en: Corner stress (Ioannides), tr: Köşede gerilme (Ioannides)}
    symbol: σ_c
    unit: MPa
    formula: 3 * service_load / thickness ** 2 * (1 - 1.479 * elastic_ratio ** 0.72)
  neighbours_moment:
    title: {en: Moment from a unit load on the other feet, tr: Öteki ayaklardaki birim yükten moment}
    symbol: m_n
    analysis: ground.neighbours_moment
    needs: [position, load_units, apart_x, apart_y, stiffness_radius, poisson]
    per: location
  elastic_stress:
    title: {en: Elastic stress, tr: Elastik gerilme}
    symbol: σ
    unit: MPa
    formula: >-
      (interior_stress if position == "interior" else edge_stress if position == "edge" else corner_stress)
      + (6 * service_load * neighbours_moment / thickness ** 2 if load_units > 1 else 0)
    shown: true

  own_deflection:
    title: {en: "Deflection over P/(k·l²) (Westergaard, Ioannides)", tr: "Çökmenin P/(k·l²)'ye oranı (Westergaard, Ioannides)"}
    symbol: δ
    formula: >-
      (1 + (log(elastic_ratio / 2) - 0.673) * elastic_ratio ** 2 / (2 * pi)) / 8 if position == "interior"
      else 1.205 - 1.222 * elastic_ratio if position == "corner"
      else sqrt((2 + 1.2 * poisson) / (12 * (1 - poisson ** 2)))
      * (1 - (0.323 + 0.17 * poisson) * half_circle_ratio if contact_shape == "half circle"
      else 1 - (0.76 + 0.4 * poisson) * elastic_ratio)
  neighbours_deflection:
    title: {en: "Deflection from the other feet, over P/(k·l²)", tr: "Öteki ayaklardan çökmenin P/(k·l²)'ye oranı"}
    symbol: δ_n
    analysis: ground.neighbours_deflection
    needs: [position, load_units, apart_x, apart_y, stiffness_radius]
    per: location
  elastic_deflection:
    title: {en: Elastic deflection, tr: Elastik çökme}
    symbol: w
    unit: mm
    formula: (own_deflection + neighbours_deflection) * service_load / (subgrade * stiffness_radius ** 2)
    shown: true
  soil_pressure:
    title: {en: Soil pressure, tr: Zemin basıncı}
    symbol: p
    unit: kPa
    formula: subgrade * elastic_deflection
    shown: true
  brittle:
    title: {en: Too little holds a crack, tr: Çatlağı tutacak donatı yok ya da çok az}
    about:
      en: Plain concrete, or steel and fibres that carry under 30 % of the cracking moment. That bound is this checker's own.
      tr: Donatısız beton ya da çatlama momentinin %30'undan azını taşıyan donatı ve lif. Bu sınır programın kendi sınırıdır.
    formula: >-
      reinforcement == "plain"
      or (reinforcement != "unstated" and known(reinforced_moment) and reinforced_moment < 0.3 * plain_moment)

rules:
  tr34.elastic-stress:
    title: {en: Elastic stress in plain concrete, tr: Donatısız betonda elastik gerilme}
    source:
      en: Westergaard; Ioannides and Hammons (1996); flexural strength by TR34, 4th edition
      tr: Westergaard; Ioannides ve Hammons (1996); eğilme dayanımı TR34 4. baskıya göre
    basis: single-source
    severity: advice
    each: point
    applies: brittle
    require: elastic_stress <= flexural_strength
    best_case:
      with:
        neighbours_moment: neighbours_moment if known(neighbours_moment) else 0
      reason:
        en: The stress is too high even without the other feet.
        tr: Gerilme, öteki ayaklar olmadan da fazla.
    why:
      en: Nothing holds a crack in plain concrete, so the floor should not crack under its working loads.
      tr: Donatısız betonda çatlağı tutan bir şey yoktur; döşeme işletme yükleri altında çatlamamalıdır.
    remedy: {en: "Deepen the slab, or add mesh or fibres.", tr: Kalınlığı artırın ya da hasır veya lif ekleyin.}
    examples:
      - {given: {reinforcement: plain, elastic_stress: 2 MPa, flexural_strength: 4 MPa}, verdict: pass}
      - {given: {reinforcement: plain, elastic_stress: 4 MPa, flexural_strength: 4 MPa}, verdict: pass, limit: 4 MPa}
      - {given: {reinforcement: plain, elastic_stress: 4.2 MPa, flexural_strength: 4 MPa}, verdict: warn}
      - {given: {reinforcement: mesh, elastic_stress: 4.2 MPa, flexural_strength: 4 MPa}, verdict: not-applicable}
