title: {en: Slabs that no hand method describes, tr: El yöntemlerinin kapsamadığı döşemeler}
systems: [suspended]

quantities:
  needs_plate:
    title: {en: No hand method describes the slab, tr: Döşemeyi hiçbir el yöntemi kapsamıyor}
    about:
      en: It is no rectangle, joins another slab with no beam, is supported along part of a side or on a column, is a
        flight with its landings, or has point loads or an irregular hole.
      tr: Dikdörtgen değildir, başka bir döşemeye kirişsiz bitişir, bir kenarının bir bölümünden ya da kolondan
        mesnetlidir, sahanlıklı bir merdiven koludur ya da tekil yükü veya düzensiz boşluğu vardır.
    analysis: hand_methods.needs_plate
    origin: derived
  collapse_factor_lower:
    title: {en: Multiple of the design loads that the slab surely carries, tr: Tasarım yüklerinin döşemenin kesinlikle taşıdığı katı}
    about:
      en: It needs a plate analysis, which slabcheck does not have, so it is unknown.
      tr: Plak çözümü gerektirir; slabcheck bu çözümü yapmadığı için bilinmez.
    symbol: λ_lower
    analysis: hand_methods.plate_analysis

rules:
  plate.collapse-load:
    title: {en: Collapse load of a slab of any shape, tr: Herhangi biçimdeki döşemenin göçme yükü}
    basis: internal
    essential: true
    applies: needs_plate
    require: collapse_factor_lower >= 1
    why:
      en: The code's coefficients hold for rectangles on whole supports. On any other slab they can be far too low.
      tr: Yönetmelik katsayıları, kenarları boydan boya mesnetli dikdörtgenler içindir. Başka döşemede çok küçük kalabilir.
    remedy:
      en: Check the designer's plate analysis by other means.
      tr: Tasarımcının plak çözümünü başka bir yolla denetleyin.
    examples:
      - {given: {needs_plate: true, collapse_factor_lower: 1.2}, verdict: pass}
      - {given: {needs_plate: true, collapse_factor_lower: 1}, verdict: pass}
      - {given: {needs_plate: true, collapse_factor_lower: 0.9}, verdict: fail}
