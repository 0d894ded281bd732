format: 1
name: Two panels, as a program's report leaves them
defaults:
  concrete: C30
  steel: S420
  thickness: 140 mm
  cover: 15 mm
  support_width: 250 mm
  loads: {finishes: 1.5 kN/m2, live: 2 kN/m2}
  bottom: {x: Ø8/150, y: Ø8/150}
slabs:
  - id: D1
    lx: 4.5 m
    ly: 5 m
    edges: {west: simple, east: D2, south: simple, north: simple}
    top: {west: Ø8/200, south: Ø8/200, north: Ø8/200}
    doubts: {steel: B420C, bars: [top.east]}
  - id: D2
    lx: 4.5 m
    ly: 5 m
    edges: {west: D1, east: simple, south: simple, north: simple}
    top: {east: Ø8/200, south: Ø8/200, north: Ø8/200}
    doubts: {steel: B420C, bars: [top.west]}
