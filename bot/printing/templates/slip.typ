// The E-20 slip, and the control copy of all warnings.
#import "common.typ": *

#show: sheet.with(data.title, [#data.reference. #our-layout \ #advisory #data.note])

// Lithuanian first, and the second language beneath it.
#let both(words) = {
  words.first()
  for other in words.slice(1).filter(each => each != words.first() and each != "") {
    linebreak() + text(style: "italic", other)
  }
}

#masthead(data.form, data.title, mark: data.mark, subtitle: data.subtitle)
#blanks(data.facts.map(_ => 1fr), ..data.facts.map(((value, caption)) => blank(strong(value), caption)))
#if data.route != none { par[*Maršrutas:* #data.route] }

#set text(size: 9pt)
#set table.cell(breakable: false)
#let row(place, each) = (
  align(center)[#(place + 1) \ #text(size: 7pt, fill: faint)[Nr.~#each.ref]],
  strong(both(each.place)),
  both(each.kilometres),
  both(each.track),
  text(size: 8pt, both(each.window)),
  {
    show regex("\d+ (km/h|км/ч)"): speed => box(strong(speed))
    show "Sustoti": strong
    both(each.measure)
    if each.remarks.first() != "" { linebreak() + strong(both(each.remarks)) }
  },
).map(cell => table.cell(fill: if each.pending { luma(243) }, cell))

#ruled(
  (12mm, 29mm, 23mm, 22mm, 32mm, 1fr),
  data.columns.map(both),
  ..data.rows.enumerate().map(((place, each)) => row(place, each)).flatten(),
  ..if data.rows == () { (table.cell(colspan: 6, align: center, inset: 4mm, strong(both(data.none))),) },
)

#block(breakable: false, {
  [Iš viso įspėjimų: *#data.rows.len()*. #data.scope]
  for person in data.signatures { signature(person) }
})
