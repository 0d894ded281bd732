# A lecture's 9 × 9 m waffle with its published bars, once by each method. It fails: the verification page says why.
format: 1
name: A square waffle by both methods
codes: [ts500, ts498]
defaults:
  type: waffle
  concrete: C20
  steel: S420
  thickness: 300 mm
  cover: 15 mm
  support_width: 300 mm
  lx: 9.00 m
  ly: 9.00 m
  edges: {west: simple, east: simple, south: simple, north: simple}
  loads: {finishes: 1.0 kN/m2, live: 5.0 kN/m2}
  ribs: {width: 300 mm, gap: 700 mm, topping: 80 mm, infill: 0, stirrups: Ø8/250, topping_bars: Ø6/230}
  bottom: {x: 2Ø16 + 2Ø18 bent, y: 2Ø16 + 2Ø18 bent}
slabs:
  - {id: K1, method: equal-deflection}
  - {id: K2, method: coefficients}
