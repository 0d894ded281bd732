title: {en: "Ground-bearing floors: the slab", tr: "Zemine oturan döşemeler: plak"}
systems: [ground]

quantities:
  thickness:
    title: {en: Thickness, tr: Kalınlık}
    symbol: h
    unit: mm
    input: thickness
  subgrade:
    title: {en: Modulus of subgrade reaction, tr: Yatak katsayısı}
    symbol: k
    unit: N/mm3
    input: subgrade
    shown: true
  class_modulus:
    title: {en: Elastic modulus of the concrete's class, tr: Beton sınıfının elastisite modülü}
    symbol: E_cm,0
    unit: MPa
    formula: 22 * GPa * ((fck / MPa + 8) / 10) ** 0.3
  secant_modulus:
    title: {en: Elastic modulus of the concrete, tr: Betonun elastisite modülü}
    symbol: E_cm
    unit: MPa
    input: modulus
    formula: class_modulus
    recomputable: true
    shown: true
  poisson:
    title: {en: Poisson's ratio, tr: Poisson oranı}
    symbol: ν
    input: poisson
    formula: "0.2"
  stiffness_radius:
    title: {en: Radius of relative stiffness, tr: Bağıl rijitlik yarıçapı}
    symbol: l
    unit: mm
    formula: (secant_modulus * thickness ** 3 / (12 * (1 - poisson ** 2) * subgrade)) ** 0.25
    shown: true
  characteristic:
    title: {en: Characteristic of the slab and its subgrade, tr: Plak-zemin sisteminin karakteristiği}
    symbol: λ
    unit: 1/m
    formula: (3 * subgrade / (secant_modulus * thickness ** 3)) ** 0.25
    shown: true

  ground_factor:
    title: {en: Material factor of the floor's concrete, tr: Zemin betonunun malzeme katsayısı}
    about: {en: "TR34's 1.5, unless the design states more.", tr: "Projede daha büyüğü verilmemişse TR34'ün 1,5 değeri."}
    symbol: γ_m
    formula: max(1.5, concrete_factor)
  mean_tensile_strength:
    title: {en: Mean tensile strength of the concrete, tr: Betonun ortalama çekme dayanımı}
    about: {en: Concrete above C50 counts as C50., tr: C50'nin üstündeki beton C50 sayılır.}
    symbol: f_ctm
    unit: MPa
    formula: 0.3 * MPa * (min(fck, 50 * MPa) / MPa) ** (2 / 3)
  flexural_strength:
    title: {en: Flexural strength of the concrete, tr: Betonun eğilmede çekme dayanımı}
    symbol: f_ctm,fl
    unit: MPa
    formula: mean_tensile_strength * max(1, 1.6 - thickness / m)
    shown: true
  plain_moment:
    title: {en: "Capacity of the uncracked concrete (TR34, 4th edition)", tr: "Çatlamamış betonun momenti (TR34, 4. baskı)"}
    symbol: M_un
    unit: kNm/m
    formula: flexural_strength / ground_factor * thickness ** 2 / 6

  reinforcement:
    title: {en: Reinforcement, tr: Donatı türü}
    analysis: ground.reinforcement
    origin: derived
  has_mesh:
    title: {en: There is bottom steel, tr: Alt donatı var}
    formula: reinforcement in ("mesh", "both")
  welded_area:
    title: {en: Welded mesh in the weaker direction, tr: Zayıf doğrultudaki hasır alanı}
    symbol: A_s,mesh
    unit: mm2/m
    analysis: ground.welded_area
    origin: derived
  loose_area:
    title: {en: Bars in each direction, tr: Her doğrultudaki çubuk alanı}
    symbol: A_s,bar
    unit: mm2/m
    analysis: ground.loose_area
    origin: derived
  wire_diameter:
    title: {en: Diameter of the bottom steel, tr: Alt donatı çapı}
    symbol: Ø
    unit: mm
    analysis: ground.wire_diameter
    origin: derived
  mesh_cover:
    title: {en: Clear cover under the mesh, tr: Hasırın paspayı}
    symbol: c_c
    unit: mm
    input: cover
  mesh_depth:
    title: {en: Mean effective depth of the mesh, tr: Hasırın ortalama faydalı yüksekliği}
    symbol: d_s
    unit: mm
    input: depth
    formula: thickness - mesh_cover - wire_diameter
    recomputable: true
    shown: true
  mesh_force:
    title: {en: Design force of the bottom steel, tr: Alt donatının tasarım kuvveti}
    about:
      en: No more counts than the concrete balances with its neutral axis at 0.45d.
      tr: Tarafsız eksen 0,45d'de iken betonun dengeleyebildiğinden fazlası sayılmaz.
    symbol: F_s
    unit: kN/m
    formula: >-
      min((welded_area * mesh_strength + (loose_area * fyk if loose_area > 0 else 0)) / steel_factor,
      0.36 * fck / ground_factor * mesh_depth)
  mesh_moment:
    title: {en: "Capacity of the mesh (TR34, 4th edition)", tr: "Hasırın momenti (TR34, 4. baskı)"}
    about:
      en: The lever arm is 0.95d, or less where heavy steel needs a deeper stress block.
      tr: Moment kolu 0,95d'dir; ağır donatı daha derin basınç bloğu gerektirirse azalır.
    symbol: M_p,s
    unit: kNm/m
    formula: mesh_force * min(0.95 * mesh_depth, mesh_depth - mesh_force * ground_factor / (2 * fck))
  residual_1:
    title: {en: Residual strength at an opening of 0.5 mm, tr: "0,5 mm çatlak açıklığında artık dayanım"}
    symbol: f_R1
    unit: MPa
    input: fibres.fr1
  residual_4:
    title: {en: Residual strength at an opening of 3.5 mm, tr: "3,5 mm çatlak açıklığında artık dayanım"}
    symbol: f_R4
    unit: MPa
    input: fibres.fr4
  fibre_moment:
    title: {en: "Capacity of the fibres (TR34, 4th edition)", tr: "Liflerin momenti (TR34, 4. baskı)"}
    symbol: M_p,f
    unit: kNm/m
    formula: thickness ** 2 / ground_factor * (0.29 * 0.37 * residual_4 + 0.16 * 0.45 * residual_1)
  reinforced_moment:
    title: {en: Capacity of the cracked section, tr: Çatlamış kesitin momenti}
    about:
      en: Mesh and fibres together count as the stronger of the two.
      tr: Hasır ve lif birlikteyse büyük olanı alınır.
    symbol: M_u
    unit: kNm/m
    formula: >-
      mesh_moment if reinforcement == "mesh" else fibre_moment if reinforcement == "fibres"
      else max(mesh_moment, fibre_moment) if reinforcement == "both" else 0
  stated_sagging:
    title: {en: Stated sagging capacity, tr: Verilen pozitif moment kapasitesi}
    symbol: M_p,0
    unit: kNm/m
    input: capacity.sagging

  cracking_capacity:
    title: {en: Cracking moment, tr: Çatlama momenti}
    symbol: M_cr
    unit: kNm/m
    input: capacity.cracking
    formula: plain_moment
    recomputable: true
    shown: true
  hogging_capacity:
    title: {en: Hogging capacity, tr: Negatif moment kapasitesi}
    symbol: M_n
    unit: kNm/m
    input: capacity.hogging
    formula: cracking_capacity
    recomputable: true
    shown: true
  sagging_capacity:
    title: {en: Sagging capacity, tr: Pozitif moment kapasitesi}
    symbol: M_p
    unit: kNm/m
    input: capacity.sagging
    formula: stated_sagging if reinforcement == "unstated" else reinforced_moment
    recomputable: true
    shown: true

rules:
  tr34.thickness:
    title: {en: Least thickness of a ground-bearing floor, tr: Zemine oturan döşemenin en küçük kalınlığı}
    source: TR34
    basis: unconfirmed
    governs: false
    require: thickness >= 150 * mm
    why:
      en: In a thin floor, an uneven sub-base takes away much of the depth, and the edges curl.
      tr: İnce döşemede alt temelin kot hataları kalınlığın önemli bir kısmını götürür, kenarlar kıvrılır.
    remedy: {en: Make it 150 mm or more., tr: Kalınlığı en az 150 mm yapın.}
    examples:
      - {given: {thickness: 175 mm}, verdict: pass}
      - {given: {thickness: 150 mm}, verdict: pass, limit: 150 mm}
      - {given: {thickness: 140 mm}, verdict: warn}

assumptions:
  - en: A ground-bearing floor rests fully on an elastic subgrade. Each load is checked alone, and joints transfer none of it.
    tr: Zemine oturan döşeme, elastik zemine tam oturur. Her yük tek başına denetlenir; derzler yük aktarmaz.
not_covered:
  - en: "Ground-bearing floors: different loads acting together, dowels and joints, curling, fatigue, settlement and piles."
    tr: "Zemine oturan döşemeler: farklı yüklerin birlikte etkisi, kayma donatısı ve derzler, kıvrılma, yorulma, oturma ve kazıklar."
