// The blocks of a question or a solution. generator/render/typst.py calls these by name.
#let subheading(body) = block(sticky: true, strong(body))
#let together(body) = block(breakable: false, width: 100%, above: 1.1em, body)
#let working(..pieces) = pad(left: 2em, {
  set par(leading: 0.9em, justify: false, hanging-indent: 1.5em)
  set text(top-edge: "bounds", bottom-edge: "bounds")
  par(pieces.pos().map(piece => box($display(#piece.body)$)).join([ ]))
})
// These two are lines rather than grids, which take Typst a fifth longer over a whole paper.
#let prompt(label, marks, body) = block(
  sticky: true, width: 100%, inset: (top: 0.5em, left: if label == "" { 0em } else { 2em }),
  [#if label != "" { h(-2em) + box(width: 2em, strong(label)) }#body#h(1.5em)#h(1fr)#box[\[#marks\]]],
)
#let answer-box(wide, before, after) = align(right, {
  before + h(0.5em)
  box(width: if wide { 90mm } else { 45mm }, height: 10mm, stroke: 0.6pt, baseline: 4mm)
  h(0.5em) + box(width: 18mm, align(left, after))
})
#let tick = box(width: 3.6mm, height: 3.6mm, stroke: 0.6pt, baseline: 0.6mm)
#let options(in-a-row, ..options) = if in-a-row {
  align(right, options.pos().map(((label, body)) => box[#tick #h(0.2em) #strong(label) #body]).join(h(2em, weak: true)))
} else {
  pad(left: 2em, grid(
    columns: (7mm, 6mm, 1fr), row-gutter: 0.8em,
    ..options.pos().map(((label, body)) => (move(dy: -0.6mm, tick), strong(label), body)).flatten(),
  ))
}
#let data-table(columns, ..cells) = pad(left: 2em, grid(
  columns: columns, column-gutter: 2em, row-gutter: 0.7em, align: bottom, ..cells,
))
#let ruled-table(columns, ..cells) = pad(left: 2em, table(columns: columns, stroke: 0.5pt, ..cells))
#let fill-table(columns, ..cells) = pad(left: 2em, table(
  columns: (auto,) + (18mm,) * (columns - 1), rows: (auto, 9mm),
  align: horizon + center, stroke: 0.5pt, ..cells,
))
#let picture(drawing, caption) = block(breakable: false, width: 100%, align(center, {
  block(below: 0.6em, drawing)
  text(0.9em, caption)
}))
