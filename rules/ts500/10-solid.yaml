title: {en: Solid slabs, tr: Plak döşemeler}
systems: [solid, strip, plate, elements]

quantities:
  dynamic_load:
    title: {en: The slab carries dynamic loads, tr: Döşeme dinamik yük taşıyor}
    input: loads.dynamic
    assumed:
      value: "false"
      note: {en: There are no dynamic loads., tr: Dinamik yük olmadığı kabul edildi.}
  concentrated_load:
    title: {en: The slab carries point loads, tr: Döşeme tekil yük taşıyor}
    input: loads.concentrated
    assumed:
      value: "false"
      note: {en: There are no point loads., tr: Tekil yük olmadığı kabul edildi.}
  has_point_loads:
    title: {en: Point loads are listed, tr: Tekil yükler listelenmiş}
    analysis: layout.has_point_loads
    origin: given
  carries_vehicles:
    title: {en: Vehicles run on the slab, tr: Döşeme taşıt yükü taşıyor}
    formula: use == "garage"
    assumed:
      value: "false"
      note: {en: "No use is stated, so no vehicles run on the slab.", tr: Kullanım amacı belirtilmediği için taşıt yükü olmadığı kabul edildi.}
  heavy_duty:
    title: {en: "The slab carries vehicles, dynamic loads or point loads", tr: "Döşeme taşıt, dinamik yük ya da tekil yük taşıyor"}
    formula: carries_vehicles or dynamic_load or (known(has_point_loads) and has_point_loads) or concentrated_load
  absolute_min_thickness:
    title: {en: Least thickness for the use, tr: Kullanıma göre en küçük kalınlık}
    symbol: h_min
    unit: mm
    formula: 120 * mm if heavy_duty else 60 * mm if known(use) and use in ("ceiling", "maintenance") else 80 * mm
  shear_depth:
    title: {en: Effective depth of the main steel, tr: Ana donatının faydalı yüksekliği}
    symbol: d
    unit: mm
    formula: least(effective_depth, "main")
  shear_resistance:
    title: {en: Shear resistance without stirrups, tr: Kesmede çatlama dayanımı}
    symbol: V_cr
    unit: kN/m
    formula: 0.65 * fctd * width * shear_depth

rules:
  ts500.thickness.absolute:
    title: {en: Least thickness of any slab, tr: En küçük döşeme kalınlığı}
    clause: "11.2.2, 11.4.2"
    basis: corroborated
    governs: false
    require: thickness >= absolute_min_thickness
    why:
      en: A thinner slab leaves no room for two layers of bars and their cover, and small errors on site cost much of its depth.
      tr: Daha ince döşemede iki sıra donatı ile paspayına yer kalmaz; küçük uygulama hataları faydalı yüksekliği çok azaltır.
    remedy: {en: Thicken the slab., tr: Döşemeyi kalınlaştırın.}
    examples:
      - {given: {thickness: 120 mm}, verdict: pass, limit: 80 mm}
      - {given: {thickness: 60 mm, use: ceiling}, verdict: pass, limit: 60 mm}
      - {given: {thickness: 110 mm, use: garage}, verdict: fail, limit: 120 mm}
      - {given: {thickness: 110 mm, dynamic_load: true}, verdict: fail, limit: 120 mm}

  ts500.shear.solid:
    title: {en: Shear at the support face, tr: Mesnet yüzünde kesme}
    clause: "8.1"
    basis: corroborated
    essential: true
    require: shear_resistance >= design_shear
    why:
      en: A slab has no stirrups, so a diagonal crack is a sudden failure.
      tr: Döşemede etriye yoktur; eğik çatlak ani göçme demektir.
    remedy:
      en: Thicken the slab or use stronger concrete.
      tr: Döşemeyi kalınlaştırın ya da beton sınıfını yükseltin.
    examples:
      - {given: {concrete: C25, shear_depth: 100 mm, design_shear: 30 kN/m}, verdict: pass, actual: 75.83 kN/m}
      - {given: {concrete: C25, shear_depth: 120 mm, design_shear: 91 kN/m}, verdict: pass, actual: 91 kN/m}
      - {given: {concrete: C25, shear_depth: 100 mm, design_shear: 80 kN/m}, verdict: fail}
