title: {en: "Ground-bearing floors: line and area loads", tr: "Zemine oturan döşemeler: çizgisel ve yayılı yükler"}
systems: [ground]

quantities:
  in_strips:
    title: {en: The layout is stated, tr: Yerleşim verilmiş}
    fact: in_strips
  strip_width:
    title: {en: Width of each loaded strip, tr: Yüklü şerit genişliği}
    symbol: b
    unit: m
    fact: strip_width
    origin: given
  aisle_width:
    title: {en: Width of the aisle, tr: Koridor genişliği}
    symbol: c
    unit: m
    fact: aisle
    origin: given
  long_characteristic:
    title: {en: Characteristic of a slab that is long enough, tr: Yeterince uzun plağın karakteristiği}
    about:
      en: Hetényi's beam is endless. A slab with a side under π/λ is outside the method.
      tr: Hetényi kirişi sonsuz uzunluktadır. Bir kenarı π/λ'dan kısa olan plak yöntemin dışındadır.
    symbol: λ
    unit: 1/m
    analysis: ground.long_characteristic
    needs: [characteristic, in_strips, strip_width, aisle_width]
    per: location
    origin: derived
  uncracked_hogging:
    title: {en: Hogging capacity before cracking, tr: Çatlama öncesi negatif moment kapasitesi}
    symbol: M_cr,n
    unit: kNm/m
    formula: min(cracking_capacity, hogging_capacity)

  stated_line_load:
    title: {en: Stated line load, tr: Verilen çizgisel yük}
    symbol: p_0
    unit: kN/m
    fact: amount
    origin: given
  design_line_load:
    title: {en: Design line load, tr: Çizgisel tasarım yükü}
    symbol: p_d
    unit: kN/m
    formula: stated_line_load if factored else load_factor * stated_line_load
  line_position:
    title: {en: Position of the line load, tr: Çizgisel yükün konumu}
    formula: position
    assumed:
      value: '"interior"'
      note:
        en: A line load with no stated position is taken to be away from edges and joints.
        tr: Konumu verilmeyen çizgisel yükün kenarlardan ve derzlerden uzakta olduğu kabul edildi.
  line_capacity:
    title: {en: Line load capacity (Hetényi), tr: Çizgisel yük kapasitesi (Hetényi)}
    symbol: p_u
    unit: kN/m
    formula: >-
      3 * long_characteristic * uncracked_hogging if line_position == "edge"
      else min(4 * long_characteristic * cracking_capacity, 19 * long_characteristic * uncracked_hogging)

  stated_area_load:
    title: {en: Stated area load, tr: Verilen yayılı yük}
    symbol: w_0
    unit: kN/m2
    fact: amount
    origin: given
  design_area_load:
    title: {en: Design area load, tr: Yayılı tasarım yükü}
    symbol: w_d
    unit: kN/m2
    formula: stated_area_load if factored else load_factor * stated_area_load
  service_area_load:
    title: {en: Unfactored area load, tr: Katsayısız yayılı yük}
    symbol: w_k
    unit: kN/m2
    formula: stated_area_load / load_factor if factored else stated_area_load
  strips_sagging:
    title: {en: Greatest sagging moment for a unit load on the strips, tr: Şeritlerdeki birim yükten en büyük pozitif moment}
    symbol: m_p
    unit: m2
    engine: ground.strips_sagging(long_characteristic, strip_width, aisle_width)
  strips_hogging:
    title: {en: Greatest hogging moment for a unit load on the strips, tr: Şeritlerdeki birim yükten en büyük negatif moment}
    symbol: m_n
    unit: m2
    engine: ground.strips_hogging(long_characteristic, strip_width, aisle_width)
  area_capacity:
    title: {en: Area load capacity (Hetényi), tr: Yayılı yük kapasitesi (Hetényi)}
    symbol: w_u
    unit: kN/m2
    formula: >-
      min(cracking_capacity / strips_sagging, uncracked_hogging / strips_hogging) if in_strips
      else min(6.21 * long_characteristic ** 2 * cracking_capacity, 5.95 * long_characteristic ** 2 * uncracked_hogging)
  critical_aisle:
    title: {en: Critical width of an aisle, tr: Kritik koridor genişliği}
    symbol: c_cr
    unit: m
    formula: pi / (2 * characteristic)
    shown: true
  aisle_stress:
    title: {en: Stress in the top between loaded strips, tr: Yüklü şeritler arasında üst yüzdeki gerilme}
    about: {en: "With no stated layout, in the critical aisle.", tr: Yerleşim verilmemişse kritik koridorda.}
    symbol: σ_k
    unit: MPa
    formula: 6 * service_area_load * (strips_hogging if in_strips else 0.168 / long_characteristic ** 2) / thickness ** 2
    shown: true
  restraint_stress:
    title: {en: Stress from shrinkage and temperature, tr: Büzülme ve sıcaklık gerilmesi}
    symbol: σ_r
    unit: MPa
    formula: 1.5 * MPa

rules:
  tr34.line-load:
    title: {en: Capacity under a line load, tr: Çizgisel yük altında taşıma gücü}
    source:
      en: TR34 (2000), Hetényi; cracking moment by the 4th edition
      tr: TR34 (2000), Hetényi; çatlama momenti 4. baskıya göre
    basis: corroborated
    essential: true
    each: line
    require: line_capacity >= design_line_load
    why:
      en: The moments under a wall are elastic, so the floor may carry only what leaves it uncracked.
      tr: Duvar altındaki momentler elastiktir; döşeme yalnız çatlamadan taşıyabildiği yükü taşıyabilir.
    remedy:
      en: Deepen the slab, or give the wall its own footing. Mesh and fibres do not help.
      tr: Kalınlığı artırın ya da duvara ayrı temel yapın. Hasır ve lifin katkısı yoktur.
    examples:
      - {given: {long_characteristic: 0.957 1/m, cracking_capacity: 14.66 kNm/m, position: interior, design_line_load: 30 kN/m}, verdict: pass, actual: 56.1 kN/m}
      - {given: {long_characteristic: 1 1/m, cracking_capacity: 10 kNm/m, position: edge, design_line_load: 30 kN/m}, verdict: pass, actual: 30 kN/m}
      - {given: {long_characteristic: 1 1/m, cracking_capacity: 10 kNm/m, position: edge, design_line_load: 35 kN/m}, verdict: fail}

  tr34.area-load:
    title: {en: Capacity under an area load, tr: Yayılı yük altında taşıma gücü}
    source:
      en: TR34 (2000), Hetényi; cracking moment by the 4th edition
      tr: TR34 (2000), Hetényi; çatlama momenti 4. baskıya göre
    basis: corroborated
    essential: true
    each: area
    require: area_capacity >= design_area_load
    beside: [critical_aisle]
    why:
      en: Stacked goods bend the floor down under them and up in the aisles. Neither may crack it.
      tr: İstiflenen mal döşemeyi altında aşağı, koridorda yukarı eğer. İkisi de döşemeyi çatlatmamalıdır.
    remedy:
      en: Deepen the slab, stiffen the subgrade, or fix the layout and state it under `strips`.
      tr: Kalınlığı artırın, zemini iyileştirin ya da yerleşimi sabitleyip yüklü şeritleri belirtin.
    examples:
      - {given: {long_characteristic: 0.957 1/m, cracking_capacity: 14.66 kNm/m, in_strips: false, design_area_load: 60 kN/m2}, verdict: pass, actual: 79.9 kN/m2}
      - {given: {long_characteristic: 1 1/m, cracking_capacity: 10 kNm/m, in_strips: false, design_area_load: 59.5 kN/m2}, verdict: pass, actual: 59.5 kN/m2}
      - {given: {long_characteristic: 1 1/m, cracking_capacity: 10 kNm/m, in_strips: false, design_area_load: 61 kN/m2}, verdict: fail}

  tr34.aisle-stress:
    title: {en: Stress in an aisle, tr: Koridordaki gerilme}
    source:
      en: TR34 (2000), Hetényi; flexural strength by the 4th edition
      tr: TR34 (2000), Hetényi; eğilme dayanımı 4. baskıya göre
    basis: single-source
    severity: advice
    each: area
    require: aisle_stress + restraint_stress <= flexural_strength
    why:
      en: The top of an aisle is in tension from the goods beside it and from shrinkage, and trucks run on any crack.
      tr: Koridorun üst yüzü, yanındaki yükten ve büzülmeden çekme alır; oluşacak çatlağın üzerinden araçlar geçer.
    remedy:
      en: Deepen the slab, stiffen the subgrade, or make the aisle wider than the critical one.
      tr: Kalınlığı artırın, zemini iyileştirin ya da koridoru kritik genişlikten geniş tutun.
    examples:
      - {given: {aisle_stress: 2 MPa, flexural_strength: 4 MPa}, verdict: pass}
      - {given: {aisle_stress: 2.5 MPa, flexural_strength: 4 MPa}, verdict: pass, actual: 4 MPa}
      - {given: {long_characteristic: 0.9306 1/m, thickness: 200 mm, in_strips: false, service_area_load: 100 kN/m2, concrete: C30}, verdict: warn, actual: 4.41 MPa}
