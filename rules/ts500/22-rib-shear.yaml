title: {en: Ribs in shear, tr: Kesme etkisindeki dişler}
systems: [joist, waffle]

places:
  shear: {en: "the plain rib, and each enlarged end", tr: dar diş ve genişletilmiş her uç}

quantities:
  design_shear:
    refines: true
    about:
      en: On one rib. Beside an enlarged end, the plain rib takes the shear where it begins.
      tr: Bir diş içindir. Genişletilmiş ucun yanında dar diş, başladığı kesitteki kesme kuvvetini alır.
    unit: kN
    analysis: rib_forces.shear
    needs: [kind, design_load, load_width, cantilever_shear, beam_shear, panel_shear]
    per: location
  shear_depth:
    title: {en: Effective depth for shear, tr: Kesme hesabında faydalı yükseklik}
    about: {en: The least of the rib's span and supports., tr: Dişin açıklık ve mesnetlerindeki en küçük değer.}
    symbol: d
    unit: mm
    analysis: rib_sections.shear_depth
    needs: [effective_depth]
    per: location
    origin: derived
  stirrups:
    title: {en: Stirrups, tr: Etriye}
    input: ribs.stirrups
  stirrup_diameter:
    title: {en: Diameter of the stirrups, tr: Etriye çapı}
    symbol: Ø_w
    unit: mm
    part: stirrups.diameter
  stirrup_spacing:
    title: {en: Spacing of the stirrups, tr: Etriye aralığı}
    symbol: s_w
    unit: mm
    part: stirrups.spacing
  stirrup_leg_area:
    title: {en: Area of one leg per unit length, tr: Birim boyda tek etriye kolunun alanı}
    symbol: a_0
    unit: mm2/m
    part: stirrups.area
  stirrup_area:
    title: {en: Area of the two legs per unit length, tr: Birim boyda iki etriye kolunun alanı}
    symbol: a_sw
    unit: mm2/m
    formula: 2 * stirrup_leg_area
  stirrup_steel:
    title: {en: Steel grade of the stirrups, tr: Etriye donatı sınıfı}
    input: ribs.stirrup_steel
    assumed:
      value: steel
      note: {en: The stirrups are of the same grade as the bars., tr: Etriyelerin boyuna donatıyla aynı sınıfta olduğu kabul edildi.}
  fywk:
    title: {en: Characteristic yield strength of the stirrups, tr: Etriyenin karakteristik akma dayanımı}
    symbol: f_ywk
    unit: MPa
    table: steel.fyk(stirrup_steel)
  fywd:
    title: {en: Design yield strength of the stirrups, tr: Etriyenin tasarım akma dayanımı}
    symbol: f_ywd
    unit: MPa
    formula: fywk / steel_factor
  cracking_shear:
    title: {en: Shear that cracks the rib, tr: Kesmede çatlama dayanımı}
    symbol: V_cr
    unit: kN
    formula: 0.65 * fctd * web_width * shear_depth
    shown: true
  cracked_in_shear:
    title: {en: The shear cracks the rib, tr: Kesme kuvveti çatlama dayanımını aşıyor}
    formula: design_shear > cracking_shear
  shear_resistance:
    title: {en: Shear resistance, tr: Kesme dayanımı}
    symbol: V_r
    unit: kN
    formula: 0.8 * cracking_shear + stirrup_area * fywd * shear_depth if cracked_in_shear else cracking_shear
  max_stirrup_spacing:
    title: {en: Greatest spacing of the stirrups, tr: En büyük etriye aralığı}
    symbol: s_max
    unit: mm
    formula: min(250 * mm, shear_depth / (4 if design_shear > 3 * cracking_shear else 2)) if cracked_in_shear else 250 * mm
  crushing_shear:
    title: {en: Shear that crushes the web, tr: Gövdeyi ezen kesme kuvveti}
    symbol: V_max
    unit: kN
    formula: 0.22 * fcd * web_width * shear_depth

rules:
  ts500.joist.shear:
    title: {en: Shear in a rib, tr: Dişte kesme}
    clause: "8.1"
    basis: corroborated
    essential: true
    each: shear
    require: shear_resistance >= design_shear
    why:
      en: The concrete alone carries the shear until it cracks. After that the stirrups must carry what it loses.
      tr: Çatlayana kadar kesmeyi yalnız beton taşır. Çatladıktan sonra betonun taşıyamadığını etriyeler taşımalıdır.
    remedy:
      en: Add stirrups, widen the rib, or make its end solid.
      tr: Etriyeyi artırın, dişi genişletin ya da ucunu dolu yapın.
    examples:
      - {given: {concrete: C20, web_width: 100 mm, shear_depth: 320 mm, design_shear: 11 kN}, verdict: pass, actual: 21.7 kN}
      - given: {concrete: C25, web_width: 100 mm, shear_depth: 320 mm, design_shear: 27.5 kN, stirrup_area: 628 mm2/m, stirrup_steel: S220}
        verdict: pass
        actual: 57.86 kN
      - {given: {concrete: C25, web_width: 120 mm, shear_depth: 300 mm, design_shear: 27.3 kN}, verdict: pass, actual: 27.3 kN}
      - given: {concrete: C25, web_width: 100 mm, shear_depth: 320 mm, design_shear: 35 kN, stirrup_area: 226 mm2/m, stirrup_steel: S220}
        verdict: fail
        actual: 33.25 kN

  ts500.joist.stirrup-spacing:
    title: {en: Spacing of the stirrups, tr: Etriye aralığı}
    clause: "11.3.3, 8.1.6"
    basis: corroborated
    each: shear
    governs: false
    require: stirrup_spacing <= max_stirrup_spacing
    best_case:
      with: {cracked_in_shear: known(cracked_in_shear) and cracked_in_shear}
      reason: {en: "too wide, whatever the shear", tr: kesme kuvveti ne olursa olsun aralık büyük}
    why:
      en: A stirrup helps only if it crosses the diagonal crack, and steeper cracks come with greater shear.
      tr: Etriye ancak eğik çatlağı keserse işe yarar; kesme kuvveti büyüdükçe daha sık etriye gerekir.
    remedy: {en: Set the stirrups closer., tr: Etriyeleri sıklaştırın.}
    examples:
      - {given: {stirrup_spacing: 200 mm, design_shear: 11 kN, cracking_shear: 22 kN}, verdict: pass, limit: 250 mm}
      - {given: {stirrup_spacing: 160 mm, design_shear: 27 kN, cracking_shear: 24 kN, shear_depth: 320 mm}, verdict: pass, limit: 160 mm}
      - {given: {stirrup_spacing: 100 mm, design_shear: 75 kN, cracking_shear: 24 kN, shear_depth: 320 mm}, verdict: fail, limit: 80 mm}

  ts500.joist.stirrup-ratio:
    title: {en: Least stirrups in a cracked rib, tr: Kesmede çatlayan dişte en az etriye}
    clause: "8.1.5"
    basis: corroborated
    each: shear
    skip:
      when: not cracked_in_shear
      reason: {en: the shear does not crack the rib, tr: kesme kuvveti çatlama dayanımını aşmıyor}
    require: stirrup_area >= 0.3 * web_width * fctd / fywd
    why:
      en: Lighter stirrups would snap as the diagonal crack opens.
      tr: Daha az etriye, eğik çatlak açılırken kopar.
    remedy: {en: Use thicker or closer stirrups., tr: Daha kalın ya da daha sık etriye kullanın.}
    examples:
      - {given: {cracked_in_shear: true, stirrup_area: 628 mm2/m, web_width: 100 mm, concrete: C25, stirrup_steel: S220}, verdict: pass, limit: 183 mm2/m}
      - {given: {cracked_in_shear: true, stirrup_area: 180 mm2/m, web_width: 100 mm, fctd: 1.2 MPa, fywd: 200 MPa}, verdict: pass, limit: 180 mm2/m}
      - {given: {cracked_in_shear: true, stirrup_area: 377 mm2/m, web_width: 300 mm, concrete: C25, stirrup_steel: S220}, verdict: fail}
      - {given: {cracked_in_shear: false}, verdict: skip}

  ts500.joist.web-crushing:
    title: {en: Crushing of the web, tr: Gövdenin ezilmesi}
    clause: "8.1.5"
    basis: corroborated
    essential: true
    each: shear
    require: crushing_shear >= design_shear
    why:
      en: Beyond this shear the concrete between the cracks crushes, however many stirrups there are.
      tr: Bu kesme kuvvetinin üstünde, etriye ne kadar çok olursa olsun çatlaklar arasındaki beton ezilir.
    remedy: {en: "Widen or deepen the rib, or make its end solid.", tr: "Dişi genişletin, yükseltin ya da ucunu dolu yapın."}
    examples:
      - {given: {concrete: C20, web_width: 100 mm, shear_depth: 320 mm, design_shear: 11 kN}, verdict: pass, actual: 93.87 kN}
      - {given: {concrete: C30, web_width: 100 mm, shear_depth: 250 mm, design_shear: 110 kN}, verdict: pass, actual: 110 kN}
      - {given: {concrete: C20, web_width: 100 mm, shear_depth: 250 mm, design_shear: 80 kN}, verdict: fail}

assumptions:
  - en: Stirrups have two legs and run the whole length of a rib. Bent bars carry no shear.
    tr: Etriyeler iki kolludur ve diş boyunca devam eder. Pilyelerin kesmeye katkısı alınmaz.
