// The layout of the PDF report. as_pdf.py supplies the content.
#let report = json(bytes(sys.inputs.report))
#let say = report.labels
#let navy = rgb("#1f3a56")
#let grey = rgb("#59636e")
#let hair = 0.4pt + rgb("#c5ccd3")
#let wash = rgb("#eef1f5")
#let serif = "Libertinus Serif"

#set document(title: say.title + if report.project != "" { ": " + report.project }, date: none)
#set text(font: (serif, "New Computer Modern Math", "DejaVu Sans Mono"), size: 9.5pt, lang: report.lang)
#set par(leading: 0.5em, spacing: 0.8em)
#set block(spacing: 0.8em)
#set list(spacing: 0.55em)
#set table(stroke: (_, y) => (bottom: hair), inset: (x: 4pt, y: 3.5pt))
#set table.cell(breakable: false)
#show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
#show heading: set text(fill: navy)
#show heading.where(level: 1): set text(size: 13pt)
#show heading.where(level: 2): set text(size: 10.5pt)

#let small(body) = text(size: 8pt, fill: grey, body)
#let words(string) = text(font: (serif, "New Computer Modern Math"), string)
#let maths(source) = eval("display(" + source + ")", mode: "math", scope: (words: words))
// Maths that cannot break, such as a long fraction, shrinks to the width that it has.
#let fitted(source, width) = if source.len() < 150 { box(maths(source)) } else {
  context {
    let body = maths(source)
    let excess = measure(body).width / width
    if excess <= 1 { box(body) } else if excess < 1.4 or source.starts-with(regex("(= )?(frac|cases)")) {
      box(text(size: 0.99em / excess, body))
    } else { body }
  }
}
#let equation(sides, width: 98mm) = {
  sides.enumerate().map(((index, side)) => fitted(if index > 0 { "= " } + side, width)).join(" ")
}
#let stacked(..parts) = parts.pos().filter(part => part not in ("", none)).join(linebreak())
#let unless-empty(string, style) = if string != "" { style(string) }
// A long name without spaces must still wrap inside its cell.
#let wrapping(string) = if string.len() > 14 { string.clusters().join(sym.zws) } else { string }
#let names(string) = string.split(" ").map(name => if name.len() > 22 { wrapping(name) } else { box(name) }).join(" ")
#let ink(verdict) = rgb(report.verdicts.at(verdict).ink)
#let tint(verdict) = rgb(report.verdicts.at(verdict).fill).lighten(45%)
#let badge(verdict) = text(fill: ink(verdict).darken(15%), weight: "bold", size: 8.5pt, report.verdicts.at(verdict).word)
#let head(..cells) = table.header(..cells.pos().map(cell => table.cell(fill: wash, text(size: 8.5pt, strong(cell)))))
#let anchor(slab) = label("slab-" + str(slab.number))
#let on-site(rule, body) = if rule in report.pages { link(report.pages.at(rule), text(fill: navy, body)) } else { body }
#let slab-link(slab) = link(anchor(slab), strong(wrapping(slab.id)))
#let cure(string) = text(fill: navy, strong("→ " + string))

#set page(
  paper: "a4",
  margin: (left: 22mm, right: 16mm, top: 21mm, bottom: 19mm),
  header: context if here().page() > 1 {
    let name = report.project.clusters()
    small[#say.title #h(1fr) #name.slice(0, calc.min(90, name.len())).join()]
    v(-4pt)
    line(length: 100%, stroke: hair)
  },
  footer: context small[
    #report.program · SHA-256 #report.hashes.slice(calc.max(0, report.hashes.len() - if report.several_files { 1 } else { report.hashes.len() })).map(entry => entry.at(1).slice(0, calc.min(12, entry.at(1).len()))).join(" / ")
    #h(1fr) #say.page #counter(page).display("1 / 1", both: true)
  ],
)

// A drawing of 720 px fills the width of the text.
#let picture(drawing, most: 1.0, tallest: 200mm) = context {
  let source = bytes(drawing.svg)
  let natural = measure(image(source, format: "svg"))
  let scale = calc.min(172mm / 540pt * most, tallest / natural.height)
  box(width: calc.max(natural.width * scale, 50mm), {
    image(source, format: "svg", width: natural.width * scale, alt: drawing.title)
    v(-3pt)
    small(drawing.title)
  })
}

#let lists(headed) = for (title, lines) in headed {
  heading(level: 2, title)
  list(..lines)
}

// The first page: what was checked, the verdict, and who answers for it.
#text(size: 22pt, fill: navy, weight: "bold", say.title)
#v(-10pt)
#unless-empty(report.project, name => text(size: 12.5pt, name))
#for line in report.buildings [\ #line]
#block(fill: tint(report.verdict), stroke: (left: 3pt + ink(report.verdict)), inset: 10pt, width: 100%, above: 12pt)[
  #text(size: 13pt, weight: "bold", report.conclusion) \
  #report.tally
  #if report.gaps != () [\ #report.gaps.map(((title, lines)) => link(<gaps>)[#title: #lines.len()]).join(" · ")]
]
#let digest(sha256) = text(font: "DejaVu Sans Mono", size: 6.8pt, sha256)
#let hashes(entries) = entries.map(((name, sha256)) => (wrapping(name), digest(sha256))).flatten()
#let few-hashes = report.hashes.len() <= 4
#table(
  columns: (1fr, 108mm), align: horizon,
  say.codes, report.codes,
  say.program, report.program,
  ..hashes(if few-hashes { report.hashes } else { report.hashes.slice(-1) }),
)

#block(breakable: false, above: 12pt, {
  table(
    columns: (auto, 1fr, 1fr, 1fr), rows: (auto, 7mm, 7mm, 7mm, 15mm), stroke: hair, align: horizon,
    head(say.signatures, say.designer, say.reviewer, say.approver),
    ..(say.name, say.registration, say.date, say.signature).map(row => (row, [], [], [])).flatten(),
  )
  small(say.disclaimer)
})

#let findings(verdict) = {
  let (title, entries) = report.findings.at(verdict)
  if entries != () { heading(title) }
  for (index, entry) in entries.enumerate() {
    block(sticky: true, above: 9pt, below: 3pt, fill: tint(verdict), inset: 4pt, width: 100%, stacked(
      [#strong[#(index + 1). #on-site(entry.rule, entry.title)] #h(1fr) #badge(verdict)],
      unless-empty(entry.cited, small), unless-empty(entry.remedy, remedy => text(size: 8.5pt)[#say.remedy: #remedy]),
    ))
    if entry.cases != () {
      block(spacing: 3pt, text(size: 8.5pt, table(
        columns: (42mm, 1fr, 10mm, 1fr), align: (left, left, right, left),
        ..entry.cases.map(case => (
          stacked(strong(names(case.slabs)), unless-empty(case.place, place => small(wrapping(place)))),
          stacked(case.figures, case.explanation), strong(case.utilisation), stacked(..case.cures.map(cure)),
        )).flatten(),
      )))
    }
    if entry.others != "" {
      block(above: 5pt, inset: (x: 4pt), text(size: 8.5pt)[#if entry.cases == () { say.slabs } else { say.also }: #names(entry.others)])
    }
  }
}

#findings("fail")
#if report.questions != () {
  heading(say.questions)
  enum(..report.questions.map(((question, waiting)) => [#strong(question) \ #small(waiting)]))
}
#findings("unknown")
#findings("warn")

#metadata(none) <gaps>
#lists(report.gaps)

#for plan in report.plans { align(center, picture(plan, tallest: if report.sheets == () or report.drawn { 225mm } else { 135mm })) }
#unless-empty(report.plans_note, small)

#heading(say.slabs)
#let each = report.sheets != ()
#if not each { block(sticky: true, say.abridged) }
#table(
  columns: if each { (23mm, 19mm, auto, 1fr, auto, auto) } else { (23mm, 1.6fr, 24mm, 1fr, auto, 0pt) },
  align: (left, left, left, left, right, right),
  head(say.verdict, say.slab, say.type, say.governing, say.utilisation, if each { say.page } else { "" }),
  ..report.slabs.enumerate().map(((index, slab)) => (
    ..if each and report.several_files and (index == 0 or report.slabs.at(index - 1).file != slab.file) {
      (table.cell(colspan: 6, small(slab.file)),)
    },
    table.cell(fill: tint(slab.verdict), badge(slab.verdict)),
    if each { slab-link(slab) } else { table.cell(breakable: true, text(size: 8.5pt, names(slab.id))) },
    slab.type, slab.governing, slab.utilisation,
    if each { context link(anchor(slab), str(locate(anchor(slab)).page())) } else { "" },
  )).flatten(),
)

#lists(report.premises)
#if not few-hashes {
  heading(level: 2)[SHA-256]
  table(columns: (1fr, 108mm), align: horizon, ..hashes(report.hashes))
}

// The calculation sheets.
#let origin(line) = text(size: 7.5pt, fill: if line.assumed { ink("warn").darken(25%) } else { grey }, line.origin)
#let named(line) = text(size: 8pt, line.title + if line.at != "" { text(fill: grey, " · " + line.at) })

#let working(lines) = grid(
  columns: (58mm, 1fr, 11mm), column-gutter: 5pt, inset: (y: 2.1pt), align: (horizon, horizon, horizon + right),
  ..lines.map(line => (
    par(leading: 0.35em, named(line)), stacked(equation(line.sides), unless-empty(line.note, small)), origin(line),
  )).flatten().map(cell => grid.cell(breakable: false, cell)),
)

#let outcome(row) = block(fill: tint(row.verdict), inset: (x: 4pt, y: 3pt), spacing: 1.5pt, breakable: false, grid(
  columns: (58mm - 4pt, 1fr, 10mm, 22mm), column-gutter: 5pt, align: (horizon, horizon, horizon + right, horizon + right),
  row.at,
  stacked(
    unless-empty(row.statement, source => fitted(source, 74mm)), unless-empty(row.comparison, strong),
    unless-empty(row.explanation, words => text(size: 8.5pt, words)), unless-empty(row.cure, cure),
  ),
  strong(row.utilisation), badge(row.verdict),
))

#let run-on((verdict, why, entries)) = block(above: 4pt, text(size: 8pt, {
  text(fill: ink(verdict).darken(15%), strong(report.verdicts.at(verdict).word))
  if why != "" [ (#why)]
  ": "
  entries.map(((at, comparison, used)) => box({
    (unless-empty(at, emph), comparison, unless-empty(used, used => "(" + used + ")")).filter(part => part not in ("", none)).join(" ")
  })).join("; ")
}))

#let section(rule) = {
  set text(size: 9pt)
  block(sticky: true, above: 6pt, below: 3pt, stroke: (top: hair), inset: (top: 4pt), width: 100%, grid(
    columns: (1fr, if rule.cited.len() > 70 { 75mm } else { auto }), column-gutter: 8pt, align: (horizon, horizon + right),
    [#text(fill: navy, strong(rule.title)) #h(0.8em) #fitted(rule.requirement, 100mm)],
    par(leading: 0.3em, text(fill: grey, stacked(text(size: 7.5pt, rule.cited), text(size: 6.5pt, on-site(rule.id, rule.id))))),
  ))
  if rule.lines != () { block(spacing: 3pt, working(rule.lines)) }
  rule.rows.map(outcome).join()
  rule.rest.map(run-on).join()
  if rule.remedy != "" { block(above: 5pt, text(size: 8.5pt)[#strong(say.remedy): #rule.remedy]) }
  if rule.beside != () {
    block(sticky: true, above: 6pt, below: 2pt, small(emph(say.beside)))
    working(rule.beside)
  }
}

#let location-table(part) = text(size: 8pt, table(
  columns: (auto,) * (part.columns.len() + 1), align: (x, _) => horizon + if x == 0 { left } else { right },
  inset: (x: 3.5pt, y: 2.5pt),
  table.header(..(say.at, ..part.columns.map(((symbol, title, unit)) => stacked(
    if symbol == "" { title } else { maths(symbol) }, unless-empty(unit, unit => text(size: 7pt, fill: grey, unit)),
  ))).map(cell => table.cell(fill: wash, cell))),
  ..part.rows.flatten(),
))

#let slab-heading(slab, level) = block(sticky: true, above: 14pt, stroke: (bottom: 1pt + navy), inset: (bottom: 5pt), grid(
  columns: (1fr, auto), align: bottom, column-gutter: 8pt,
  [#heading(level: level, say.slab + " " + slab.id) #anchor(slab)],
  [#small((slab.type, slab.file).filter(part => part != "").join(" · ")) #h(1em) #strong(slab.utilisation) #h(0.5em) #badge(slab.verdict)],
))

#for slab in report.sheets {
  let sheet = slab.sheet
  pagebreak(weak: true)
  if slab.number == 0 { heading(say.appendix) }
  slab-heading(slab, 1)
  set heading(bookmarked: false)
  if sheet.drawings != () { align(center, sheet.drawings.map(picture.with(most: 0.8, tallest: 120mm)).join(" ")) }
  if sheet.data != () {
    heading(level: 2, say.data)
    grid(
      columns: (1.5fr, 1fr, 14mm) * 2, inset: (y: 2pt, right: 4pt), align: horizon,
      ..sheet.data.map(line => (par(leading: 0.35em, named(line)), stacked(equation(line.sides), if not line.assumed { unless-empty(line.note, small) }), origin(line))).flatten(),
    )
  }
  if sheet.constants != () {
    block(par(leading: 0.45em, text(size: 8pt)[#strong(say.constants): #sheet.constants.map(line => [#text(fill: grey, line.title) #box(equation(line.sides))]).join("; ")]))
  }
  sheet.sections.map(section).join()
  if sheet.tables != () {
    heading(level: 2, say.locations)
    for part in sheet.tables { block(breakable: part.rows.len() > 12, location-table(part)) }
  }
  if sheet.skipped != () {
    heading(level: 2, say.skipped)
    text(size: 8.5pt, list(..sheet.skipped.map(((title, cited, why)) => [#title #small(cited): #why])))
  }
}
