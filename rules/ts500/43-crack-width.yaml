title: {en: Crack width, tr: Çatlak genişliği}
systems: [suspended]

quantities:
  exposure:
    title: {en: Exposure, tr: Çevre koşulu}
    input: exposure
    assumed:
      value: '"indoor"'
      note:
        en: The limit on crack width is that of a dry interior.
        tr: Çatlak genişliği sınırı, kuru iç ortam için alındı.
  bars_complete:
    title: {en: No bars exist but those listed, tr: Listelenenlerden başka donatı yok}
    input: bars_complete
  crack_width_limit:
    title: {en: Greatest crack width, tr: Çatlak genişliği sınırı}
    symbol: w_max
    unit: mm
    table: crack_widths.width(exposure)
  service_stress:
    title: {en: Stress in the bars under the service load, tr: Kullanım yükü altında donatı gerilmesi}
    about:
      en: In the cracked elastic section, under the elastic moment scaled to the service load.
      tr: Çatlamış elastik kesitte, kullanım yüküne oranlanmış elastik moment altında.
    symbol: σ_s
    unit: MPa
    engine: cracking.steel_stress(service_share * service_moment, steel_area, effective_depth, modular_ratio, width)
  bar_centre:
    title: {en: Distance from the face in tension to the bars' centre, tr: Çekme yüzünden donatı merkezine uzaklık}
    symbol: c
    unit: mm
    formula: service_thickness - effective_depth
  area_per_bar:
    title: {en: Concrete in tension around one bar, tr: Bir çubuğa düşen etkili çekme alanı}
    symbol: A_t
    unit: mm2
    formula: 2 * bar_centre * bar_spacing
  crack_width:
    title: {en: Crack width, tr: Çatlak genişliği}
    symbol: w
    unit: mm
    clause: "13.3"
    formula: 1.3 * (area_per_bar * bar_centre)**(1 / 3) * service_stress / (100000 * MPa) * (1.7 if plain_bars else 1)
    origin: engine

rules:
  ts500.crack-width:
    title: {en: Crack width, tr: Çatlak genişliği}
    clause: "13.3"
    basis: unconfirmed
    each: section
    skip:
      - when: service_moment <= 0
        reason: {en: there is no moment here, tr: bu kesitte moment yok}
      - when: known(bars_complete) and not bars_complete and known(steel_area) and steel_area <= 0
        reason: {en: "no bars are listed here, which the check of bending strength asks about", tr: burada donatı listelenmemiş; bunu eğilme dayanımı denetimi soruyor}
    require: crack_width <= crack_width_limit
    best_case: {with: {bars: possible_bars}}
    why:
      en: Wide cracks let water reach the bars, and they show. The harsher the exposure, the finer they must stay.
      tr: Geniş çatlak suyu donatıya ulaştırır ve göze batar. Ortam ağırlaştıkça çatlakların daha ince kalması gerekir.
    remedy:
      en: Use thinner bars closer together, ribbed bars, or more steel.
      tr: Daha ince çubukları daha sık yerleştirin, nervürlü çubuk kullanın ya da donatıyı artırın.
    examples:
      - system: solid
        given: {thickness: 120 mm, effective_depth: 100 mm, bar_spacing: 156.25 mm, service_stress: 200 MPa, steel: B420C,
          design_moment: 10 kNm/m}
        verdict: pass
        actual: 0.13 mm
        limit: 0.4 mm
      - {system: solid, given: {crack_width: 0.3 mm, exposure: outdoor, design_moment: 10 kNm/m}, verdict: pass, limit: 0.3 mm}
      - system: solid
        given: {thickness: 120 mm, effective_depth: 100 mm, bar_spacing: 156.25 mm, service_stress: 120 MPa, steel: S220,
          exposure: aggressive, design_moment: 10 kNm/m}
        verdict: warn
        actual: 0.1326 mm
        limit: 0.1 mm
