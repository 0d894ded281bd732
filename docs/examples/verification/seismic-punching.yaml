# An inner column under earthquake actions. Its loads are made up, and no published source is known for it.
format: 1
name: Punching stress at a rectangular column
slabs:
  - id: S1
    type: punching
    concrete: C35
    steel: B420C
    thickness: 270 mm
    depth: 240 mm
    loads: {design: 14 kN/m2}
    column: {x: 1000 mm, y: 500 mm}
    force: 800 kN
    moments: {x: 50 kNm, y: 20 kNm}
    seismic: {force: 679.31 kN, moments: {x: 394.624 kNm, y: 65.3914 kNm}}
