# A value that is possible but implausible is unknown until a key under `confirmed` says whether it is right.
title: {en: Stated loads and bars that are questioned, tr: Doğrulanması istenen yükler ve donatılar}
systems: [suspended]

places:
  counted: {en: each set of spaced bars with a count, tr: adedi yazılmış her aralıklı donatı}
  cut: {en: each set of bars with a cut length, tr: kesim boyu yazılmış her donatı}

quantities:
  loads_confirmed:
    title: {en: The unusually low loads are confirmed, tr: Olağandışı küçük yükler doğrulandı}
    input: confirmed.loads
  bars_confirmed:
    title: {en: The counts and cut lengths are confirmed, tr: Donatı adetleri ve kesim boyları doğrulandı}
    input: confirmed.bars
  mentions_point_loads:
    title: {en: The design says that there are point loads, tr: Projede tekil yük olduğu belirtilmiş}
    input: loads.concentrated
  point_loads_placed:
    title: {en: The point loads have a size and a place, tr: Tekil yüklerin büyüklüğü ve yeri belli}
    analysis: layout.point_loads_placed
    origin: given
  covered_width:
    title: {en: Width that the counted bars cover, tr: Adedi yazılan donatının kapladığı genişlik}
    about: {en: "The spacing, times one more than the count.", tr: Aralık ile adedin bir fazlasının çarpımı.}
    symbol: b_n
    unit: m
    analysis: listed_bars.covered_width
    per: location
    origin: derived
  width_to_cover:
    title: {en: Clear width that the bars serve, tr: Donatının kaplaması gereken net genişlik}
    symbol: b_req
    unit: m
    analysis: listed_bars.width_to_cover
    per: location
    origin: derived
  cut_length:
    title: {en: Cut length, tr: Kesim boyu}
    symbol: L
    unit: m
    analysis: listed_bars.cut_length
    per: location
    origin: given
  bar_embedment:
    title: {en: Length that a bar runs into a support, tr: Donatının mesnet içine uzanan boyu}
    symbol: l_e
    unit: mm
    formula: 150 * mm
  top_reach_share:
    title: {en: Share of the span that top bars cover at a continuous edge, tr: Sürekli kenarda üst donatı boyunun açıklığa oranı}
    symbol: r_c,t
    formula: 1 / 4
  simple_reach_share:
    title: {en: Share of the span that top bars cover at a simple edge, tr: Süreksiz kenarda üst donatı boyunun açıklığa oranı}
    symbol: r_s,t
    formula: 1 / 7
  length_needed:
    title: {en: Length that the bars need, tr: Donatı için gereken boy}
    about:
      en: Span bars run into both supports. Top bars cover the hogging zone on each side of an edge, or are anchored
        behind it. In a cantilever they run to within one thickness of the tip. Hooks and bends add nothing.
      tr: Açıklık donatısı iki mesnede de girer. Üst donatı kenarın iki yanındaki negatif moment bölgesini kaplar ya da
        arkasında kenetlenir. Konsolda uca bir döşeme kalınlığı kalana kadar uzanır. Kanca ve bükümler eklenmez.
    symbol: L_req
    unit: m
    analysis: listed_bars.length_needed
    needs: [bar_embedment, top_reach_share, simple_reach_share, thickness]
    per: location
    origin: derived
  hang_a_cantilever:
    title: {en: A cantilever has no longer bars than these, tr: Konsolun bunlardan uzun donatısı yok}
    analysis: listed_bars.hang_a_cantilever
    needs: [length_needed]
    per: location
    origin: derived

rules:
  audit.live-load:
    title: {en: A live load that is plausible, tr: Hareketli yükün makul olması}
    basis: internal
    governs: false
    applies: given(live_load) and not known(use) and live_load < 2 * kN / m2
    skip:
      when: loads_confirmed
      reason: {en: the value is confirmed, tr: değer doğrulandı}
    require: live_load >= 1.5 * kN / m2
    why:
      en: No floor in TS 498 has a lighter live load. A smaller figure is often one in t/m² without its unit.
      tr: TS 498'de hiçbir döşemenin hareketli yükü bundan küçük değildir. Daha küçük değer çoğunlukla birimi yazılmamış t/m²'dir.
    remedy:
      en: Give the load its unit, or state the use.
      tr: Yükün birimini ya da kullanım amacını yazın.
    examples:
      - {given: {live_load: 1.8 kN/m2}, verdict: pass}
      - {given: {live_load: 1.5 kN/m2}, verdict: pass}
      - {given: {live_load: 0.35 kN/m2}, verdict: unknown}
      - {given: {live_load: 0.35 kN/m2, loads_confirmed: true}, verdict: skip}
      - {given: {live_load: 0.35 kN/m2, loads_confirmed: false}, verdict: fail}

  audit.point-loads:
    title: {en: Point loads are described, tr: Tekil yüklerin tanımlanması}
    basis: internal
    applies: known(mentions_point_loads) and mentions_point_loads
    require: point_loads_placed
    why:
      en: A point load bends and punches the slab, and no check can allow for it without its size and place.
      tr: Tekil yük döşemeyi eğer ve zımbalar; büyüklüğü ve yeri bilinmeden hiçbir denetimde hesaba katılamaz.
    remedy: {en: List the loads under `loads.point`., tr: Her tekil yükün yerini ve büyüklüğünü belirtin.}
    examples:
      - {given: {mentions_point_loads: true, point_loads_placed: true}, verdict: pass}
      - {given: {mentions_point_loads: true}, verdict: unknown}
      - {given: {mentions_point_loads: true, point_loads_placed: false}, verdict: fail}

  audit.bar-count:
    title: {en: Count of bars against their spacing, tr: Donatı adedinin aralıkla uyumu}
    basis: internal
    each: counted
    governs: false
    skip:
      when: not known(width_to_cover) and bars_confirmed
      reason: {en: the value is confirmed, tr: değer doğrulandı}
    require: covered_width >= width_to_cover
    why:
      en: Every other check takes the spacing to hold over the whole width, but the site gets the bars that are counted.
      tr: Diğer bütün denetimler aralığın tüm genişlikte geçerli olduğunu kabul eder; oysa şantiyeye yazılan adet gider.
    remedy: {en: "Correct the count, or the spacing.", tr: Adedi ya da aralığı düzeltin.}
    examples:
      - {given: {covered_width: 4.93 m, width_to_cover: 4.75 m}, verdict: pass}
      - {given: {covered_width: 4.75 m, width_to_cover: 4.75 m}, verdict: pass}
      - {given: {covered_width: 2.21 m, width_to_cover: 4.75 m}, verdict: fail}

  audit.cut-length:
    title: {en: Cut length of bars, tr: Donatının kesim boyu}
    basis: internal
    each: cut
    governs: false
    skip:
      when: bars_confirmed and not hang_a_cantilever
      reason: {en: the value is confirmed, tr: değer doğrulandı}
    require: cut_length >= length_needed
    why:
      en: Every other check takes the bars to run as far as they are needed. Shorter ones may be lapped or curtailed on
        purpose, so they are questioned; a cantilever that has no others fails.
      tr: Diğer bütün denetimler donatının gereken yere kadar uzandığını kabul eder. Daha kısa çubuklar bindirilmiş ya da
        bilerek kesilmiş olabileceği için sorulur; başka donatısı olmayan konsol ise koşulu sağlamaz.
    remedy: {en: Lengthen the bars., tr: Donatıyı uzatın.}
    examples:
      - {given: {cut_length: 4.3 m, length_needed: 4 m, hang_a_cantilever: false}, verdict: pass}
      - {given: {cut_length: 4 m, length_needed: 4 m, hang_a_cantilever: false}, verdict: pass}
      - {given: {cut_length: 3 m, length_needed: 4 m, hang_a_cantilever: false}, verdict: unknown}
      - {given: {cut_length: 0.9 m, length_needed: 1.9 m, hang_a_cantilever: true}, verdict: fail}
