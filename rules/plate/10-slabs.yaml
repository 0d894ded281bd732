title: {en: The collapse load, tr: Göçme yükü}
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
  collapse_load_counts:
    title: {en: The slab's collapse load is checked, tr: Döşemenin göçme yükü denetlenir}
    about:
      en: Where no hand method describes it, where its moments are stated, and where it leans on a cantilever.
      tr: Hiçbir el yöntemi kapsamıyorsa, momentleri belirtilmişse ya da bir konsola yaslanıyorsa.
    formula: needs_plate
    origin: derived
  collapse_factor_lower:
    title: {en: Multiple of the design loads that the slab surely carries, tr: Tasarım yüklerinin döşemenin kesinlikle taşıdığı katı}
    about:
      en: Moments in equilibrium with that load exist which are nowhere beyond the bars. Bars in doubt are left out.
      tr: Bu yükle dengede olan ve hiçbir yerde donatıyı aşmayan momentler vardır. Kuşkulu donatı sayılmaz.
    symbol: λ_lower
    analysis: hand_methods.no_plate
    shown: true
  collapse_factor_upper:
    title: {en: Multiple of the design loads that the slab surely does not carry, tr: Tasarım yüklerinin döşemenin kesinlikle taşımadığı katı}
    about:
      en: That load drives a mechanism, between the supports' faces and with every doubt in the design's favour.
      tr: Bu yük, mesnet yüzleri arasında ve bütün kuşkular proje lehine alındığında bir mekanizmayı harekete geçirir.
    symbol: λ_upper
    analysis: hand_methods.no_plate
    shown: true
  collapse_factor:
    title: {en: The bound on the collapse load that decides, tr: Göçme yükünün belirleyici sınırı}
    about:
      en: The lower bound if it reaches 1, the upper bound if it is under 1, and otherwise unknown.
      tr: Alt sınır 1'e ulaşıyorsa alt sınır, üst sınır 1'den küçükse üst sınır; değilse bilinmez.
    symbol: λ
    formula: >
      collapse_factor_lower if known(collapse_factor_lower) and collapse_factor_lower >= 1
      else collapse_factor_upper if known(collapse_factor_upper) and collapse_factor_upper < 1
      else collapse_factor_open
  collapse_factor_open:
    title: {en: Collapse load that neither bound decides, tr: İki sınırın da belirleyemediği göçme yükü}
    symbol: λ_open
    analysis: hand_methods.no_plate
  bend_at_restrained_edge:
    title: {en: Share of the span at which bars are bent up by a restrained edge, tr: Sürekli kenarda pilye büküm yerinin açıklığa oranı}
    symbol: λ_c
    formula: 1 / 5
  bend_at_simple_edge:
    title: {en: Share of the span at which bars are bent up by a simple edge, tr: Süreksiz kenarda pilye büküm yerinin açıklığa oranı}
    about:
      en: Top bars of no stated length over a simple edge also reach this far.
      tr: Süreksiz kenardaki, boyu belirtilmemiş üst donatı da buraya kadar uzanır.
    symbol: λ_s
    formula: 1 / 7

rules:
  plate.collapse-load:
    title: {en: Collapse load, tr: Göçme yükü}
    basis: internal
    essential: true
    applies: collapse_load_counts
    require: collapse_factor >= 1
    why:
      en: The code's coefficients hold for rectangles on whole supports, and stated moments may be wrong. Whatever the
        shape and the analysis, the bars must hold up the load.
      tr: Yönetmelik katsayıları kenarları boydan boya mesnetli dikdörtgenler içindir; belirtilen momentler de yanlış olabilir.
        Biçim ve çözüm ne olursa olsun donatı yükü taşımalıdır.
    remedy:
      en: Add bars across the yield lines, thicken the slab, or add a support.
      tr: Kırılma çizgilerini kesen donatıyı artırın, döşemeyi kalınlaştırın ya da mesnet ekleyin.
    examples:
      - {given: {collapse_load_counts: true, collapse_factor_lower: 1.2}, verdict: pass}
      - {given: {collapse_load_counts: true, collapse_factor_lower: 1}, verdict: pass}
      - {given: {collapse_load_counts: true, collapse_factor_lower: 0.9, collapse_factor_upper: 1.1}, verdict: unknown}
      - {given: {collapse_load_counts: true, collapse_factor_lower: 0.8, collapse_factor_upper: 0.9}, verdict: fail, actual: 0.9}
