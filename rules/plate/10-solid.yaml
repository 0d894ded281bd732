title: {en: Bounds on the collapse load of a solid slab, tr: Plak döşemenin göçme yükünün sınırları}
systems: [solid, strip, plate]

quantities:
  collapse_factor_lower:
    refines: true
    analysis: collapse.lower
    needs: [design_load, moment_capacity, top_reach_share, bend_at_restrained_edge, bend_at_simple_edge]
  collapse_factor_upper:
    refines: true
    analysis: collapse.upper
    needs: [design_load, moment_capacity, top_reach_share, bend_at_restrained_edge, bend_at_simple_edge]
  collapse_factor_open:
    refines: true
    analysis: collapse.undecided
    needs: [collapse_factor_lower, collapse_factor_upper]
