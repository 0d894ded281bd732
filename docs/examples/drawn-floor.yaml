format: 1
name: Two rooms and a balcony, as drawn
storeys:
  - id: "1"
    axes:
      - {id: A, line: [[0, -2], [0, 6]]}
      - {id: B, line: [[4.5, -2], [4.5, 6]]}
      - {id: C, line: [[8.5, -2], [8.5, 6]]}
      - {id: "1", line: [[-1, 0], [9.5, 0]]}
      - {id: "2", line: [[-1, 5], [9.5, 5]]}
    supports:
      # The outer beams lie inside their axes.
      - {id: K101, beam: [[0, 0.125], [8.5, 0.125]], width: 250 mm, depth: 500 mm}
      - {id: K102, beam: [[0, 4.875], [8.5, 4.875]], width: 250 mm, depth: 500 mm}
      - {id: K103, beam: [[0.125, 0], [0.125, 5]], width: 250 mm, depth: 500 mm}
      - {id: K104, beam: [[4.5, 0], [4.5, 5]], width: 300 mm, depth: 500 mm}
      - {id: P101, wall: [[8.375, 0], [8.375, 5]], width: 250 mm}
      - {id: S101, column: [0.2, 0.2], size: {x: 400 mm, y: 400 mm}}
      - {id: S102, column: [4.5, 0.2], size: {x: 500 mm, y: 400 mm}}
      - {id: S103, column: [0.2, 4.8], size: {x: 400 mm, y: 400 mm}}
      - {id: S104, column: [4.5, 4.8], size: {x: 500 mm, y: 400 mm}}
defaults:
  storey: "1"
  concrete: C30
  steel: B420C
  thickness: 150 mm
  cover: 20 mm
  loads: {finishes: 1.5 kN/m2, use: dwelling, live: 2 kN/m2}
slabs:
  - id: D101
    outline: [[0, 0], [4.5, 0], [4.5, 5], [0, 5]]
    bottom: {x: Ø10/300 + Ø10/300 bent, y: Ø10/300 + Ø10/300 bent}
    top: {K104: Ø8/300}
  - id: D102
    outline: [[4.5, 0], [8.5, 0], [8.5, 5], [4.5, 5]]
    level: -200 mm
    bottom: {x: Ø10/300 + Ø10/300 bent, y: Ø10/300 + Ø10/300 bent}
  - id: B101
    outline: [[0, -1.2], [4.5, -1.2], [4.5, 0], [0, 0]]
    loads:
      finishes: 1.5 kN/m2
      use: balcony
      live: 5 kN/m2
      line: [{from: [0, -1.15], to: [4.5, -1.15], dead: 2 kN/m}]
    top: {x: Ø8/250, y: Ø10/150}
