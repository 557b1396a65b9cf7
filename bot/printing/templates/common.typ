// What every paper shares. `data` is plain text and numbers: nothing in it is evaluated.
#let data = json(bytes(sys.inputs.data))
#let rule = 0.5pt + black
#let faint = luma(85)

#let sheet(title, foot, body, ..setup) = {
  set document(title: title, author: "Kartoju", date: none)
  set text(font: "Libertinus Serif", size: 10pt, lang: "lt", hyphenate: false)
  set par(leading: 0.5em, spacing: 0.8em)
  // A track's number, as in "3-iojo", stays on one line with its ending.
  show regex("\d+-\p{L}+"): box
  set page(
    paper: "a4",
    margin: (x: 14mm, top: 14mm, bottom: 19mm),
    footer: context {
      set text(size: 7.5pt, fill: faint)
      grid(
        columns: (1fr, auto),
        column-gutter: 6mm,
        foot, counter(page).display((at, total) => [Lapas #at iš #total], both: true),
      )
    },
    ..setup,
  )
  body
}

#let advisory = [Parengė „Kartoju“ – pagalbinė priemonė, ne signalizacijos įrenginys.]
#let our-layout = [Blanko išdėstymą sudarė „Kartoju“; tai nėra patvirtinto blanko kopija.]

#let stamp(words) = if words != none {
  box(stroke: 1.2pt, inset: (x: 2.5mm, y: 1.8mm), text(weight: "bold", words))
}

#let masthead(form, title, mark: none, subtitle: none) = {
  grid(columns: (1fr, auto), align: horizon, stamp(mark), text(weight: "bold", if form != none [Forma #form]))
  align(center, {
    text(size: 13pt, weight: "bold", upper(title))
    if subtitle != none { linebreak() + v(0pt) + text(size: 11pt, subtitle) }
  })
  v(1mm)
}

// A filled line with its caption beneath, as on a printed blank.
#let blank(value, caption) = align(center, stack(
  spacing: 1mm,
  block(width: 100%, inset: (bottom: 1.2mm), stroke: (bottom: rule), if value in ("", none) { hide[X] } else { value }),
  text(size: 7.5pt, fill: faint)[(#caption)],
))

#let blanks(columns, ..cells) = block(
  breakable: false,
  above: 5mm,
  grid(columns: columns, column-gutter: 5mm, row-gutter: 4mm, align: bottom, ..cells),
)

#let signature(person) = blanks(
  (3fr, 2fr, 3fr),
  blank(person.role, "pareigos"),
  blank("", "parašas"),
  blank(person.name, "vardas, pavardė"),
)

#let ruled(columns, headings, ..cells) = table(
  columns: columns,
  stroke: rule,
  inset: (x: 1.5mm, y: 1.6mm),
  table.header(..headings.map(each => table.cell(fill: luma(232), align: center + horizon, text(
    size: 0.9em,
    weight: "bold",
    each,
  )))),
  ..cells,
)
