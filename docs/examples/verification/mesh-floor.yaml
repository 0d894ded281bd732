# A floor with 193 mm² of mesh a metre at a depth of 93 mm. Its loads are made up, and no published source is known for it.
format: 1
name: Floor with bottom mesh
slabs:
  - id: G1
    type: ground
    concrete: C25/30
    steel: B500C
    thickness: 150 mm
    subgrade: 0.03 N/mm3
    mesh: Ø7/200
    cover: 50 mm
    point_loads:
      - {id: rack, design: 60 kN, plate: {x: 100 mm, y: 100 mm}, position: interior}
