title: {en: Two-way slabs, tr: İki doğrultuda çalışan döşemeler}
systems: [solid, strip, plate, flat, elements]
applies: spans_two_ways

quantities:
  spans_two_ways:
    title: {en: The slab bends both ways, tr: Döşeme iki doğrultuda çalışıyor}
    systems: [solid, strip, plate]
    formula: kind in ("two-way", "irregular")
  continuous_share:
    title: {en: Continuous share of the perimeter, tr: Sürekli kenar uzunluğunun çevreye oranı}
    systems: [solid, strip, plate]
    symbol: α_s
    analysis: restraint.continuous_share
    needs: [simple_edges, lx, ly]
    origin: derived
  two_way_min_thickness:
    title: {en: Least thickness, tr: En küçük kalınlık}
    systems: [solid, strip, plate]
    symbol: h_min
    unit: mm
    formula: short_clear_span / (15 + 20 / side_ratio) * (1 - continuous_share / 4)
  two_way_min_ratio:
    title: {en: Least steel ratio each way, tr: Her doğrultuda en küçük donatı oranı}
    symbol: ρ_min
    formula: "0.0015"
  total_steel_ratio:
    title: {en: Sum of the two steel ratios, tr: İki doğrultudaki donatı oranlarının toplamı}
    symbol: Σρ
    formula: built_steel_ratio["x"] + built_steel_ratio["y"]
  min_total_ratio:
    title: {en: Least sum of the two steel ratios, tr: Donatı oranları toplamının en küçük değeri}
    symbol: Σρ_min
    formula: 0.004 if least(bar_strength, "span") < 420 * MPa else 0.0035
  two_way_max_spacing:
    title: {en: Greatest bar spacing, tr: En büyük donatı aralığı}
    symbol: s_max
    unit: mm
    formula: min(1.5 * thickness, 200 * mm if direction == main_direction else 250 * mm)

rules:
  ts500.two-way.thickness:
    title: {en: Thickness of a two-way slab, tr: İki doğrultuda çalışan döşemenin kalınlığı}
    systems: [solid, strip, plate]
    clause: "11.4.2, Eq. 11.1"
    basis: corroborated
    skip:
      when: kind == "irregular"
      reason:
        en: the equation is for panels supported on all four edges
        tr: denklem dört kenarı mesnetli döşemeler içindir
    advice_when: not rule_fits
    require: thickness >= two_way_min_thickness
    why:
      en: A slab this thick is stiff enough in service. Continuous edges stiffen it, and so allow less.
      tr: Bu kalınlık kullanımda yeterli rijitliği sağlar. Sürekli kenarlar döşemeyi rijitleştirdiği için sınırı düşürür.
    remedy:
      en: Thicken the slab, or shorten its span with a beam.
      tr: Döşemeyi kalınlaştırın ya da kiriş ekleyerek açıklığı küçültün.
    examples:
      - {given: {kind: two-way, thickness: 120 mm, short_clear_span: 3.75 m, side_ratio: 1.2, continuous_share: 0.5}, verdict: pass, limit: 103.6 mm}
      - {given: {kind: two-way, thickness: 100 mm, short_clear_span: 3.5 m, side_ratio: 1, continuous_share: 0}, verdict: pass, limit: 100 mm}
      - {given: {kind: two-way, thickness: 120 mm, short_clear_span: 5 m, side_ratio: 2, continuous_share: 1}, verdict: fail, limit: 150 mm}

  ts500.two-way.min-ratio:
    title: {en: Least steel each way, tr: Her doğrultuda en az donatı}
    clause: "11.4.5"
    basis: corroborated
    each: span
    advice_when: not rule_fits
    require: built_steel_ratio >= two_way_min_ratio
    why:
      en: Each direction needs enough steel to hold the slab together once it cracks.
      tr: Her doğrultuda, çatladıktan sonra döşemeyi bir arada tutacak kadar donatı bulunmalıdır.
    remedy: {en: Add span steel this way., tr: Bu doğrultudaki açıklık donatısını artırın.}
    examples:
      - {given: {kind: two-way, steel_area: 280 mm2/m, effective_depth: 100 mm}, verdict: pass, actual: 0.0028}
      - {given: {kind: two-way, steel_area: 150 mm2/m, effective_depth: 100 mm}, verdict: pass}
      - {given: {kind: two-way, steel_area: 140 mm2/m, effective_depth: 100 mm}, verdict: fail}

  ts500.two-way.total-ratio:
    title: {en: Least steel of both ways together, tr: İki doğrultudaki toplam en az donatı}
    clause: "11.4.5"
    basis: corroborated
    advice_when: not rule_fits
    require: total_steel_ratio >= min_total_ratio
    why:
      en: The two layers together keep cracks from load, shrinkage and temperature fine.
      tr: İki donatı sırası birlikte, yükten, büzülmeden ve sıcaklıktan doğan çatlakları ince tutar.
    remedy: {en: Add span steel either way., tr: Doğrultulardan birinde açıklık donatısını artırın.}
    examples:
      - {given: {kind: two-way, steel_ratio@x: 0.003, steel_ratio@y: 0.002, bar_strength: 420 MPa}, verdict: pass, actual: 0.005}
      - {given: {kind: two-way, steel_ratio@x: 0.002, steel_ratio@y: 0.0015, bar_strength: 420 MPa}, verdict: pass, limit: 0.0035}
      - {given: {kind: two-way, steel_ratio@x: 0.002, steel_ratio@y: 0.0015, bar_strength: 220 MPa}, verdict: fail, limit: 0.004}

  ts500.two-way.spacing:
    title: {en: Bar spacing of a two-way slab, tr: İki doğrultuda çalışan döşemede donatı aralığı}
    clause: "11.4.5"
    basis: corroborated
    each: span
    governs: false
    advice_when: not rule_fits and bar_spacing <= 300 * mm
    require: bar_spacing <= two_way_max_spacing
    why:
      en: Bars far apart leave plain concrete between them, where a local load finds no steel.
      tr: Aralık büyükse donatılar arasında yerel yükleri karşılayamayan donatısız beton kalır.
    remedy: {en: "Use thinner bars, closer together.", tr: Daha küçük çaplı donatıyı daha sık yerleştirin.}
    examples:
      - {given: {kind: two-way, bar_spacing: 220 mm, thickness: 200 mm, direction: y, main_direction: x}, verdict: pass, limit: 250 mm}
      - {given: {kind: two-way, bar_spacing: 180 mm, thickness: 120 mm, direction: x, main_direction: x}, verdict: pass, limit: 180 mm}
      - {given: {kind: two-way, bar_spacing: 220 mm, thickness: 200 mm, direction: x, main_direction: x}, verdict: fail, limit: 200 mm}
