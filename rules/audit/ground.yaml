title: {en: Stated capacities of a ground-bearing floor, tr: Zemine oturan döşemenin verilen kapasiteleri}
systems: [ground]

quantities:
  capacity_excess:
    title: {en: Greatest stated capacity over the computed one, tr: Verilen kapasitenin hesaplanana en büyük oranı}
    symbol: r_M
    formula: >-
      max(max(cracking_capacity, hogging_capacity) / plain_moment,
      0 if reinforcement == "unstated" else sagging_capacity / max(reinforced_moment, 0.01 * plain_moment))
  modulus_confirmed:
    title: {en: The unusual modulus is confirmed, tr: Olağandışı elastisite modülü doğrulandı}
    input: confirmed.modulus

rules:
  audit.ground-modulus:
    title: {en: A modulus that is plausible, tr: Elastisite modülünün makul olması}
    basis: internal
    governs: false
    applies: given(secant_modulus) and known(class_modulus)
    skip:
      when: modulus_confirmed
      reason: {en: the value is confirmed, tr: değer doğrulandı}
    require: secant_modulus >= 0.7 * class_modulus
    why:
      en: A softer slab bends less under the same load, so a low modulus raises every capacity. The aggregate can
        account for about 30 %.
      tr: Daha yumuşak döşemede aynı yük daha küçük moment doğurur; bu yüzden düşük modül bütün kapasiteleri artırır.
        Agrega türü yaklaşık %30'luk farkı açıklayabilir.
    remedy: {en: "Correct the modulus, or leave it out so that it is computed.", tr: Modülü düzeltin ya da hesaplanması için silin.}
    examples:
      - {given: {secant_modulus: 30 GPa, class_modulus: 33 GPa}, verdict: pass}
      - {given: {secant_modulus: 21 GPa, class_modulus: 30 GPa}, verdict: pass}
      - {given: {secant_modulus: 10 GPa, class_modulus: 33 GPa}, verdict: unknown}
      - {given: {secant_modulus: 10 GPa, class_modulus: 33 GPa, modulus_confirmed: false}, verdict: fail}

  audit.depth:
    title: {en: Stated effective depth, tr: Belirtilen faydalı yükseklik}
    basis: internal
    governs: false
    applies: has_mesh and given(mesh_depth)
    require: mesh_depth <= thickness - (mesh_cover if known(mesh_cover) else 15 * mm) - wire_diameter / 2
    why:
      en: A depth that the thickness, cover and wires cannot give overstates bending and punching alike. Without a stated
        cover, the least that any slab may have is taken.
      tr: Kalınlık, paspayı ve tel çapının vermediği bir faydalı yükseklik eğilme ve zımbalama dayanımını büyük gösterir.
        Paspayı belirtilmemişse herhangi bir döşemede izin verilen en küçük değer alınır.
    remedy:
      en: Correct the depth, or leave it out so that it is computed.
      tr: Faydalı yüksekliği düzeltin ya da hesaplanması için boş bırakın.
    examples:
      - {given: {has_mesh: true, mesh_depth: 150 mm, thickness: 200 mm, mesh_cover: 40 mm, wire_diameter: 6 mm}, verdict: pass, limit: 157 mm}
      - {given: {has_mesh: true, mesh_depth: 182 mm, thickness: 200 mm, wire_diameter: 6 mm}, verdict: pass}
      - {given: {has_mesh: true, mesh_depth: 192 mm, thickness: 200 mm, wire_diameter: 6 mm}, verdict: fail}

  audit.ground-capacity:
    title: {en: Stated capacities against computed ones, tr: Verilen kapasitelerin hesaplananlarla karşılaştırılması}
    basis: internal
    severity: advice
    governs: false
    applies: given(cracking_capacity) or given(hogging_capacity) or given(sagging_capacity)
    require: capacity_excess <= 1.02
    why:
      en: Every check of the floor rests on its capacities. A stated one should not exceed what the section gives.
      tr: Döşemenin bütün denetimleri kapasitelere dayanır. Verilen değer, kesitin sağladığını aşmamalıdır.
    remedy:
      en: Justify the stated capacities, or leave them out to have them computed.
      tr: Verilen kapasiteleri gerekçelendirin ya da hesaplanmaları için silin.
    examples:
      - {given: {reinforcement: unstated, cracking_capacity: 10 kNm/m, plain_moment: 12 kNm/m}, verdict: pass}
      - {given: {reinforcement: unstated, cracking_capacity: 10.2 kNm/m, plain_moment: 10 kNm/m}, verdict: pass, actual: 1.02}
      - {given: {reinforcement: fibres, sagging_capacity: 9 kNm/m, fibre_moment: 6 kNm/m, plain_moment: 10 kNm/m}, verdict: warn}
