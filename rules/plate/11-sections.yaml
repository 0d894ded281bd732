title: {en: Sections of a slab of any shape, tr: Herhangi biçimdeki döşemenin kesitleri}
systems: [plate]

quantities:
  kind: {refines: true, formula: '"plate"', needs: []}
  main_direction: {refines: true, analysis: sections.main_direction, needs: [lx, ly]}
  own_moment: {refines: true, analysis: sections.own_moment, per: location}
  service_share: {refines: true, analysis: sections.service_share, needs: [dead_load, live_load, design_load, dead_factor]}
  shear_depth: {refines: true, formula: 'least(effective_depth, "span")'}
  engine_moment: {refines: true, analysis: hand_methods.plate_analysis, needs: [], per: location}
  design_shear: {refines: true, analysis: hand_methods.plate_analysis, needs: []}
  clear_span: {refines: true, analysis: hand_methods.plate_analysis, needs: []}
  continuous_ends: {refines: true, analysis: hand_methods.plate_analysis, needs: []}
  span_depth_met: {refines: true, formula: thickness >= span_depth_thickness}
  deflection_dead: {refines: true, analysis: hand_methods.plate_analysis, needs: []}
  deflection_full: {refines: true, analysis: hand_methods.plate_analysis, needs: []}
  deflection_sustained: {refines: true, analysis: hand_methods.plate_analysis, needs: []}
  creep_steel_ratio: {refines: true, analysis: hand_methods.plate_analysis, needs: []}
  span_depth_thickness: {refines: true, analysis: hand_methods.plate_analysis, needs: [span_depth_ratio]}
