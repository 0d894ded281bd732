# A warehouse floor with stated moment capacities. Its loads are made up, and no published source is known for it. It fails at the edge.
format: 1
name: Warehouse floor with stated capacities
slabs:
  - id: G1
    type: ground
    concrete: C32/40
    thickness: 175 mm
    modulus: 33346 MPa
    poisson: 0.2
    subgrade: 0.05 N/mm3
    capacity: {sagging: 11.72 kNm/m, hogging: 14.66 kNm/m, cracking: 14.66 kNm/m}
    point_loads:
      - {id: rack, design: 120 kN, plate: {x: 100 mm, y: 100 mm}, position: interior}
      - {id: rack-at-edge, design: 120 kN, plate: {x: 100 mm, y: 100 mm}, position: edge}
    line_loads:
      - {id: wall, design: 30 kN/m}
    area_loads:
      - {id: pallets, design: 60 kN/m2}
