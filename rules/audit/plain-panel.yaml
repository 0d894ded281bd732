title: {en: Panels with small holes or local loads, tr: Küçük boşluklu ya da yerel yüklü döşemeler}
systems: [strip, plate]

quantities:
  small_hole_share:
    title: {en: Share of a panel up to which its holes are small, tr: Boşlukların küçük sayıldığı alan oranı}
    about: {en: A bound of our own., tr: Bu programın kendi sınırıdır.}
    symbol: r_h
    formula: "0.05"
  has_plain_twin:
    title: {en: Only small holes or local loads keep its own method from the panel, tr: Döşemenin kendi yöntemini yalnız küçük boşluklar ya da yerel yükler engelliyor}
    analysis: plain.has_plain_twin
    needs: [small_hole_share]
    origin: derived
  plain_utilisation:
    title: {en: Moment over capacity without the holes and the local loads, tr: Boşluklar ve yerel yükler olmadan momentin taşıma gücüne oranı}
    symbol: u_0
    analysis: plain.utilisation
    needs: [has_plain_twin, design_load, moment_capacity]

rules:
  audit.plain-panel:
    title: {en: The panel without its holes and local loads, tr: Boşlukları ve yerel yükleri olmadan döşeme}
    basis: internal
    governs: false
    applies: known(has_plain_twin) and has_plain_twin
    skip:
      when: other_method
      reason: {en: the design uses another method, tr: tasarım başka bir yöntem kullanıyor}
    require: plain_utilisation <= 1
    why:
      en: A hole or a wall does not strengthen a slab. One that fails its own method without them does not pass with
        them. Where no method is stated, the designer's is asked for.
      tr: Boşluk ya da duvar döşemeyi güçlendirmez. Bunlar olmadan kendi yöntemiyle yetmeyen döşeme bunlarla da
        uygun sayılmaz. Yöntem belirtilmemişse tasarımcının yöntemi sorulur.
    remedy: {en: "Add steel, or state the `method` of the design.", tr: "Donatıyı artırın ya da tasarımın yöntemini belirtin."}
    examples:
      - {given: {has_plain_twin: true, other_method: false, plain_utilisation: 0.8}, verdict: pass}
      - {given: {has_plain_twin: true, other_method: false, plain_utilisation: 1}, verdict: pass}
      - {given: {has_plain_twin: true, other_method: false, plain_utilisation: 1.1}, verdict: fail}
