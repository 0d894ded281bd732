title: {en: Conditions of the strip method, tr: Şerit yönteminin koşulları}
systems: [strip]

places:
  ratio: {en: each direction with a restrained strip between two edges, tr: iki kenar arasında sürekli şeridi olan her doğrultu}
  balance: {en: "the layout, and each strip where moments are stated", tr: düzenin tamamı ve moment belirtilmişse her şerit}
  cut-off: {en: each restrained edge with a stated length of top bars, tr: üst donatı boyu belirtilen her sürekli kenar}
  corner: {en: each corner between two simple edges, tr: iki süreksiz kenarın birleştiği her köşe}

quantities:
  least_moment_ratio:
    title: {en: Least ratio of support to span moment, tr: Mesnet momentinin açıklık momentine en küçük oranı}
    symbol: r_min
    analysis: strips.least_ratio
    needs: [strip_layout, design_moment]
    per: location
  greatest_moment_ratio:
    title: {en: Greatest ratio of support to span moment, tr: Mesnet momentinin açıklık momentine en büyük oranı}
    symbol: r_max
    analysis: strips.greatest_ratio
    needs: [strip_layout, design_moment]
    per: location
  moment_rounding:
    title: {en: Allowance for the rounding of stated moments, tr: Belirtilen momentlerin yuvarlama payı}
    symbol: ΔM
    unit: kNm/m
    formula: 0.01 * kN * m / m
  carried_share:
    title: {en: Share of the load that is shown to be carried, tr: Yükün taşındığı gösterilen bölümü}
    about:
      en: For the layout, the reactions over the load, and nothing if it has a fault. For a strip, its design moment
        over the one that statics asks for with the stated support moments, up to 1.
      tr: Düzen için mesnet tepkilerinin yüke oranı; düzen hatalıysa sıfır. Şerit için tasarım momentinin, belirtilen
        mesnet momentleriyle dengenin gerektirdiği momente oranı (en çok 1).
    symbol: η
    analysis: strips.carried_share
    needs: [strip_layout, design_moment, moment_rounding]
    per: location
  elastic_ratio:
    title: {en: Support moment over span moment in service, tr: Kullanımda mesnet momentinin açıklık momentine oranı}
    symbol: r_e
    formula: "2"
  hogging_zone:
    title: {en: Length of the hogging zone, tr: Negatif moment bölgesinin boyu}
    symbol: l_h
    unit: m
    analysis: strips.hogging_zone
    needs: [strip_layout, design_moment, elastic_ratio]
    per: location
  strip_length:
    title: {en: Span of the strip, tr: Şeridin açıklığı}
    symbol: l_s
    unit: m
    analysis: strips.strip_length
    needs: [strip_layout]
    per: location
  top_bar_length:
    title: {en: Reach of the top bars from the support's axis, tr: Üst donatının mesnet aksından uzanma boyu}
    symbol: l_t
    unit: m
    input: ["strip.top_length[at]", "strip.top_length[side]"]
  least_top_bar_length:
    title: {en: Least reach of the top bars, tr: Üst donatının en küçük uzanma boyu}
    about:
      en: Bars that run the whole length of their strip are long enough.
      tr: Şeridin tamamı boyunca uzanan donatının boyu yeterlidir.
    symbol: l_t,min
    unit: m
    formula: min(hogging_zone + max(effective_depth, 12 * bar_diameter), strip_length - cover)
  corner_reach:
    title: {en: Reach of the top bars from the corner, tr: Üst donatının köşeden uzanma boyu}
    about:
      en: The corner's own bars, or else the shorter of the top bars over its two edges. The span bars serve at the bottom.
      tr: Köşe donatısı; yoksa iki kenardaki üst donatıdan kısa olanı. Altta açıklık donatısı bu işi görür.
    symbol: l_c
    unit: m
    analysis: strips.corner_reach
    needs: [lx, ly]
    per: location
    origin: given
  idle_edge_share:
    title: {en: Share of the span moment across it under which an edge is idle, tr: Kenarın yüksüz sayıldığı moment oranı}
    about: {en: A bound of our own., tr: Bu programın kendi sınırıdır.}
    symbol: r_i
    formula: "0.2"
  edge_is_idle:
    title: {en: The layout sends next to nothing to this edge, tr: Düzen bu kenara hemen hiç yük aktarmıyor}
    analysis: service.edge_is_idle
    needs: [strip_layout, own_moment, idle_edge_share]
    per: location
    origin: derived
  steel_across:
    title: {en: Span steel needed the other way, tr: Diğer doğrultuda gerekli açıklık donatısı}
    symbol: A_o
    unit: mm2/m
    analysis: service.steel_across
    needs: [steel_needed]
    per: location

rules:
  strip.idle-edge:
    title: {en: Top steel over an edge that the layout leaves idle, tr: Düzenin yüklemediği kenarda üst donatı}
    source: {en: "TS 500 11.2.3, on a one-way slab's short edge", tr: "TS 500 11.2.3, tek doğrultulu döşemenin kısa kenarı"}
    basis: internal
    each: bending-edge
    applies: spans_two_ways and not edge_is_simple and edge_is_idle
    require: steel_area >= max(0.6 * steel_across, least_edge_steel)
    best_case: {with: {bars: possible_bars}}
    why:
      en: A layout that spans one way makes a one-way slab of the panel. A restrained edge along it hogs all the same.
      tr: Yükü tek doğrultuda taşıtan düzen döşemeyi tek doğrultulu yapar. Bu doğrultudaki sürekli kenarın üstü yine de çekmededir.
    remedy: {en: Add top bars across this edge., tr: Bu kenara dik üst donatı ekleyin.}
    examples:
      - given: {kind: irregular, edge_is_simple: false, edge_is_idle: true, steel_area: 335 mm2/m, steel_across: 500 mm2/m, bar_strength: 420 MPa}
        verdict: pass
      - given: {kind: irregular, edge_is_simple: false, edge_is_idle: true, steel_area: 300 mm2/m, steel_across: 500 mm2/m, bar_strength: 420 MPa}
        verdict: pass
      - given: {kind: irregular, edge_is_simple: false, edge_is_idle: true, steel_area: 0 mm2/m, steel_across: 200 mm2/m, bar_strength: 420 MPa}
        verdict: fail
        limit: 167.6 mm2/m

  strip.ratio-min:
    title: {en: Least support moment of a strip, tr: Şeridin en küçük mesnet momenti}
    source: CP 110:1972
    basis: single-source
    each: ratio
    governs: false
    require: least_moment_ratio >= 1
    why:
      en: Any division of the moment is in equilibrium, but one far from the elastic moments cracks the slab widely in
        service. The source recommends the range of 1.0 to 1.5. Strips that rest on a strong band are exempt.
      tr: Momentin her bölüşümü dengededir; ancak elastik momentlerden uzak olanı kullanımda geniş çatlaklara yol açar.
        Kaynak 1,0 ile 1,5 arasını önerir. Kuvvetli banda oturan şeritler bunun dışındadır.
    remedy:
      en: Give more of the moment to the supports.
      tr: Momentin daha büyük bölümünü mesnetlere verin.
    examples:
      - {given: {least_moment_ratio: 1.5}, verdict: pass}
      - {given: {least_moment_ratio: 1}, verdict: pass}
      - {given: {least_moment_ratio: 0.8}, verdict: fail}

  strip.ratio-max:
    title: {en: Greatest support moment of a strip, tr: Şeridin en büyük mesnet momenti}
    source: CP 110:1972
    basis: single-source
    each: ratio
    governs: false
    require: greatest_moment_ratio <= 1.5
    why:
      en: A span with little steel yields early, and sags and cracks before the supports take over. The source
        recommends the range of 1.0 to 1.5. Strips that rest on a strong band are exempt.
      tr: Donatısı az olan açıklık erken akar; mesnetler devreye girmeden sehim yapar ve çatlar. Kaynak 1,0 ile 1,5
        arasını önerir. Kuvvetli banda oturan şeritler bunun dışındadır.
    remedy:
      en: Give more of the moment to the span.
      tr: Momentin daha büyük bölümünü açıklığa verin.
    examples:
      - {given: {greatest_moment_ratio: 1.2}, verdict: pass}
      - {given: {greatest_moment_ratio: 1.5}, verdict: pass}
      - {given: {greatest_moment_ratio: 2.5}, verdict: fail}

  strip.equilibrium:
    title: {en: Equilibrium of the strips, tr: Şeritlerin dengesi}
    source: Hillerborg
    basis: corroborated
    essential: true
    each: balance
    governs: false
    require: carried_share >= 1
    why:
      en: The strip method is safe only because every part of the load has a path to a support, with moments that
        balance it all the way.
      tr: Şerit yöntemi, ancak yükün her parçası onu dengeleyen momentlerle bir mesnede ulaşıyorsa güvenlidir.
    remedy:
      en: Make each region's shares add up to 1, give every loaded strip and band its supports, and raise stated
        moments until they balance the load.
      tr: Her bölgenin yük paylarını 1'e tamamlayın, yüklü her şeridi ve bandı mesnetleyin, belirtilen momentleri yükü
        dengeleyene kadar artırın.
    examples:
      - {given: {carried_share: 1.05}, verdict: pass}
      - {given: {carried_share: 1}, verdict: pass}
      - {given: {carried_share: 0.9}, verdict: fail}

  strip.top-bar-length:
    title: {en: Length of top bars, tr: Üst donatı boyu}
    source:
      en: Park and Gamble
      tr: Park ve Gamble
    basis: single-source
    each: cut-off
    governs: false
    require: top_bar_length >= least_top_bar_length
    why:
      en: In service the slab hogs further from its supports than the design moments show, and cracks where the top
        bars stop short. The zone is therefore found with a ratio of at least 2.
      tr: Kullanımda negatif moment bölgesi tasarım momentlerinin gösterdiğinden uzundur; üst donatı kısa kalırsa döşeme
        orada çatlar. Bu yüzden bölge en az 2 oranıyla bulunur.
    remedy: {en: Lengthen the top bars., tr: Üst donatıyı uzatın.}
    examples:
      - given: {top_bar_length: 1 m, hogging_zone: 0.845 m, effective_depth: 100 mm, bar_diameter: 10 mm, strip_length: 4 m, cover: 15 mm}
        verdict: pass
        limit: 0.965 m
      - given: {top_bar_length: 0.95 m, hogging_zone: 0.8 m, effective_depth: 150 mm, bar_diameter: 10 mm, strip_length: 4 m, cover: 15 mm}
        verdict: pass
        limit: 0.95 m
      - given: {top_bar_length: 0.9 m, hogging_zone: 0.845 m, effective_depth: 100 mm, bar_diameter: 10 mm, strip_length: 4 m, cover: 15 mm}
        verdict: fail

  strip.corner-steel:
    title: {en: Steel in a corner between simple edges, tr: Süreksiz kenarların köşesindeki donatı}
    source:
      en: Park and Gamble
      tr: Park ve Gamble
    basis: single-source
    severity: advice
    each: corner
    require: corner_reach >= 0.2 * max(lx, ly)
    why:
      en: The strips leave twisting out, but a corner that is held down does twist, and cracks at the top. The longer
        span is taken.
      tr: Şerit yöntemi burulmayı yok sayar; oysa kalkması önlenen köşe burulur ve üstten çatlar. Uzun açıklık esas alınır.
    remedy:
      en: Add top bars both ways over a fifth of the span, and state them under `strip.corner`.
      tr: Açıklığın beşte biri boyunca iki doğrultuda üst donatı ekleyin ve köşe donatısı olarak belirtin.
    examples:
      - {given: {corner_reach: 1.2 m, lx: 5 m, ly: 4 m}, verdict: pass, limit: 1 m}
      - {given: {corner_reach: 1 m, lx: 5 m, ly: 4 m}, verdict: pass}
      - {given: {corner_reach: 0 m, lx: 5 m, ly: 4 m}, verdict: warn}
