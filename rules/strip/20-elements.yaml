title: {en: Advanced strip method, tr: İleri şerit yöntemi}
systems: [elements]

places:
  corner-element: {en: the bars of each corner-supported element, tr: köşeden mesnetli her elemanın donatısı}
  column-strip: {en: each column strip, tr: her kolon şeridi}
  corner: {en: each corner between two simple edges, tr: iki basit mesnetli kenarın her köşesi}
  stated-span: {en: each span with a stated moment, tr: momenti belirtilen her açıklık}
  restrained-span: {en: each main strip with a restrained end, tr: bir ucu tutulu her ana şerit}
  cut-top-bars: {en: each wall whose top bars have a stated length, tr: üst donatı boyu belirtilen her duvar}

quantities:
  wall_moment_ratio:
    title: {en: Support over span moment proposed from wall to wall, tr: Duvardan duvara şeritte önerilen mesnet/açıklık momenti oranı}
    symbol: r_m
    formula: "1.5"
  concentration:
    title: {en: Hogging moment of a column strip over the mean, tr: Kolon şeridi mesnet momentinin ortalamaya oranı}
    symbol: k_s
    input: concentration
    assumed:
      value: "2"
      note:
        en: The column strips take all the hogging moment of the corner-supported elements, at twice the mean.
        tr: Köşeden mesnetli elemanların mesnet momentinin tamamını, ortalamanın iki katıyla kolon şeritlerinin aldığı kabul edildi.
  engine_moment:
    title: {en: Computed design moment, tr: Hesaplanan tasarım momenti}
    about:
      en: "From the equilibrium of the elements: ms + mf = pd·a²/2, and a mean of pd·a²/6 over a triangle. A support
        moment that is not stated is the elastic one."
      tr: "Elemanların dengesinden bulunur: ms + mf = pd·a²/2, üçgende ortalama pd·a²/6. Belirtilmeyen mesnet momenti
        elastik çözümden alınır."
    symbol: M_e
    unit: kNm/m
    analysis: elements.moment
    needs: [design_load, wall_moment_ratio, concentration]
    per: location
  layout_is_ours:
    title: {en: The designer did not choose every support moment, tr: Mesnet momentlerinin tümünü tasarımcı seçmedi}
    about:
      en: Moments of our own choice can prove a pass. A span fails only if it does with its supports at their full strength.
      tr: Programın seçtiği momentler yalnız uygunluğu gösterebilir. Açıklık, ancak mesnetleri tam dayanımındayken de yetmiyorsa koşulu sağlamaz.
    analysis: elements.is_ours
    needs: [design_load, wall_moment_ratio]
    origin: derived
  service_moment: {refines: true, analysis: elements.service_moment, needs: [design_load, wall_moment_ratio, concentration], per: location}
  column_strip_side:
    title: {en: Width of the column strip to this side of the axis, tr: Kolon şeridinin eksenin bu yanındaki genişliği}
    symbol: b_s
    unit: m
    analysis: elements.column_strip_width
    needs: [design_load, wall_moment_ratio]
    per: location
  design_shear:
    title: {en: Design shear at the axis, tr: Mesnet ekseninde tasarım kesme kuvveti}
    about: {en: The load on the longest element., tr: En uzun elemanın üzerindeki yük.}
    symbol: V_d
    unit: kN/m
    analysis: elements.shear
    needs: [design_load, wall_moment_ratio]
    shown: true
  plan_area:
    title: {en: Plan area, tr: Plan alanı}
    symbol: A_p
    unit: m2
    analysis: elements.plan_area
    origin: derived
  whole_load:
    title: {en: Design load on the whole slab, tr: Bütün döşemedeki tasarım yükü}
    symbol: P_d
    unit: kN
    formula: design_load * plan_area
    shown: true
  carried_load:
    title: {en: "Sum of the reactions of walls, columns and corners", tr: "Duvar, kolon ve köşe tepkilerinin toplamı"}
    symbol: ΣR
    unit: kN
    analysis: elements.carried_load
    needs: [design_load, wall_moment_ratio]
    shown: true
  balancing_moment:
    title: {en: Span moment that equilibrium needs, tr: Dengenin gerektirdiği açıklık momenti}
    about:
      en: With the stated support moments, and the computed one where none is stated.
      tr: Belirtilen mesnet momentleriyle; belirtilmeyenin yerine hesaplanan konur.
    symbol: M_f
    unit: kNm/m
    analysis: elements.balancing_moment
    needs: [design_load, wall_moment_ratio]
    per: location
  greater_support_moment:
    title: {en: Greater support moment of the strip, tr: Şeridin büyük mesnet momenti}
    about: {en: "Over a column or a corner, that of the column strip.", tr: Kolon ya da köşe üzerinde kolon şeridinin momenti.}
    symbol: M_s
    unit: kNm/m
    analysis: elements.greater_support_moment
    needs: [design_load, wall_moment_ratio, concentration]
    per: location
  on_corner_elements:
    title: {en: The panel has a corner-supported element, tr: Gözde köşeden mesnetli eleman var}
    analysis: elements.on_corners
    per: location
    origin: derived
  element_length:
    title: {en: Length of the element along the bars, tr: Elemanın donatı doğrultusundaki boyu}
    symbol: a
    unit: m
    analysis: elements.element_length
    needs: [design_load, wall_moment_ratio]
    per: location
  element_hogging:
    title: {en: Mean hogging moment of the element, tr: Elemanın ortalama mesnet momenti}
    symbol: m_s
    unit: kNm/m
    analysis: elements.element_hogging
    needs: [design_load, wall_moment_ratio]
    per: location
  element_sagging:
    title: {en: Sagging moment of the element, tr: Elemanın açıklık momenti}
    symbol: m_f
    unit: kNm/m
    analysis: elements.element_sagging
    needs: [design_load, wall_moment_ratio]
    per: location
  element_ratio_limit:
    title: {en: Ratio of support to span moment that bar lengths are set for, tr: Donatı boylarına esas mesnet/açıklık momenti oranı}
    symbol: r_a
    formula: "2"
  least_top_share:
    title: {en: Share of the element that top bars cover, tr: Üst donatının eleman boyuna oranı}
    symbol: k_a
    formula: "0.57"
  top_share:
    title: {en: Share of this element that is sure to be enough, tr: Bu elemanda yeterliliği kesin olan üst donatı boyu oranı}
    about:
      en: The source gives no figure beyond a ratio of 2, so there only the whole element is known to be enough.
      tr: Kaynak 2'den büyük oran için değer vermiyor; bu durumda yalnız elemanın tam boyunun yeterli olduğu bilinir.
    symbol: k_t
    formula: least_top_share if element_hogging <= element_ratio_limit * element_sagging else 1
  bar_reach:
    title: {en: Reach of the bars, tr: Donatının uzandığı boy}
    about:
      en: Top bars from the support's axis; bottom bars from the line of zero shear towards the column.
      tr: Üst donatıda mesnet ekseninden, alt donatıda sıfır kesme çizgisinden kolona doğru ölçülür.
    symbol: l_r
    unit: m
    analysis: elements_steel.bar_reach
    needs: [bars, element_length]
    per: location
    origin: derived
  bar_spread:
    title: {en: Width of the top bars to this side of the axis, tr: Üst donatının eksenin bu yanında yayıldığı genişlik}
    symbol: b_r
    unit: m
    analysis: elements_steel.bar_spread
    needs: [bars]
    per: location
    origin: given
  element_hogging_zone:
    title: {en: Length of the hogging zone, tr: Negatif moment bölgesinin boyu}
    about: {en: "a·(1 − 1/√(1 + r)), with r at least 2.", tr: "a·(1 − 1/√(1 + r)); r en az 2 alınır."}
    symbol: l_h
    unit: m
    analysis: elements.hogging_length
    needs: [design_load, wall_moment_ratio, element_ratio_limit]
    per: location
  corner_reach:
    title: {en: Reach of the top bars from the corner, tr: Üst donatının köşeden uzanma boyu}
    symbol: l_c
    unit: m
    analysis: elements_steel.corner_reach
    per: location
    origin: given
  corner_span:
    title: {en: Longer span of the corner panel, tr: Köşe gözünün uzun açıklığı}
    symbol: l
    unit: m
    fact: longer_side

rules:
  strip.corner-element:
    title: {en: Bar lengths in a corner-supported element, tr: Köşeden mesnetli elemanda donatı boyları}
    source: Hillerborg
    basis: single-source
    essential: true
    each: corner-element
    governs: false
    require: bar_reach >= (top_share if top_steel else 1) * element_length
    best_case:
      with: {top_share: least_top_share}
      reason:
        en: the support moment is over twice the span's, so only top bars over the whole element are known to be enough
        tr: mesnet momenti açıklıktakinin iki katını aştığından yalnız eleman boyunca uzanan üst donatının yettiği bilinir
    why:
      en: The element twists to bring its load to one corner, so it needs bars farther than a strip's moment diagram shows.
        Top bars reach 0.57 of it while the ratio of the moments is at most 2, and bottom bars run through.
      tr: Eleman yükünü tek köşeye burularak taşır; bu yüzden donatı, şeridin moment diyagramının gösterdiğinden daha uzağa
        gerekir. Moment oranı 2'yi aşmıyorsa üst donatı elemanın 0,57'sine uzanır; alt donatı kesilmeden devam eder.
    remedy:
      en: Lengthen the top bars, and run the bottom bars to the line of the columns.
      tr: Üst donatıyı uzatın; alt donatıyı kolon eksenine kadar sürdürün.
    examples:
      - given: {top_steel: true, bar_reach: 2 m, element_length: 3 m, element_hogging: 40 kNm/m, element_sagging: 25 kNm/m}
        verdict: pass
        limit: 1.71 m
      - given: {top_steel: true, bar_reach: 1.71 m, element_length: 3 m, element_hogging: 40 kNm/m, element_sagging: 20 kNm/m}
        verdict: pass
      - given: {top_steel: true, bar_reach: 1.5 m, element_length: 3 m, element_hogging: 40 kNm/m, element_sagging: 25 kNm/m}
        verdict: fail
      - given: {top_steel: true, bar_reach: 2 m, element_length: 3 m, element_hogging: 50 kNm/m, element_sagging: 15 kNm/m}
        verdict: unknown
      - {given: {top_steel: false, bar_reach: 2.7 m, element_length: 3 m}, verdict: fail, limit: 3 m}

  strip.equilibrium:
    title: {en: Equilibrium of the stated moments, tr: Belirtilen momentlerin dengesi}
    source: Hillerborg
    basis: corroborated
    essential: true
    each: stated-span
    governs: false
    require: stated_moment >= 0.995 * balancing_moment
    why:
      en: The support and span moments of each element must together carry its load. Half a per cent is allowed for rounding.
      tr: Her elemanın mesnet ve açıklık momentleri birlikte yükünü taşımalıdır. Yuvarlama için binde beş pay bırakılır.
    remedy:
      en: Raise the span moment or the support moments beside it.
      tr: Açıklık momentini ya da yanındaki mesnet momentlerini artırın.
    examples:
      - {given: {stated_moment: 21 kNm/m, balancing_moment: 20 kNm/m}, verdict: pass}
      - {given: {stated_moment: 19.9 kNm/m, balancing_moment: 20 kNm/m}, verdict: pass}
      - {given: {stated_moment: 18 kNm/m, balancing_moment: 20 kNm/m}, verdict: fail}

  strip.ratio-min:
    title: {en: Least support moment for the span's, tr: Açıklık momentine göre en küçük mesnet momenti}
    source: CP 110:1972
    basis: single-source
    each: restrained-span
    governs: false
    require: greater_support_moment >= design_moment
    why:
      en: A support with too little top steel cracks wide in service. The source recommends the limit.
      tr: Üst donatısı çok az olan mesnet kullanımda geniş çatlar. Kaynak bu sınırı öneri olarak verir.
    remedy: {en: Send more of the moment to the supports., tr: Momentin daha büyük bölümünü mesnetlere verin.}
    examples:
      - {given: {greater_support_moment: 30 kNm/m, design_moment: 20 kNm/m}, verdict: pass}
      - {given: {greater_support_moment: 20 kNm/m, design_moment: 20 kNm/m}, verdict: pass}
      - {given: {greater_support_moment: 15 kNm/m, design_moment: 20 kNm/m}, verdict: fail}

  strip.ratio-max:
    title: {en: Greatest support moment for the span's, tr: Açıklık momentine göre en büyük mesnet momenti}
    source: CP 110:1972
    basis: single-source
    each: restrained-span
    governs: false
    skip:
      when: on_corner_elements
      reason:
        en: beside a column or a corner the elastic ratio is itself higher, and the ratio sets the bar lengths instead
        tr: kolon ya da köşe yanında elastik oran zaten daha büyüktür; oran burada donatı boylarını belirler
    require: greater_support_moment <= 1.5 * design_moment
    why:
      en: A span with too little steel cracks and sags in service. The source recommends the limit.
      tr: Donatısı çok az olan açıklık kullanımda çatlar ve sehim yapar. Kaynak bu sınırı öneri olarak verir.
    remedy: {en: Send more of the moment to the span., tr: Momentin daha büyük bölümünü açıklığa verin.}
    examples:
      - {given: {on_corner_elements: false, greater_support_moment: 25 kNm/m, design_moment: 20 kNm/m}, verdict: pass}
      - {given: {on_corner_elements: false, greater_support_moment: 30 kNm/m, design_moment: 20 kNm/m}, verdict: pass}
      - {given: {on_corner_elements: false, greater_support_moment: 40 kNm/m, design_moment: 20 kNm/m}, verdict: fail}
      - {given: {on_corner_elements: true}, verdict: skip}

  strip.top-bar-length:
    title: {en: Length of the top bars at a wall, tr: Duvar üstündeki üst donatının boyu}
    source:
      en: Park and Gamble
      tr: Park ve Gamble
    basis: single-source
    each: cut-top-bars
    governs: false
    require: bar_reach >= element_hogging_zone + max(effective_depth, 12 * bar_diameter)
    why:
      en: The slab hogs beyond bars that stop short, where nothing holds it.
      tr: Kısa kesilen donatının ötesinde negatif moment sürer ve onu karşılayacak donatı kalmaz.
    remedy: {en: Lengthen the top bars., tr: Üst donatıyı uzatın.}
    examples:
      - {given: {bar_reach: 1.3 m, element_hogging_zone: 1 m, effective_depth: 150 mm, bar_diameter: 10 mm}, verdict: pass, limit: 1.15 m}
      - {given: {bar_reach: 1.15 m, element_hogging_zone: 1 m, effective_depth: 150 mm, bar_diameter: 10 mm}, verdict: pass}
      - {given: {bar_reach: 1.15 m, element_hogging_zone: 1 m, effective_depth: 150 mm, bar_diameter: 16 mm}, verdict: fail}

  strip.column-strip:
    title: {en: Width of the top bars in a column strip, tr: Kolon şeridinde üst donatının yayıldığı genişlik}
    source: Hillerborg
    basis: single-source
    essential: true
    each: column-strip
    governs: false
    require: bar_spread >= column_strip_side
    why:
      en: The column strip's moment acts over half the width of the element. Bars in a narrower band fall short of its total.
      tr: Kolon şeridinin momenti eleman genişliğinin yarısına etkir. Daha dar bir banttaki donatı toplam momenti karşılamaz.
    remedy: {en: Widen the band of top bars., tr: Üst donatı bandını genişletin.}
    examples:
      - {given: {bar_spread: 1.6 m, column_strip_side: 1.5 m}, verdict: pass}
      - {given: {bar_spread: 1.5 m, column_strip_side: 1.5 m}, verdict: pass}
      - {given: {bar_spread: 1.25 m, column_strip_side: 1.5 m}, verdict: fail}

  strip.corner-steel:
    title: {en: Steel in a corner between simple edges, tr: Süreksiz kenarların köşesindeki donatı}
    source:
      en: Park and Gamble
      tr: Park ve Gamble
    basis: single-source
    severity: advice
    each: corner
    governs: false
    require: corner_reach >= 0.2 * corner_span
    why:
      en: The triangles leave twisting out, but a corner that is held down does twist, and cracks at the top.
      tr: Üçgen elemanlar burulmayı yok sayar; oysa kalkması önlenen köşe burulur ve üstten çatlar.
    remedy:
      en: Add top bars both ways over a fifth of the span, and state them under `corner`.
      tr: Açıklığın beşte biri boyunca iki doğrultuda üst donatı ekleyin ve köşe donatısı olarak belirtin.
    examples:
      - {given: {corner_reach: 1.2 m, corner_span: 5 m}, verdict: pass, limit: 1 m}
      - {given: {corner_reach: 1 m, corner_span: 5 m}, verdict: pass}
      - {given: {corner_reach: 0 m, corner_span: 5 m}, verdict: warn}

assumptions:
  - en: Under the advanced strip method every panel carries the full design load, and columns are knife edges on their axes.
    tr: İleri şerit yönteminde her gözün tam tasarım yükünü taşıdığı ve kolonların eksenlerinde basit mesnet olduğu varsayıldı.

not_covered:
  - en: "Under the advanced strip method: live load on some panels only, the least size of a column, and the amount of
      torsion steel where two simply supported walls meet."
    tr: "İleri şerit yönteminde: hareketli yükün yalnız bazı gözlerde bulunması, en küçük kolon boyutu ve iki basit
      mesnetli duvarın köşesindeki burulma donatısının miktarı."
