title: {en: The collapse load of a plain panel, tr: Düzenli döşemenin göçme yükü}
systems: [solid, strip]

quantities:
  collapse_load_counts: {refines: true, analysis: collapse.counts, needs: [needs_collapse_load]}
  collapse_factor_upper:
    refines: true
    analysis: collapse.upper
    needs: [design_load, bars_load, top_reach_share, bend_at_restrained_edge, bend_at_simple_edge]
