title: {en: Collapse load by yield lines, tr: Kırılma çizgileriyle göçme yükü}
systems: [strip]

quantities:
  has_mechanisms:
    title: {en: The panel has no opening and no line load, tr: Döşemede boşluk ve çizgisel yük yok}
    analysis: yield_line.has_mechanisms
    origin: derived
  collapse_load:
    title: {en: Collapse load by yield lines (upper bound), tr: Kırılma çizgileriyle göçme yükü (üst sınır)}
    about:
      en: The least uniform load over the mechanisms tried, from the design strength of the bars in each strip.
      tr: Her şeritteki donatının tasarım dayanımıyla, denenen mekanizmaların verdiği en küçük düzgün yayılı yük.
    symbol: p_upper
    unit: kN/m2
    analysis: yield_line.collapse_load
    needs: [has_mechanisms, lx, ly, method, simple_edges, moment_capacity, permanent_load, bend_at_restrained_edge,
      bend_at_simple_edge, strip_lower_bound, thickness, steel_area, fyd]
    shown: true
  possible_collapse_load:
    title: {en: Collapse load if every doubt falls its way, tr: Kuşkulu donatıyla birlikte göçme yükü}
    symbol: p_upper,max
    unit: kN/m2
    analysis: yield_line.possible_collapse_load
    needs: [collapse_load, possible_bars]
  collapse_margin:
    title: {en: Margin on an upper bound, tr: Üst sınır için güvenlik payı}
    symbol: γ_u
    formula: 1.1 if method == "yield-line" else 1
  by_yield_lines:
    title: {en: The bending strength is judged by yield lines, tr: Eğilme dayanımı kırılma çizgileriyle denetleniyor}
    formula: method == "yield-line" and known(collapse_load)
  neighbour_moment:
    title: {en: Moment that the neighbour needs at this edge, tr: Komşu döşemenin bu kenarda gerek duyduğu moment}
    about:
      en: That of a cantilever or of a thicker slab. No mechanism of this panel covers their load.
      tr: Konsolun ya da daha kalın döşemenin momenti. Bu döşemenin mekanizmaları onların yükünü kapsamaz.
    symbol: M_n
    unit: kNm/m
    analysis: yield_line.neighbour_moment
    needs: [cantilever_moment, own_moment, engine_moment, thickness]
    per: location
  # Every section keeps the share of the load that it has at collapse.
  design_moment:
    refines: true
    formula: max(moment_capacity * design_load / collapse_load, neighbour_moment) if by_yield_lines else engine_moment
    origin: engine
  # Where there are mechanisms, `strip.collapse-load` decides. Elsewhere the strips can prove a pass, and else the plate decides.
  needs_collapse_load:
    refines: true
    formula: known(kind) and not has_mechanisms and (layout_is_ours or leans_on_cantilever)
  least_counted_ratio:
    title: {en: Ratio below which span steel is not counted, tr: Altında açıklık donatısının sayılmadığı oran}
    symbol: r_1
    formula: "1"
  greatest_counted_ratio:
    title: {en: Ratio above which top steel is not counted, tr: Üstünde mesnet donatısının sayılmadığı oran}
    symbol: r_2
    formula: "1.5"
  least_moment_ratio:
    refines: true
    analysis: yield_line_conditions.least_ratio
    needs: [strip_layout, design_moment, by_yield_lines, least_counted_ratio, greatest_counted_ratio, collapse_margin]
    per: location
  greatest_moment_ratio:
    refines: true
    analysis: yield_line_conditions.greatest_ratio
    needs: [strip_layout, design_moment, by_yield_lines, least_counted_ratio, greatest_counted_ratio, collapse_margin]
    per: location
  hogging_zone:
    refines: true
    analysis: yield_line_conditions.hogging_zone
    needs: [strip_layout, design_moment, elastic_ratio, by_yield_lines]
    per: location

rules:
  ts500.flexure.strength:
    refines: true
    skip:
      when: by_yield_lines and not given(design_moment) and neighbour_moment <= 0
      reason:
        en: under yield lines the sections are judged together, by strip.collapse-load
        tr: kırılma çizgileri yönteminde kesitler strip.collapse-load ile birlikte denetlenir

  strip.collapse-load:
    title: {en: Collapse load, tr: Göçme yükü}
    source: Johansen
    basis: corroborated
    essential: true
    advice_when: method != "yield-line" and not has_mechanisms
    require: collapse_load >= collapse_margin * design_load
    best_case: {with: {collapse_load: possible_collapse_load}}
    beside: [design_load, strip_lower_bound, collapse_load]
    why:
      en: The slab cannot carry more than the load that turns it into a mechanism. A worse mechanism may have been
        missed, so a pass is no proof, and a design that rests on yield lines alone needs 10 % more.
      tr: Döşeme, kendisini mekanizma durumuna getiren yükten fazlasını taşıyamaz. Daha elverişsiz bir mekanizma gözden
        kaçmış olabilir; bu yüzden koşulun sağlanması kanıt değildir ve yalnız bu yönteme dayanan tasarımda %10 fazlası aranır.
    remedy:
      en: Add steel in the span or over the restrained edges, lengthen short top bars, or thicken the slab.
      tr: Açıklıkta ya da sürekli kenarlarda donatıyı artırın, kısa üst donatıyı uzatın ya da kalınlığı artırın.
    examples:
      - {given: {collapse_load: 12 kN/m2, design_load: 10 kN/m2, method: yield-line}, verdict: pass, limit: 11 kN/m2}
      - {given: {collapse_load: 10 kN/m2, design_load: 10 kN/m2, method: strip}, verdict: pass}
      - given: {collapse_load: 10.5 kN/m2, possible_collapse_load: 10.5 kN/m2, design_load: 10 kN/m2, method: yield-line}
        verdict: fail
      - given: {collapse_load: 10.5 kN/m2, possible_collapse_load: 12 kN/m2, design_load: 10 kN/m2, method: yield-line}
        verdict: unknown
