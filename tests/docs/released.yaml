# Written by tests/docs/released.py at a release. Never take from it.
engine:
  checker.engine: {OutOfRange: null}
  checker.engine.beams: {PointLoad: position permanent variable, PointLoad.position: null, PointLoad.permanent: null,
    PointLoad.variable: null, Span: length stiffness permanent variable points=, Span.length: null, Span.stiffness: null,
    Span.permanent: null, Span.variable: null, Span.points: null, End: fixed least= most=, End.fixed: null, End.least: null,
    End.most: null, Envelope: supports sagging midspan_hogging shears uplift, Envelope.supports: null, Envelope.sagging: null,
    Envelope.midspan_hogging: null, Envelope.shears: null, Envelope.uplift: null, envelope: spans left right, all_loaded: spans
      left right, end_shears: span left_moment right_moment}
  checker.engine.cantilevers: {root_forces: length load points=}
  checker.engine.cracking: {centroid_depth: depth web flange flange_depth, gross_inertia: depth web flange flange_depth,
    neutral_axis: steel depth modular_ratio web flange flange_depth, cracked_inertia: steel depth modular_ratio
      web flange flange_depth, steel_stress: moment steel depth modular_ratio flange web= flange_depth=, effective_inertia: moment
      cracking_moment gross cracked}
  checker.engine.deflection: {LoadedSpan: length left right load points=, LoadedSpan.length: null, LoadedSpan.left: null,
    LoadedSpan.right: null, LoadedSpan.load: null, LoadedSpan.points: null, through_moments: length left midspan
      right, moment_at: span x, greatest_moment: span, sag_at: span x, furthest_point: span, less: span other times,
    span_inertia: midspan restrained_ends, tip_sag: length load points=, root_rotation: moment length load far_end_fixed}
  checker.engine.elements: {Element: kind cell size rests_on, Element.kind: null, Element.cell: null, Element.size: null,
    Element.rests_on: null, Element.area: null, Field: plan load supports, Field.plan: null, Field.load: null, Field.supports: null,
    Field.support: self cell way end, Field.reach: self cell way end, Field.span: self cell way, Field.edge_support: self
      cell way end, Field.edge_span: self cell way side, Field.corner: self cell way end side, Field.elements: null,
    Field.reactions: null, Field.shear: null, moment_sum: kind load length, zero_shear: load span near far, concentrate: mean
      factor, hogging_length: length ratio, proposed_supports: plan fixed load ratio, solve: plan load supports}
  checker.engine.elements_plan: {Cell: null, Node: null, Line: way start, Line.way: null, Line.start: null, step: cell
      way by, beyond: cell way end, line_at: cell way end, node_at: cell way end side, Plan: spans cells, Plan.spans: null,
    Plan.cells: null, Plan.length: self cell way, Plan.area: null, Plan.wall: self cell way end, Plan.corridor: self
      cell way, Plan.around: self node, Plan.props: self node, Plan.points: null, Plan.propped: self line, Plan.rows: self
      way, Plan.along_wall: self cell way side, Plan.in_one_piece: null}
  checker.engine.errors: {OutOfRange: reason}
  checker.engine.flat: {Coefficients: inner_support inner_span end_outer end_span end_inner transfer transfer_live,
    Coefficients.inner_support: null, Coefficients.inner_span: null, Coefficients.end_outer: null, Coefficients.end_span: null,
    Coefficients.end_inner: null, Coefficients.transfer: null, Coefficients.transfer_live: null, SpanMoments: clear_span
      static faces sagging drop_edges midspan_hogging, SpanMoments.clear_span: null, SpanMoments.static: null, SpanMoments.faces: null,
    SpanMoments.sagging: null, SpanMoments.drop_edges: null, SpanMoments.midspan_hogging: null, Joint: reaction
      tributary transfers, Joint.reaction: null, Joint.tributary: null, Joint.transfers: null, Joint.moment: self
      centroid, LineActions: spans joints overhangs, LineActions.spans: null, LineActions.joints: null, LineActions.overhangs: null,
    Actions: null, static_moment: load width clear_span, by_coefficients: line permanent variable least_clear shares,
    by_frame: line permanent variable least_clear thickness storey above, analyse: grid method, joints_at: actions
      at, column_force: grid actions at thickness weight}
  checker.engine.flat_grid: {Column: outline head capital_depth= drop= drop_depth= offset= openings=, Column.outline: null,
    Column.head: null, Column.capital_depth: null, Column.drop: null, Column.drop_depth: null, Column.offset: null,
    Column.openings: null, Support: head inertia capital_depth drop drop_depth panels, Support.head: null, Support.inertia: null,
    Support.capital_depth: null, Support.drop: null, Support.drop_depth: null, Support.panels: null, Bay: length
      widths panels, Bay.length: null, Bay.widths: null, Bay.panels: null, Bay.width: null, Line: bays supports
      overhangs beams, Line.bays: null, Line.supports: null, Line.overhangs: null, Line.beams: null, Line.clear_span: self
      bay, Conditions: spans side_ratio span_step offset overhang, Conditions.spans: null, Conditions.side_ratio: null,
    Conditions.span_step: null, Conditions.offset: null, Conditions.overhang: null, square_sides: outline, Grid: spans
      columns overhangs= beams=, Grid.edges: self at, Grid.openings_around: self at, Grid.conditions: self, Grid.head_thickness: self}
  checker.engine.flat_strips: {Kind: null, Strip: null, Shares: width span inner_support outer_support outer_support_with_beam,
    Shares.width: null, Shares.span: null, Shares.inner_support: null, Shares.outer_support: null, Shares.outer_support_with_beam: null,
    StripMoment: kind number strip moment width, StripMoment.kind: null, StripMoment.number: null, StripMoment.strip: null,
    StripMoment.moment: null, StripMoment.width: null, column_strip: bay share, strip_widths: bay share, added_depth: line
      number share, strip_moments: line actions shares, width_lost: grid k n section share}
  checker.engine.frame: {Pair: null, Piece: null, Member: pieces permanent variable, Member.pieces: null, Member.permanent: null,
    Member.variable: null, Member.length: null, Overhang: length= permanent= variable=, Overhang.length: null, Overhang.permanent: null,
    Overhang.variable: null, Case: loads ends reactions transfers, Case.loads: null, Case.ends: null, Case.reactions: null,
    Case.transfers: null, Frame: lengths cases, Frame.lengths: null, Frame.cases: null, Frame.moments: self span
      x, Frame.hogging: self span x, Frame.sagging: self span, extremes: effects, end_stiffness: pieces, torsion_constant: '*rectangles',
    equivalent_column: columns torsion width transverse_spans, column_stiffness: inertia height rigid_near rigid_far,
    solve: members springs left right}
  checker.engine.ground: {strip_moment: characteristic start end at, strips_sagging: characteristic width aisle,
    strips_hogging: characteristic width aisle, neighbours_moment: x y radius poisson, neighbours_deflection: x
      y radius, perimeter: x y radius offset position, perimeter_per_foot: x y radius offset position spacing_x
      spacing_y}
  checker.engine.ground_losberg: {Mechanism: crack moment, Mechanism.crack: null, Mechanism.moment: null, single: radius
      peak base, twin: radius spacing peak base}
  checker.engine.moment_curvature: {Concrete: strength peak_strain= softening=, Concrete.strength: null, Concrete.peak_strain: null,
    Concrete.softening: null, Concrete.integrals: self strain, Section: width height layers concrete steel_strength
      steel_modulus, Section.width: null, Section.height: null, Section.layers: null, Section.concrete: null, Section.steel_strength: null,
    Section.steel_modulus: null, State: top_strain neutral_axis moment, State.top_strain: null, State.neutral_axis: null,
    State.moment: null, State.curvature: null, at_strain: section top_strain axial=, curve: section crushing_strain
      axial= points=, first_yield: section crushing_strain axial=, ductility: section crushing_strain axial=, yield_curvature: area
      depth width fc fy steel_modulus crushing_strain, ultimate_curvature: area depth width fc fy steel_modulus
      crushing_strain}
  checker.engine.punching: {Form: null, Transfer: slope round, Transfer.slope: null, Transfer.round: null, Eccentricity: share
      inner round least_aspect, Eccentricity.share: null, Eccentricity.inner: null, Eccentricity.round: null, Eccentricity.least_aspect: null,
    net_force: perimeter force load, shear_stress: perimeter force moments transfer, moment_factor: perimeter force
      load moments factors transfer}
  checker.engine.punching_perimeter: {Pair: null, Segment: null, Sides: null, NO_EDGES: null, Outline: x y round=,
    Outline.x: null, Outline.y: null, Outline.round: null, Opening: outline centre, Opening.outline: null, Opening.centre: null,
    Perimeter: length depth area sides centroid reach inertia polar closed round lost, Perimeter.length: null, Perimeter.depth: null,
    Perimeter.area: null, Perimeter.sides: null, Perimeter.centroid: null, Perimeter.reach: null, Perimeter.inertia: null,
    Perimeter.polar: null, Perimeter.closed: null, Perimeter.round: null, Perimeter.lost: null, gap: outline opening,
    covers: outer inner, effective_capital: column capital depth, perimeter: loaded depth distance side_limit edges=
      openings= opening_reach= beyond=}
  checker.engine.ribs: {equal_deflection_share: span fixed_ends cross_span cross_fixed_ends, band_moment: moment
      reaction width, hogging_at: distance span near_moment far_moment load}
  checker.engine.sections: {moment_capacity: area depth width fcd fyd k1 block crushing_strain steel_modulus web_width=
      flange=, steel_needed: moment depth width fcd fyd k1 block crushing_strain steel_modulus web_width= flange=}
  checker.engine.strip_layouts: {zero_shear_share: ratio, averaging_factor: first second, stepped: panel ratio,
    diagonal: panel ratio load, proposed: start band_width lines= only=}
  checker.engine.strip_plan: {OTHER: null, ENDS: null, NEAR: null, Support: null, Rect: x y, Rect.x: null, Rect.y: null,
    Rect.along: self direction, Rect.holds: self x y, Rect.overlaps: self other, rect: direction along across, within: position
      extent, middle: extent, Region: name area share_x share_y strips=, Region.name: null, Region.area: null, Region.share_x: null,
    Region.share_y: null, Region.strips: null, Region.share: self direction, Band: name direction area rests_on=
      bearing=, Band.name: null, Band.direction: null, Band.area: null, Band.rests_on: null, Band.bearing: null,
    Band.along: null, Band.across: null, Line: direction position force, Line.direction: null, Line.position: null,
    Line.force: null, Panel: lx ly supports openings=, Panel.lx: null, Panel.ly: null, Panel.supports: null, Panel.openings: null,
    Panel.area: null, Panel.length: self direction, Layout: panel regions bands= ratio= cantilever_share=, Layout.panel: null,
    Layout.regions: null, Layout.bands: null, Layout.ratio: null, Layout.cantilever_share: null, Fault: kind names
      area= direction=, Fault.kind: null, Fault.names: null, Fault.area: null, Fault.direction: null, Solution: layout
      spans faults=, Solution.layout: null, Solution.spans: null, Solution.faults: null, Solution.reaction: self
      side}
  checker.engine.strip_spans: {Pair: null, Load: start end force, Load.start: null, Load.end: null, Load.force: null,
    End: kind name=, End.kind: null, End.name: null, Span: direction name along across ends loads is_band= hogging=,
    Span.direction: null, Span.name: null, Span.along: null, Span.across: null, Span.ends: null, Span.loads: null,
    Span.is_band: null, Span.hogging: null, Span.length: null, Span.width: null, Span.edge_to_edge: null, Span.is_cantilever: null,
    Span.reactions: null, Span.sagging: null, Span.cantilever_moment: self end, Span.peak: self, Span.hogging_zone: self
      end, held: span ratio cantilever_share, by_ratio: span ratio, with_hogging: span first second, carried_factor: span
      sagging hogging}
  checker.engine.strips: {solve: layout load lines= adjust=, whole_load: layout load lines=, load_factor: solution
      strength}
  checker.engine.yield_lines: {Values: null, Collapse: load pattern without_fans, Collapse.load: null, Collapse.pattern: null,
    Collapse.without_fans: null, collapse: panel}
  checker.engine.yield_lines_mechanisms: {SIDES: null, CORNERS: null, Outline: lines hinges, Outline.lines: null,
    Outline.hinges: null, Roof: outline runs, Roof.outline: null, Roof.runs: null, outline: panel lines, roof: moving
      lean west_share south_share, roof_terms: panel shape, fan_terms: panel shape corner apex spread bulge, tip_terms: panel
      x_share y_share}
  checker.engine.yield_lines_panel: {Point: null, Patch: x0 x1 y0 y1 moment, Patch.x0: null, Patch.x1: null, Patch.y0: null,
    Patch.y1: null, Patch.moment: null, Face: x= y=, Face.x: null, Face.y: null, Face.work: self start end turn_x
      turn_y, Panel: lx ly supports bottom top, Panel.lx: null, Panel.ly: null, Panel.supports: null, Panel.bottom: null,
    Panel.top: null, uniform: lx ly moment_x moment_y}
quantities:
  solid: {concrete: '', fck: MPa, concrete_factor: '', fcd: MPa, fctd: MPa, k1: '', block_factor: '', crushing_strain: '',
    steel: '', fyk: MPa, plain_bars: '', mesh_strength: MPa, steel_factor: '', steel_modulus: MPa, thickness: mm,
    concrete_weight: kN/m3, self_weight: kN/m2, finishes: kN/m2, dead_load: kN/m2, use: '', live_load: kN/m2, dead_factor: '',
    live_factor: '', factored_load: kN/m2, design_load: kN/m2, permanent_load: kN/m2, live_to_dead: '', lx: m, ly: m,
    side_ratio: '', two_way_ratio_limit: '', kind: '', main_direction: '', span: m, clear_span: m, simple_edges: '',
    least_restraint_share: '', edge_is_simple: '', continuous_ends: '', direction: '', load_width: '', bending_stiffness: mm3,
    cantilever_moment: kNm/m, cantilever_shear: kN/m, own_moment: kNm/m, balance_threshold: '', balanced_share: '',
    engine_moment: kNm/m, design_shear: kN/m, bars: '', possible_bars: '', inner_layer: '', bar_inset: mm, cover: mm,
    cover_to_centre: mm, against_soil: '', min_cover: mm, top_steel: '', width: '', steel_area: mm2/m, bar_diameter: mm,
    bar_spacing: mm, bar_gap: mm, bar_strength: MPa, fyd: MPa, effective_depth: mm, steel_ratio: '', balanced_ratio: '',
    max_steel_ratio: '', design_moment: kNm/m, stated_rounding: kNm/m, moment_capacity: kNm/m, steel_for_moment: mm2/m,
    anchorage_length: mm, basic_anchorage: mm, bar_anchorage: mm, min_anchorage: mm, least_span_ratio: '', greatest_live_to_dead: '',
    end_span_divisor: '', inner_span_divisor: '', two_span_support_divisor: '', first_support_divisor: '', inner_support_divisor: '',
    support_relief_divisor: '', greatest_support_width: mm, reduced_support_divisor: '', beam_unit_moment: kNm/m,
    simple_end_moment: kNm/m, least_span_moment: kNm/m, beam_moment: kNm/m, midspan_hogging: kNm/m, beam_shear: kN/m,
    short_clear_span: m, simple_short_edges: '', simple_long_edges: '', simple_edge_count: '', support_case: '',
    short_span_coefficient: '', short_support_coefficient: '', long_span_coefficient: '', long_support_coefficient: '',
    span_coefficient: '', moment_coefficient: '', panel_load: kN/m2, panel_unit_moment: kNm/m, panel_moment: kNm/m,
    two_way_moment: kNm/m, panel_shear: kN/m, dynamic_load: '', concentrated_load: '', carries_vehicles: '', heavy_duty: '',
    absolute_min_thickness: mm, shear_depth: mm, shear_resistance: kN/m, spans_two_ways: '', continuous_share: '',
    two_way_min_thickness: mm, two_way_min_ratio: '', total_steel_ratio: '', min_total_ratio: '', two_way_max_spacing: mm,
    one_way_min_thickness: mm, one_way_min_ratio: '', one_way_max_spacing: mm, steel_needed: mm2/m, main_steel_needed: mm2/m,
    distribution_area: mm2/m, distribution_spacing: mm, least_edge_steel: mm2/m, straight_area: mm2/m, concrete_modulus: MPa,
    modular_ratio: '', service_share: '', service_thickness: mm, gross_inertia: mm4/m, crack_fibre: mm, cracking_moment: kNm/m,
    cracked_inertia: mm4/m, partitions: '', roof: '', sustained_share: '', span_depth_row: '', span_depth_support: '',
    span_depth_ratio: '', span_depth_irregular: mm, span_depth_thickness: mm, span_depth_met: '', deflection_exempt: '',
    deflection_on_clear_span: '', deflection_dead: mm, deflection_full: mm, deflection_sustained: mm, deflection_live: mm,
    creep_steel_ratio: '', creep_factor: '', deflection_long_term: mm, deflection_span: m, deflection_live_limit: mm,
    deflection_partition_limit: mm, deflection_partitions_govern: '', deflection: mm, deflection_limit: mm, deflection_has_back_span: '',
    deflection_root_live: mm, deflection_root_sustained: mm, deflection_turned_live: mm, deflection_turned_long_term: mm,
    deflection_turned_partitions_govern: '', deflection_turned: mm, deflection_turned_limit: mm, exposure: '', crack_width_limit: mm,
    service_stress: MPa, bar_centre: mm, area_per_bar: mm2, crack_width: mm, least_live_load: kN/m2, plan_area: m2,
    plastic_design: '', method: '', ductile_ratio: '', yield_curvature: 1/m, ultimate_curvature: 1/m, curvature_ductility: '',
    stated_moment: kNm/m, stated_depth: mm, deepest_inset: mm, deepest_known_inset: mm, audit_cover: mm, available_depth: mm,
    edge_support: '', crossing_top_area: mm2/m}
  strip: {concrete: '', fck: MPa, concrete_factor: '', fcd: MPa, fctd: MPa, k1: '', block_factor: '', crushing_strain: '',
    steel: '', fyk: MPa, plain_bars: '', mesh_strength: MPa, steel_factor: '', steel_modulus: MPa, thickness: mm,
    concrete_weight: kN/m3, self_weight: kN/m2, finishes: kN/m2, dead_load: kN/m2, use: '', live_load: kN/m2, dead_factor: '',
    live_factor: '', factored_load: kN/m2, design_load: kN/m2, permanent_load: kN/m2, live_to_dead: '', lx: m, ly: m,
    side_ratio: '', two_way_ratio_limit: '', kind: '', main_direction: '', span: m, clear_span: m, simple_edges: '',
    least_restraint_share: '', edge_is_simple: '', continuous_ends: '', direction: '', load_width: '', bending_stiffness: mm3,
    cantilever_moment: kNm/m, cantilever_shear: kN/m, own_moment: kNm/m, balance_threshold: '', balanced_share: '',
    engine_moment: kNm/m, design_shear: kN/m, bars: '', possible_bars: '', inner_layer: '', bar_inset: mm, cover: mm,
    cover_to_centre: mm, against_soil: '', min_cover: mm, top_steel: '', width: '', steel_area: mm2/m, bar_diameter: mm,
    bar_spacing: mm, bar_gap: mm, bar_strength: MPa, fyd: MPa, effective_depth: mm, steel_ratio: '', balanced_ratio: '',
    max_steel_ratio: '', design_moment: kNm/m, stated_rounding: kNm/m, moment_capacity: kNm/m, steel_for_moment: mm2/m,
    anchorage_length: mm, basic_anchorage: mm, bar_anchorage: mm, min_anchorage: mm, least_span_ratio: '', greatest_live_to_dead: '',
    end_span_divisor: '', inner_span_divisor: '', two_span_support_divisor: '', first_support_divisor: '', inner_support_divisor: '',
    support_relief_divisor: '', greatest_support_width: mm, reduced_support_divisor: '', beam_unit_moment: kNm/m,
    simple_end_moment: kNm/m, least_span_moment: kNm/m, beam_moment: kNm/m, midspan_hogging: kNm/m, beam_shear: kN/m,
    short_clear_span: m, simple_short_edges: '', simple_long_edges: '', simple_edge_count: '', support_case: '',
    short_span_coefficient: '', short_support_coefficient: '', long_span_coefficient: '', long_support_coefficient: '',
    span_coefficient: '', moment_coefficient: '', panel_load: kN/m2, panel_unit_moment: kNm/m, panel_moment: kNm/m,
    two_way_moment: kNm/m, panel_shear: kN/m, dynamic_load: '', concentrated_load: '', carries_vehicles: '', heavy_duty: '',
    absolute_min_thickness: mm, shear_depth: mm, shear_resistance: kN/m, spans_two_ways: '', continuous_share: '',
    two_way_min_thickness: mm, two_way_min_ratio: '', total_steel_ratio: '', min_total_ratio: '', two_way_max_spacing: mm,
    one_way_min_thickness: mm, one_way_min_ratio: '', one_way_max_spacing: mm, steel_needed: mm2/m, main_steel_needed: mm2/m,
    distribution_area: mm2/m, distribution_spacing: mm, least_edge_steel: mm2/m, straight_area: mm2/m, concrete_modulus: MPa,
    modular_ratio: '', service_share: '', service_thickness: mm, gross_inertia: mm4/m, crack_fibre: mm, cracking_moment: kNm/m,
    cracked_inertia: mm4/m, partitions: '', roof: '', sustained_share: '', span_depth_row: '', span_depth_support: '',
    span_depth_ratio: '', span_depth_irregular: mm, span_depth_thickness: mm, span_depth_met: '', deflection_exempt: '',
    deflection_on_clear_span: '', deflection_dead: mm, deflection_full: mm, deflection_sustained: mm, deflection_live: mm,
    creep_steel_ratio: '', creep_factor: '', deflection_long_term: mm, deflection_span: m, deflection_live_limit: mm,
    deflection_partition_limit: mm, deflection_partitions_govern: '', deflection: mm, deflection_limit: mm, exposure: '',
    crack_width_limit: mm, service_stress: MPa, bar_centre: mm, area_per_bar: mm2, crack_width: mm, least_live_load: kN/m2,
    plan_area: m2, plastic_design: '', method: '', ductile_ratio: '', yield_curvature: 1/m, ultimate_curvature: 1/m,
    curvature_ductility: '', limit_method: '', strip_ratio: '', cantilever_share: '', proposed_band_width: m, strip_layout: '',
    strip_lower_bound: kN/m2, outer_bottom_diameter: mm, has_openings: '', least_moment_ratio: '', greatest_moment_ratio: '',
    moment_rounding: kNm/m, carried_share: '', elastic_ratio: '', hogging_zone: m, strip_length: m, top_bar_length: m,
    least_top_bar_length: m, corner_reach: m, has_mechanisms: '', bend_at_restrained_edge: '', bend_at_simple_edge: '',
    collapse_load: kN/m2, possible_collapse_load: kN/m2, collapse_margin: '', by_yield_lines: '', neighbour_moment: kNm/m,
    least_counted_ratio: '', greatest_counted_ratio: '', stated_moment: kNm/m, stated_depth: mm, deepest_inset: mm,
    deepest_known_inset: mm, audit_cover: mm, available_depth: mm, edge_support: '', crossing_top_area: mm2/m}
  joist: {concrete: '', fck: MPa, concrete_factor: '', fcd: MPa, fctd: MPa, k1: '', block_factor: '', crushing_strain: '',
    steel: '', fyk: MPa, plain_bars: '', mesh_strength: MPa, steel_factor: '', steel_modulus: MPa, thickness: mm,
    concrete_weight: kN/m3, self_weight: kN/m2, finishes: kN/m2, dead_load: kN/m2, use: '', live_load: kN/m2, dead_factor: '',
    live_factor: '', factored_load: kN/m2, design_load: kN/m2, permanent_load: kN/m2, live_to_dead: '', lx: m, ly: m,
    side_ratio: '', two_way_ratio_limit: '', kind: '', main_direction: '', span: m, clear_span: m, simple_edges: '',
    least_restraint_share: '', edge_is_simple: '', continuous_ends: '', direction: '', load_width: mm, bending_stiffness: mm3,
    cantilever_moment: kNm/m, cantilever_shear: kN/m, own_moment: kNm/m, balance_threshold: '', balanced_share: '',
    engine_moment: kNm, design_shear: kN, bars: '', possible_bars: '', inner_layer: '', bar_inset: mm, cover: mm,
    cover_to_centre: mm, against_soil: '', min_cover: mm, top_steel: '', width: mm, steel_area: mm2, bar_diameter: mm,
    bar_spacing: mm, bar_gap: mm, bar_strength: MPa, fyd: MPa, effective_depth: mm, steel_ratio: '', balanced_ratio: '',
    max_steel_ratio: '', design_moment: kNm, stated_rounding: kNm/m, moment_capacity: kNm, steel_for_moment: mm2,
    anchorage_length: mm, basic_anchorage: mm, bar_anchorage: mm, min_anchorage: mm, least_span_ratio: '', greatest_live_to_dead: '',
    end_span_divisor: '', inner_span_divisor: '', two_span_support_divisor: '', first_support_divisor: '', inner_support_divisor: '',
    support_relief_divisor: '', greatest_support_width: mm, reduced_support_divisor: '', beam_unit_moment: kNm/m,
    simple_end_moment: kNm/m, least_span_moment: kNm/m, beam_moment: kNm/m, midspan_hogging: kNm/m, beam_shear: kN/m,
    short_clear_span: m, simple_short_edges: '', simple_long_edges: '', simple_edge_count: '', support_case: '',
    short_span_coefficient: '', short_support_coefficient: '', long_span_coefficient: '', long_support_coefficient: '',
    span_coefficient: '', moment_coefficient: '', panel_load: kN/m2, panel_unit_moment: kNm/m, panel_moment: kNm/m,
    two_way_moment: kNm/m, panel_shear: kN/m, rib_width: mm, rib_gap: mm, rib_spacing: mm, topping: mm, infill_weight: kN/m3,
    filled_share: '', void_depth: mm, min_topping: mm, rib_min_depth: mm, topping_bars: '', topping_area: mm2/m,
    topping_spacing: mm, shared_moment: kNm/m, web_width: mm, bar_layers: '', layer_rise: mm, bars_in_layer: '',
    layer_width: mm, web_ratio: '', rib_min_ratio: '', steel_needed: mm2, span_steel_needed: mm2, narrow_moment: kNm,
    narrow_steel: mm2, narrow_capacity: kNm, band_width: mm, band_reaction: kN, knife_edge_moment: kNm, band_moment: kNm,
    band_capacity: kNm, shear_depth: mm, stirrups: '', stirrup_diameter: mm, stirrup_spacing: mm, stirrup_leg_area: mm2/m,
    stirrup_area: mm2/m, stirrup_steel: '', fywk: MPa, fywd: MPa, cracking_shear: kN, cracked_in_shear: '', shear_resistance: kN,
    max_stirrup_spacing: mm, crushing_shear: kN, void_share: '', cross_ribs: '', cross_ribs_needed: '', cross_rib_width: mm,
    cross_rib_depth: mm, cross_rib_bars: '', cross_rib_area: mm2, main_rib_area: mm2, cross_rib_match: '', concrete_modulus: MPa,
    modular_ratio: '', service_share: '', service_thickness: mm, gross_inertia: mm4, crack_fibre: mm, cracking_moment: kNm,
    cracked_inertia: mm4, partitions: '', roof: '', sustained_share: '', span_depth_row: '', span_depth_support: '',
    span_depth_ratio: '', span_depth_irregular: mm, span_depth_thickness: mm, span_depth_met: '', deflection_exempt: '',
    deflection_on_clear_span: '', deflection_dead: mm, deflection_full: mm, deflection_sustained: mm, deflection_live: mm,
    creep_steel_ratio: '', creep_factor: '', deflection_long_term: mm, deflection_span: m, deflection_live_limit: mm,
    deflection_partition_limit: mm, deflection_partitions_govern: '', deflection: mm, deflection_limit: mm, deflection_has_back_span: '',
    deflection_root_live: mm, deflection_root_sustained: mm, deflection_turned_live: mm, deflection_turned_long_term: mm,
    deflection_turned_partitions_govern: '', deflection_turned: mm, deflection_turned_limit: mm, exposure: '', crack_width_limit: mm,
    service_stress: MPa, bar_centre: mm, area_per_bar: mm2, crack_width: mm, service_centroid: mm, crack_bar_count: '',
    least_live_load: kN/m2, plan_area: m2, stated_moment: kNm, stated_depth: mm, deepest_inset: mm, deepest_known_inset: mm,
    audit_cover: mm, available_depth: mm, hangers: '', least_hanger_diameter: mm, stout_hangers: ''}
  waffle: {concrete: '', fck: MPa, concrete_factor: '', fcd: MPa, fctd: MPa, k1: '', block_factor: '', crushing_strain: '',
    steel: '', fyk: MPa, plain_bars: '', mesh_strength: MPa, steel_factor: '', steel_modulus: MPa, thickness: mm,
    concrete_weight: kN/m3, self_weight: kN/m2, finishes: kN/m2, dead_load: kN/m2, use: '', live_load: kN/m2, dead_factor: '',
    live_factor: '', factored_load: kN/m2, design_load: kN/m2, permanent_load: kN/m2, live_to_dead: '', lx: m, ly: m,
    side_ratio: '', two_way_ratio_limit: '', kind: '', main_direction: '', span: m, clear_span: m, simple_edges: '',
    least_restraint_share: '', edge_is_simple: '', continuous_ends: '', direction: '', load_width: mm, bending_stiffness: mm3,
    cantilever_moment: kNm/m, cantilever_shear: kN/m, own_moment: kNm/m, balance_threshold: '', balanced_share: '',
    engine_moment: kNm, design_shear: kN, bars: '', possible_bars: '', inner_layer: '', bar_inset: mm, cover: mm,
    cover_to_centre: mm, against_soil: '', min_cover: mm, top_steel: '', width: mm, steel_area: mm2, bar_diameter: mm,
    bar_spacing: mm, bar_gap: mm, bar_strength: MPa, fyd: MPa, effective_depth: mm, steel_ratio: '', balanced_ratio: '',
    max_steel_ratio: '', design_moment: kNm, stated_rounding: kNm/m, moment_capacity: kNm, steel_for_moment: mm2,
    anchorage_length: mm, basic_anchorage: mm, bar_anchorage: mm, min_anchorage: mm, least_span_ratio: '', greatest_live_to_dead: '',
    end_span_divisor: '', inner_span_divisor: '', two_span_support_divisor: '', first_support_divisor: '', inner_support_divisor: '',
    support_relief_divisor: '', greatest_support_width: mm, reduced_support_divisor: '', beam_unit_moment: kNm/m,
    simple_end_moment: kNm/m, least_span_moment: kNm/m, beam_moment: kNm/m, midspan_hogging: kNm/m, beam_shear: kN/m,
    short_clear_span: m, simple_short_edges: '', simple_long_edges: '', simple_edge_count: '', support_case: '',
    short_span_coefficient: '', short_support_coefficient: '', long_span_coefficient: '', long_support_coefficient: '',
    span_coefficient: '', moment_coefficient: '', panel_load: kN/m2, panel_unit_moment: kNm/m, panel_moment: kNm/m,
    two_way_moment: kNm/m, panel_shear: kN/m, rib_width: mm, rib_gap: mm, rib_spacing: mm, topping: mm, infill_weight: kN/m3,
    filled_share: '', void_depth: mm, min_topping: mm, rib_min_depth: mm, topping_bars: '', topping_area: mm2/m,
    topping_spacing: mm, shared_moment: kNm/m, web_width: mm, bar_layers: '', layer_rise: mm, bars_in_layer: '',
    layer_width: mm, web_ratio: '', rib_min_ratio: '', steel_needed: mm2, span_steel_needed: mm2, narrow_moment: kNm,
    narrow_steel: mm2, narrow_capacity: kNm, band_width: mm, band_reaction: kN, knife_edge_moment: kNm, band_moment: kNm,
    band_capacity: kNm, shear_depth: mm, stirrups: '', stirrup_diameter: mm, stirrup_spacing: mm, stirrup_leg_area: mm2/m,
    stirrup_area: mm2/m, stirrup_steel: '', fywk: MPa, fywd: MPa, cracking_shear: kN, cracked_in_shear: '', shear_resistance: kN,
    max_stirrup_spacing: mm, crushing_shear: kN, void_share: '', waffle_method: '', waffle_factor: '', restrained_ends: '',
    load_share: '', grid_span: m, grid_span_divisor: '', grid_support_divisor: '', grid_moment: kNm/m, grid_reaction: kN/m,
    concrete_modulus: MPa, modular_ratio: '', service_share: '', service_thickness: mm, gross_inertia: mm4, crack_fibre: mm,
    cracking_moment: kNm, cracked_inertia: mm4, partitions: '', roof: '', sustained_share: '', span_depth_row: '',
    span_depth_support: '', span_depth_ratio: '', span_depth_irregular: mm, span_depth_thickness: mm, span_depth_met: '',
    deflection_exempt: '', deflection_on_clear_span: '', deflection_dead: mm, deflection_full: mm, deflection_sustained: mm,
    deflection_live: mm, creep_steel_ratio: '', creep_factor: '', deflection_long_term: mm, deflection_span: m,
    deflection_live_limit: mm, deflection_partition_limit: mm, deflection_partitions_govern: '', deflection: mm,
    deflection_limit: mm, deflection_has_back_span: '', deflection_root_live: mm, deflection_root_sustained: mm,
    deflection_turned_live: mm, deflection_turned_long_term: mm, deflection_turned_partitions_govern: '', deflection_turned: mm,
    deflection_turned_limit: mm, exposure: '', crack_width_limit: mm, service_stress: MPa, bar_centre: mm, area_per_bar: mm2,
    crack_width: mm, service_centroid: mm, crack_bar_count: '', least_live_load: kN/m2, plan_area: m2, stated_moment: kNm,
    stated_depth: mm, deepest_inset: mm, deepest_known_inset: mm, audit_cover: mm, available_depth: mm, hangers: '',
    least_hanger_diameter: mm, stout_hangers: ''}
  flat: {concrete: '', fck: MPa, concrete_factor: '', fcd: MPa, fctd: MPa, k1: '', block_factor: '', crushing_strain: '',
    steel: '', fyk: MPa, plain_bars: '', mesh_strength: MPa, steel_factor: '', steel_modulus: MPa, thickness: mm,
    concrete_weight: kN/m3, self_weight: kN/m2, finishes: kN/m2, dead_load: kN/m2, use: '', live_load: kN/m2, dead_factor: '',
    live_factor: '', factored_load: kN/m2, design_load: kN/m2, permanent_load: kN/m2, live_to_dead: '', cover: mm,
    cover_to_centre: mm, against_soil: '', min_cover: mm, top_steel: '', width: '', steel_area: mm2/m, bar_diameter: mm,
    bar_spacing: mm, bar_gap: mm, bar_strength: MPa, fyd: MPa, effective_depth: mm, steel_ratio: '', balanced_ratio: '',
    max_steel_ratio: '', design_moment: kNm/m, stated_rounding: kNm/m, moment_capacity: kNm/m, steel_for_moment: mm2/m,
    anchorage_length: mm, basic_anchorage: mm, bar_anchorage: mm, min_anchorage: mm, two_way_min_ratio: '', total_steel_ratio: '',
    min_total_ratio: '', two_way_max_spacing: mm, longest_span: m, longest_clear_span: m, has_drop_panels: '', flat_min_thickness: mm,
    part_size: mm, part_measure: '', span_beside: m, span_count: '', panel_ratio: '', span_step: '', column_offset: '',
    least_span_count: '', max_panel_ratio: '', max_span_step: '', max_column_offset: '', max_flat_live_to_dead: '',
    overhang_ratio: '', frame_chosen: '', coefficients_hold: '', flat_method: '', static_moment: kNm, stated_static_moment: kNm,
    head_depth: mm, punching_depth: mm, punching_thickness: mm, perimeter_distance: '', column_side_limit: '', opening_reach: '',
    perimeter: '', perimeter_length: mm, perimeter_area: m2, eccentricity_share: '', inner_moment_factor: '', round_moment_factor: '',
    least_perimeter_aspect: '', moment_factor: '', punching_force: kN, concrete_resistance: kN, has_punching_steel: '',
    punching_steel_needed: '', beyond_steel: '', steel_within_needed: '', punching_steel_grade: '', punching_steel_strength: MPa,
    punching_steel_ratio: '', punching_steel_stress: MPa, row_spacing: mm, first_row: mm, reinforced_min_thickness: mm,
    widest_row_gap: mm, max_row_gap: mm, steel_gain: '', punching_resistance: kN, head_thickness: mm, storey_height: m,
    top_floor: '', columns_above: '', flush_edges: '', least_clear_share: '', inner_support_share: '', inner_span_share: '',
    end_outer_share: '', end_span_share: '', end_inner_share: '', transfer_share: '', transfer_live_share: '', column_strip_width: '',
    column_strip_span: '', column_strip_support: '', column_strip_outer: '', column_strip_beam: '', engine_moment: kNm/m,
    engine_force: kN, engine_transfer_x: kNm, engine_transfer_y: kNm, stated_force: kN, stated_transfer_x: kNm,
    stated_transfer_y: kNm, column_force: kN, column_moment_x: kNm, column_moment_y: kNm, direction: '', main_direction: '',
    spans_two_ways: '', bars: '', possible_bars: '', outer_layer: '', layer_under: mm, bar_inset: mm, slab_depth: mm,
    drop_gain: mm, mean_depth: mm, concrete_modulus: MPa, modular_ratio: '', service_share: '', service_thickness: mm,
    gross_inertia: mm4/m, crack_fibre: mm, cracking_moment: kNm/m, cracked_inertia: mm4/m, partitions: '', roof: '',
    sustained_share: '', span_depth_row: '', span_depth_support: '', span_depth_ratio: '', span_depth_thickness: mm,
    span_depth_met: '', deflection_exempt: '', deflection_dead: mm, deflection_full: mm, deflection_sustained: mm,
    deflection_live: mm, creep_steel_ratio: '', creep_factor: '', deflection_long_term: mm, deflection_span: m,
    deflection_live_limit: mm, deflection_partition_limit: mm, deflection_partitions_govern: '', deflection: mm,
    deflection_limit: mm, exposure: '', crack_width_limit: mm, service_stress: MPa, bar_centre: mm, area_per_bar: mm2,
    crack_width: mm, span_depth_floor: mm, least_live_load: kN/m2, seismic_force: kN, seismic_moment_x: kNm, seismic_moment_y: kNm,
    bending_share_slope: '', round_bending_share: '', seismic_stress: MPa, seismic_steel_needed: '', punching_steel_kind: '',
    last_row: mm, reinforced_concrete_share: '', reinforced_stress_cap: '', reinforced_strength: MPa, plastic_design: '',
    method: '', ductile_ratio: '', yield_curvature: 1/m, ultimate_curvature: 1/m, curvature_ductility: '', stated_transfer: kNm,
    engine_transfer: kNm, stated_moment: kNm/m, stated_depth: mm, deepest_inset: mm, deepest_known_inset: mm, audit_cover: mm,
    available_depth: mm}
  elements: {concrete: '', fck: MPa, concrete_factor: '', fcd: MPa, fctd: MPa, k1: '', block_factor: '', crushing_strain: '',
    steel: '', fyk: MPa, plain_bars: '', mesh_strength: MPa, steel_factor: '', steel_modulus: MPa, thickness: mm,
    concrete_weight: kN/m3, self_weight: kN/m2, finishes: kN/m2, dead_load: kN/m2, use: '', live_load: kN/m2, dead_factor: '',
    live_factor: '', factored_load: kN/m2, design_load: kN/m2, permanent_load: kN/m2, live_to_dead: '', cover: mm,
    cover_to_centre: mm, against_soil: '', min_cover: mm, top_steel: '', width: '', steel_area: mm2/m, bar_diameter: mm,
    bar_spacing: mm, bar_gap: mm, bar_strength: MPa, fyd: MPa, effective_depth: mm, steel_ratio: '', balanced_ratio: '',
    max_steel_ratio: '', design_moment: kNm/m, stated_rounding: kNm/m, moment_capacity: kNm/m, steel_for_moment: mm2/m,
    anchorage_length: mm, basic_anchorage: mm, bar_anchorage: mm, min_anchorage: mm, dynamic_load: '', concentrated_load: '',
    carries_vehicles: '', heavy_duty: '', absolute_min_thickness: mm, shear_depth: mm, shear_resistance: kN/m, two_way_min_ratio: '',
    total_steel_ratio: '', min_total_ratio: '', two_way_max_spacing: mm, head_depth: mm, punching_depth: mm, punching_thickness: mm,
    perimeter_distance: '', column_side_limit: '', opening_reach: '', perimeter: '', perimeter_length: mm, perimeter_area: m2,
    eccentricity_share: '', inner_moment_factor: '', round_moment_factor: '', least_perimeter_aspect: '', moment_factor: '',
    punching_force: kN, concrete_resistance: kN, has_punching_steel: '', punching_steel_needed: '', beyond_steel: '',
    steel_within_needed: '', punching_steel_grade: '', punching_steel_strength: MPa, punching_steel_ratio: '', punching_steel_stress: MPa,
    row_spacing: mm, first_row: mm, reinforced_min_thickness: mm, widest_row_gap: mm, max_row_gap: mm, steel_gain: '',
    punching_resistance: kN, concrete_modulus: MPa, modular_ratio: '', service_share: '', service_thickness: mm,
    gross_inertia: mm4/m, crack_fibre: mm, cracking_moment: kNm/m, cracked_inertia: mm4/m, partitions: '', roof: '',
    sustained_share: '', span_depth_row: '', span_depth_support: '', span_depth_ratio: '', span_depth_thickness: mm,
    span_depth_met: '', deflection_exempt: '', deflection_dead: mm, deflection_full: mm, deflection_sustained: mm,
    deflection_live: mm, creep_steel_ratio: '', creep_factor: '', deflection_long_term: mm, deflection_span: m,
    deflection_live_limit: mm, deflection_partition_limit: mm, deflection_partitions_govern: '', deflection: mm,
    deflection_limit: mm, exposure: '', crack_width_limit: mm, service_stress: MPa, bar_centre: mm, area_per_bar: mm2,
    crack_width: mm, least_live_load: kN/m2, seismic_force: kN, seismic_moment_x: kNm, seismic_moment_y: kNm, bending_share_slope: '',
    round_bending_share: '', seismic_stress: MPa, seismic_steel_needed: '', punching_steel_kind: '', last_row: mm,
    reinforced_concrete_share: '', reinforced_stress_cap: '', reinforced_strength: MPa, plastic_design: '', method: '',
    ductile_ratio: '', yield_curvature: 1/m, ultimate_curvature: 1/m, curvature_ductility: '', wall_moment_ratio: '',
    concentration: '', engine_moment: kNm/m, column_strip_side: m, design_shear: kN/m, plan_area: m2, whole_load: kN,
    carried_load: kN, balancing_moment: kNm/m, greater_support_moment: kNm/m, on_corner_elements: '', element_length: m,
    element_hogging: kNm/m, element_sagging: kNm/m, element_ratio_limit: '', least_top_share: '', top_share: '',
    bar_reach: m, bar_spread: m, element_hogging_zone: m, corner_reach: m, corner_span: m, direction: '', main_direction: '',
    spans_two_ways: '', bars: '', possible_bars: '', longest_way: '', outer_layer: '', layer_under: mm, bar_inset: mm,
    has_inner_columns: '', longest_clear_span: m, mean_depth: mm, column_force: kN, column_moment_x: kNm, column_moment_y: kNm,
    strip_clear_span: m, stated_moment: kNm/m, stated_depth: mm, deepest_inset: mm, deepest_known_inset: mm, audit_cover: mm,
    available_depth: mm}
  punching: {concrete: '', fck: MPa, concrete_factor: '', fcd: MPa, fctd: MPa, k1: '', block_factor: '', crushing_strain: '',
    steel: '', fyk: MPa, plain_bars: '', mesh_strength: MPa, steel_factor: '', steel_modulus: MPa, thickness: mm,
    concrete_weight: kN/m3, self_weight: kN/m2, finishes: kN/m2, dead_load: kN/m2, use: '', live_load: kN/m2, dead_factor: '',
    live_factor: '', factored_load: kN/m2, design_load: kN/m2, permanent_load: kN/m2, live_to_dead: '', top_inset: mm,
    clear_cover: mm, mean_depth: mm, column_force: kN, column_moment_x: kNm, column_moment_y: kNm, head_depth: mm,
    punching_depth: mm, punching_thickness: mm, perimeter_distance: '', column_side_limit: '', opening_reach: '',
    perimeter: '', perimeter_length: mm, perimeter_area: m2, eccentricity_share: '', inner_moment_factor: '', round_moment_factor: '',
    least_perimeter_aspect: '', moment_factor: '', punching_force: kN, concrete_resistance: kN, has_punching_steel: '',
    punching_steel_needed: '', beyond_steel: '', steel_within_needed: '', punching_steel_grade: '', punching_steel_strength: MPa,
    punching_steel_ratio: '', punching_steel_stress: MPa, row_spacing: mm, first_row: mm, reinforced_min_thickness: mm,
    widest_row_gap: mm, max_row_gap: mm, steel_gain: '', punching_resistance: kN, seismic_force: kN, seismic_moment_x: kNm,
    seismic_moment_y: kNm, bending_share_slope: '', round_bending_share: '', seismic_stress: MPa, seismic_steel_needed: '',
    punching_steel_kind: '', last_row: mm, reinforced_concrete_share: '', reinforced_stress_cap: '', reinforced_strength: MPa,
    stated_depth: mm, least_top_inset: mm, available_depth: mm}
  ground: {concrete: '', fck: MPa, concrete_factor: '', fcd: MPa, fctd: MPa, k1: '', block_factor: '', crushing_strain: '',
    steel: '', fyk: MPa, plain_bars: '', mesh_strength: MPa, steel_factor: '', steel_modulus: MPa, thickness: mm,
    subgrade: N/mm3, secant_modulus: MPa, poisson: '', stiffness_radius: mm, characteristic: 1/m, ground_factor: '',
    mean_tensile_strength: MPa, flexural_strength: MPa, plain_moment: kNm/m, reinforcement: '', has_mesh: '', welded_area: mm2/m,
    loose_area: mm2/m, wire_diameter: mm, mesh_cover: mm, mesh_depth: mm, mesh_force: kN/m, mesh_moment: kNm/m,
    residual_1: MPa, residual_4: MPa, fibre_moment: kNm/m, reinforced_moment: kNm/m, stated_sagging: kNm/m, cracking_capacity: kNm/m,
    hogging_capacity: kNm/m, sagging_capacity: kNm/m, factored: '', load_kind: '', load_factor: '', position: '',
    stated_foot_load: kN, foot_load: kN, service_foot_load: kN, spacing_x: mm, spacing_y: mm, foot_count: '', group_load: kN,
    contact_shape: '', plate_x: mm, plate_y: mm, foot_diameter: mm, tyre_pressure: MPa, contact_area: mm2, foot_radius: mm,
    merging_distance: mm, merged_x: mm, merged_y: mm, apart_x: mm, apart_y: mm, load_units: '', load_radius: mm,
    ground_method: '', moment_sum: kNm/m, meyerhof_range: '', radius_ratio: '', wide_ratio: '', wide_share: '',
    interior_load: kN, edge_load: kN, corner_load: kN, spacing_gain: kN/m, group_collapse_load: kN, meyerhof_load: kN,
    losberg_covers: '', losberg_share: '', losberg_load: kN, collapse_load: kN, in_strips: '', strip_width: m, aisle_width: m,
    long_characteristic: 1/m, uncracked_hogging: kNm/m, stated_line_load: kN/m, design_line_load: kN/m, line_position: '',
    line_capacity: kN/m, stated_area_load: kN/m2, design_area_load: kN/m2, service_area_load: kN/m2, strips_sagging: m2,
    strips_hogging: m2, area_capacity: kN/m2, critical_aisle: m, aisle_stress: MPa, restraint_stress: MPa, punching_depth: mm,
    round_radius: mm, perimeter_position: '', face_perimeter: mm, control_perimeter: mm, face_strength: MPa, size_factor: '',
    mesh_ratio: '', perimeter_strength: MPa, face_capacity: kN, perimeter_capacity: kN, elastic_range: '', elastic_ratio: '',
    half_circle_ratio: '', service_load: kN, spread_radius: mm, interior_stress: MPa, edge_term: '', edge_stress: MPa,
    corner_stress: MPa, neighbours_moment: '', elastic_stress: MPa, own_deflection: '', neighbours_deflection: '',
    elastic_deflection: mm, soil_pressure: kPa, capacity_excess: ''}
