title: {en: Live loads, tr: Hareketli yükler}
systems: [suspended]

quantities:
  least_live_load:
    title: {en: Live load for the use, tr: Kullanım amacına göre hareketli yük}
    symbol: q_min
    unit: kN/m2
    table: live_loads.load(use)
  plan_area:
    title: {en: Plan area, tr: Plan alanı}
    systems: [solid, strip, plate, joist, waffle]
    symbol: A_p
    unit: m2
    analysis: layout.plan_area
    needs: [lx, ly]
    origin: derived

rules:
  ts498.live-load:
    title: {en: Live load for the use, tr: Kullanım amacına göre hareketli yük}
    clause: "2021 Table 6, 1997 Table 7"
    basis: primary
    governs: false
    skip:
      - when: not known(use)
        reason: {en: no use is stated, tr: kullanım amacı belirtilmemiş}
      - when: not known(least_live_load)
        reason: {en: the table has no load for this use, tr: tabloda bu kullanım için yük yok}
      - when: not given(live_load)
        reason: {en: the live load was taken from the table, tr: hareketli yük tablodan alındı}
    require: live_load >= least_live_load
    why:
      en: Each use has its own crowding and contents. A floor designed for a lighter use is overloaded in ordinary service.
      tr: Her kullanımın insan ve eşya yoğunluğu farklıdır. Daha hafif bir kullanıma göre tasarlanan döşeme olağan kullanımda aşırı yüklenir.
    remedy:
      en: Raise the live load to the table's, and design the slab for it.
      tr: Hareketli yükü tablodaki değere çıkarın ve döşemeyi buna göre hesaplayın.
    examples:
      - {given: {use: dwelling, live_load: 3.5 kN/m2}, verdict: pass, limit: 2 kN/m2}
      - {given: {use: balcony, live_load: 5 kN/m2}, verdict: pass, limit: 5 kN/m2}
      - {given: {use: classroom, live_load: 2 kN/m2}, verdict: fail, limit: 3.5 kN/m2}
      - {given: {use: classroom}, verdict: skip}

  ts498.large-balcony:
    title: {en: Live load on a large balcony, tr: Büyük balkonda hareketli yük}
    systems: [solid, strip, plate, joist, waffle]
    clause: "2021 Table 6"
    basis: primary
    severity: advice
    applies: known(use) and use == "balcony" and plan_area > 10 * m2
    require: live_load >= (5 + 0.35 * (plan_area / m2 - 10)) * kN / m2
    why:
      en: The table adds load for area beyond 10 m². Its wording can be read in more than one way, so this is advice.
      tr: Tablo 10 m²'yi aşan alan için yükü artırır. İfade birden çok biçimde okunabildiği için bu bir öneridir.
    remedy:
      en: Raise the live load, or record the reading that the design follows.
      tr: Hareketli yükü artırın ya da tasarımın dayandığı yorumu belirtin.
    examples:
      - {given: {use: balcony, plan_area: 12 m2, live_load: 6 kN/m2}, verdict: pass, limit: 5.7 kN/m2}
      - {given: {use: balcony, plan_area: 12 m2, live_load: 5.7 kN/m2}, verdict: pass}
      - {given: {use: balcony, plan_area: 12 m2, live_load: 5 kN/m2}, verdict: warn}
