title: {en: Flights and ramps, tr: Merdiven kolları ve rampalar}
systems: [solid, strip, plate]

quantities:
  vertical_thickness:
    title: {en: Mean depth of concrete over the plan, tr: Plandaki ortalama beton yüksekliği}
    about:
      en: The thickness over the cosine of the slope, and half a riser where there are steps.
      tr: Kalınlığın eğim açısının kosinüsüne bölümü; basamak varsa buna yarım rıht eklenir.
    symbol: h_v
    unit: mm
    analysis: layout.vertical_thickness
    needs: [thickness]
    origin: derived
  self_weight:
    refines: true
    formula: concrete_weight * vertical_thickness if known(vertical_thickness) else concrete_weight * thickness
