title: {en: Moments of two-way panels, tr: İki doğrultulu döşemelerin momentleri}
systems: [solid, strip, joist, waffle]

quantities:
  short_clear_span:
    title: {en: Clear short span, tr: Kısa doğrultuda net açıklık}
    symbol: l_sn
    unit: m
    formula: clear_span
  simple_short_edges:
    title: {en: Simple short edges, tr: Süreksiz kısa kenar sayısı}
    symbol: n_s
    part: simple_edges.short
  simple_long_edges:
    title: {en: Simple long edges, tr: Süreksiz uzun kenar sayısı}
    symbol: n_l
    part: simple_edges.long
  simple_edge_count:
    title: {en: Simple edges, tr: Süreksiz kenar sayısı}
    symbol: n
    formula: simple_short_edges + simple_long_edges
  support_case:
    title: {en: Case of the coefficient table, tr: Katsayı tablosundaki mesnet durumu}
    about:
      en: 1 all edges continuous; 2 one simple; 3 two adjacent; 4 both short; 5 both long; 6 three; 7 all four.
      tr: 1 dört kenar sürekli; 2 bir kenar süreksiz; 3 komşu iki kenar; 4 iki kısa kenar; 5 iki uzun kenar; 6 üç kenar; 7 dört kenar.
    symbol: case
    formula: >
      simple_edge_count + 1 if simple_edge_count < 2 else simple_edge_count + 3 if simple_edge_count > 2
      else 4 if simple_short_edges == 2 else 5 if simple_long_edges == 2 else 3
    shown: true
  short_span_coefficient:
    title: {en: Span coefficient the short way, tr: Kısa doğrultuda açıklık katsayısı}
    symbol: α_s
    table: two_way_coefficients.short_span(support_case, side_ratio)
  short_support_coefficient:
    title: {en: Support coefficient the short way, tr: Kısa doğrultuda mesnet katsayısı}
    symbol: α_s,e
    table: two_way_coefficients.short_support(support_case, side_ratio)
  long_span_coefficient:
    title: {en: Span coefficient the long way, tr: Uzun doğrultuda açıklık katsayısı}
    symbol: α_l
    table: two_way_coefficients.long_span(support_case, side_ratio)
  long_support_coefficient:
    title: {en: Support coefficient the long way, tr: Uzun doğrultuda mesnet katsayısı}
    symbol: α_l,e
    table: two_way_coefficients.long_support(support_case, side_ratio)
  span_coefficient:
    title: {en: Span coefficient this way, tr: Bu doğrultuda açıklık katsayısı}
    symbol: α_m
    formula: short_span_coefficient if direction == main_direction else long_span_coefficient
  moment_coefficient:
    title: {en: Moment coefficient, tr: Moment katsayısı}
    symbol: α
    clause: "11.4.3"
    formula: >
      span_coefficient if not top_steel else 0.5 * span_coefficient if edge_is_simple
      else short_support_coefficient if direction == main_direction else long_support_coefficient
  panel_load:
    title: {en: Uniform load on the panel, tr: Döşemeye etkiyen düzgün yayılı yük}
    about:
      en: The design load, on a panel with four supported edges. A wall adds twice its even share of the strip that it stands on.
      tr: Dört kenarı mesnetli döşemede tasarım yükü. Duvar, üzerinde durduğu şeride yayılmış değerinin iki katıyla eklenir.
    symbol: p_d
    unit: kN/m2
    analysis: two_way.panel_load
    needs: [design_load, kind, clear_span, local_load_width]
    origin: derived
  panel_unit_moment:
    title: {en: Load times the clear short span squared, tr: Yük ile kısa net açıklığın karesinin çarpımı}
    symbol: M_sn
    unit: kNm/m
    formula: panel_load * short_clear_span**2
  panel_moment:
    title: {en: Moment by the coefficients, tr: Katsayılarla bulunan moment}
    symbol: M_α
    unit: kNm/m
    clause: "11.4.3"
    formula: moment_coefficient * panel_unit_moment
  two_way_moment:
    title: {en: Moment of the two-way panel, tr: İki doğrultulu döşemenin momenti}
    about:
      en: Where an edge is restrained along only a part of its length, the worse of the two cases.
      tr: Kenarın yalnız bir bölümü sürekliyse iki durumdan elverişsiz olanı.
    symbol: M_p
    unit: kNm/m
    analysis: two_way.moment
    needs: [panel_moment]
    per: location
  panel_shear:
    title: {en: Shear of the two-way panel, tr: İki doğrultulu döşemenin kesme kuvveti}
    symbol: V_p
    unit: kN/m
    formula: panel_load * short_clear_span / 2
