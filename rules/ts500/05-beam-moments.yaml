title: {en: Moments of one-way slabs and joists, tr: Tek doğrultulu plak ve dişli döşemelerin momentleri}
systems: [solid, strip, joist, waffle]

places:
  end: {en: each end of a one-way span, tr: tek doğrultulu açıklığın her ucu}
  short-edge: {en: each supported edge along a one-way span, tr: tek doğrultulu döşemenin mesnetli her kısa kenarı}

quantities:
  least_span_ratio:
    title: {en: Least ratio of spans for the coefficients, tr: Katsayılar için en küçük açıklık oranı}
    symbol: r_l,min
    formula: "0.8"
  greatest_live_to_dead:
    title: {en: Greatest live over dead load for the coefficients, tr: Katsayılar için en büyük hareketli/sabit yük oranı}
    symbol: r_q,max
    formula: "2"
  end_span_divisor:
    title: {en: Moment divisor of an end span, tr: Kenar açıklık moment böleni}
    symbol: k_e
    formula: "11"
  inner_span_divisor:
    title: {en: Moment divisor of an inner span, tr: İç açıklık moment böleni}
    symbol: k_i
    formula: "15"
  two_span_support_divisor:
    title: {en: Moment divisor of the support between two spans, tr: İki açıklıklı döşemede orta mesnet moment böleni}
    symbol: k_s2
    formula: "8"
  first_support_divisor:
    title: {en: Moment divisor of the first inner support, tr: İlk iç mesnet moment böleni}
    symbol: k_s1
    formula: "9"
  inner_support_divisor:
    title: {en: Moment divisor of other inner supports, tr: Diğer iç mesnetlerin moment böleni}
    symbol: k_s
    formula: "10"
  support_relief_divisor:
    title: {en: Divisor of the relief V·a at an inner support, tr: İç mesnette V·a azaltmasının böleni}
    symbol: k_a
    formula: "3"
  greatest_support_width:
    title: {en: Greatest support width that relieves a moment, tr: Moment azaltmada kullanılan en büyük mesnet genişliği}
    symbol: a_max
    unit: mm
    formula: 0.175 * span
  reduced_support_divisor:
    title: {en: Divisor of the least moment at an inner support, tr: İç mesnette en küçük momentin böleni}
    symbol: k_min
    formula: "14"
  beam_unit_moment:
    title: {en: Design load times the span squared, tr: Tasarım yükü ile açıklığın karesinin çarpımı}
    symbol: M_l
    unit: kNm/m
    formula: design_load * span**2
  simple_end_moment:
    title: {en: Moment at a simple end, tr: Basit uç mesnet momenti}
    symbol: M_end
    unit: kNm/m
    formula: beam_unit_moment / 24
  least_span_moment:
    title: {en: Least span moment, tr: En küçük açıklık momenti}
    symbol: M_min
    unit: kNm/m
    formula: design_load * clear_span**2 / 24
  beam_moment:
    title: {en: Moment of the continuous strip, tr: Sürekli şeridin momenti}
    about:
      en: Neighbours that span the same way form one beam. The coefficients are used where their conditions hold, and
        an elastic envelope otherwise. An inner support is relieved for its width.
      tr: Aynı doğrultuda çalışan komşular tek bir sürekli şerit oluşturur. Koşulları sağlanıyorsa katsayılar, değilse
        elastik zarf kullanılır. İç mesnet momenti mesnet genişliğine göre azaltılır.
    symbol: M_b
    unit: kNm/m
    clause: "11.2"
    analysis: one_way.moment
    needs: [beam_unit_moment, permanent_load, live_to_dead, least_span_ratio, greatest_live_to_dead, end_span_divisor,
      inner_span_divisor, two_span_support_divisor, first_support_divisor, inner_support_divisor, support_relief_divisor,
      greatest_support_width, reduced_support_divisor, simple_end_moment, least_span_moment, bending_stiffness]
    per: location
  midspan_hogging:
    title: {en: Hogging moment at midspan, tr: Açıklık ortasında negatif moment}
    symbol: M_h
    unit: kNm/m
    analysis: one_way.midspan_hogging
    needs: [beam_unit_moment, permanent_load, bending_stiffness]
    shown: true
  beam_shear:
    title: {en: Shear of the continuous strip at the face, tr: Sürekli şeridin mesnet yüzündeki kesme kuvveti}
    symbol: V_b
    unit: kN/m
    analysis: one_way.shear
    needs: [design_load, span, permanent_load]
