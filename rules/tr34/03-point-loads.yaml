title: {en: "Ground-bearing floors: point loads", tr: "Zemine oturan döşemeler: tekil yükler"}
systems: [ground]

quantities:
  ground_method:
    title: {en: Method for interior point loads, tr: İç bölgedeki tekil yükler için yöntem}
    input: method
    formula: '"meyerhof"'
  moment_sum:
    title: {en: Sum of the two capacities, tr: İki moment kapasitesinin toplamı}
    symbol: ΣM
    unit: kNm/m
    formula: sagging_capacity + hogging_capacity
  meyerhof_range:
    title: {en: Greatest a/l for Meyerhof's formulas, tr: Meyerhof bağıntıları için en büyük a/l}
    about:
      en: This checker's own bound. The formulas grow without limit as their denominators near zero.
      tr: Bu programın kendi sınırıdır. Paydalar sıfıra yaklaştıkça bağıntılar sınırsız büyür.
    symbol: α_max
    formula: 1 if position == "interior" else 0.75 if position == "edge" else 0.5
  radius_ratio:
    title: {en: "Size of the load, a/l", tr: "Bağıl yük yarıçapı, a/l"}
    symbol: α
    analysis: ground.meyerhof_ratio
    needs: [load_radius, stiffness_radius, meyerhof_range, foot_radius, spacing_x, spacing_y]
    per: location
    origin: derived
  wide_ratio:
    title: {en: a/l in the formula for a wide load, tr: Geniş yük bağıntısındaki a/l}
    symbol: α_w
    formula: max(radius_ratio, 0.2)
  wide_share:
    title: {en: Weight of the formula for a wide load, tr: Geniş yük bağıntısının ağırlığı}
    about:
      en: Below a/l = 0.2 the capacity is interpolated between its values at 0 and at 0.2.
      tr: "a/l = 0,2'nin altında kapasite, 0 ve 0,2'deki değerler arasında enterpolasyonla bulunur."
    symbol: η
    formula: min(radius_ratio / 0.2, 1)
  interior_load:
    title: {en: Collapse load of one interior load (Meyerhof), tr: İç bölgede tek yükün göçme yükü (Meyerhof)}
    symbol: P_u,i
    unit: kN
    formula: ((1 - wide_share) * 2 * pi + wide_share * 4 * pi / (1 - wide_ratio / 3)) * moment_sum
  edge_load:
    title: {en: Collapse load of one edge load (Meyerhof), tr: Kenarda tek yükün göçme yükü (Meyerhof)}
    symbol: P_u,e
    unit: kN
    formula: >-
      (1 - wide_share) * (pi * moment_sum / 2 + 2 * hogging_capacity)
      + wide_share * (pi * moment_sum + 4 * hogging_capacity) / (1 - 2 * wide_ratio / 3)
  corner_load:
    title: {en: Collapse load of one corner load (Meyerhof), tr: Köşede tek yükün göçme yükü (Meyerhof)}
    symbol: P_u,c
    unit: kN
    formula: ((1 - wide_share) * 2 + wide_share * 4 / (1 - wide_ratio)) * hogging_capacity
  spacing_gain:
    title: {en: Collapse load gained by spacing the loads, tr: Yük aralığının göçme yüküne katkısı}
    symbol: p_s
    unit: kN/m
    formula: 1.8 * (1 - wide_share + wide_share / (1 - wide_ratio / 2)) * moment_sum / stiffness_radius
  group_collapse_load:
    title: {en: Collapse load of an interior group (Meyerhof), tr: İç bölgede yük grubunun göçme yükü (Meyerhof)}
    about:
      en: "The least of the ways to count it: as single loads, as one group and, for four loads, as two pairs."
      tr: "Şu hesapların en küçüğü: tek tek yükler, tek grup ve dörtlü yükte iki çift."
    symbol: P_u,g
    unit: kN
    formula: >-
      min(2 * interior_load, interior_load + spacing_gain * (apart_x + apart_y)) if load_units < 4
      else min(4 * interior_load, 2 * (interior_load + spacing_gain * min(apart_x, apart_y)),
      interior_load + spacing_gain * (apart_x + apart_y))
  meyerhof_load:
    title: {en: Collapse load by Meyerhof, tr: Meyerhof'a göre göçme yükü}
    symbol: P_u,M
    unit: kN
    formula: >-
      (interior_load if load_units == 1 else group_collapse_load) if position == "interior"
      else (edge_load if load_units == 1 else min(0.5 * group_collapse_load, load_units * edge_load))
      if position == "edge" else corner_load
  losberg_covers:
    title: {en: Losberg's method covers the load, tr: Yük Losberg yönteminin kapsamında}
    formula: position == "interior" and load_units <= 2
  losberg_share:
    title: {en: "(m + m')/P by Losberg", tr: "Losberg'e göre (m + m')/P"}
    symbol: μ
    analysis: ground.losberg_share
    needs: [losberg_covers, load_radius, stiffness_radius, apart_x, apart_y, foot_radius, spacing_x, spacing_y]
    per: location
  losberg_load:
    title: {en: Collapse load by Losberg, tr: Losberg'e göre göçme yükü}
    symbol: P_u,L
    unit: kN
    formula: moment_sum / losberg_share
    shown: true
  collapse_load:
    title: {en: Collapse load, tr: Göçme yükü}
    symbol: P_u
    unit: kN
    analysis: ground.collapse_load
    needs: [meyerhof_load, losberg_load, ground_method, losberg_covers, position, load_units, foot_count]
    per: location
    shown: true

rules:
  tr34.point-load:
    title: {en: Collapse load under point loads, tr: Tekil yükler altında göçme yükü}
    source:
      en: TR34 (2000), Meyerhof or Losberg; capacities by the 4th edition
      tr: TR34 (2000), Meyerhof ya da Losberg; dayanımlar 4. baskıya göre
    basis: corroborated
    essential: true
    each: point
    require: collapse_load >= group_load
    beside: [collapse_load, losberg_load, elastic_stress, elastic_deflection, soil_pressure]
    best_case:
      with:
        collapse_load: load_units * corner_load if position == "corner" and load_units > 1 else collapse_load
      reason:
        en: There is no formula for separate loads at a corner, but each of these is too much alone.
        tr: Köşede ayrık yükler için bağıntı yok; ancak bu yüklerin her biri tek başına da fazla.
    why:
      en: The floor fails when a fan of cracks under the load is closed by a ring of cracks in the top.
      tr: Yükün altındaki ışınsal çatlaklar üst yüzde dairesel bir çatlakla kapanınca döşeme göçer.
    remedy:
      en: Deepen the slab, add mesh or fibres, enlarge the plate, or keep the load away from joints.
      tr: Kalınlığı, hasırı ya da lifi artırın, taban plakasını büyütün veya yükü derzlerden uzak tutun.
    examples:
      - {given: {collapse_load: 237.3 kN, foot_count: 1, foot_load: 120 kN}, verdict: pass}
      - {given: {collapse_load: 240 kN, foot_count: 2, stated_foot_load: 100 kN, factored: false, load_kind: permanent}, verdict: pass, limit: 240 kN}
      - {given: {collapse_load: 106 kN, foot_count: 1, foot_load: 120 kN, position: edge, load_units: 1}, verdict: fail}
