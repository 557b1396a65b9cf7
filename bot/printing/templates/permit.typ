// Permits and messages: one blank a page.
#import "common.typ": *

#show: sheet.with(
  data.title,
  [Blanko išdėstymą ir sakinius sudarė „Kartoju“; tai nėra patvirtinto blanko kopija. \ #advisory],
  paper: "a5",
  margin: (x: 12mm, top: 12mm, bottom: 19mm),
)
#set text(size: 11pt)

// An E-22 is white with a red diagonal band (K/078 7.11).
#let band = place(line(start: (0%, 100%), end: (100%, 0%), stroke: 16mm + rgb("#f6b9b9")))

#for paper in data.papers {
  set page(background: if paper.form == "E-22" { band })
  pagebreak(weak: true)
  masthead(paper.form, paper.title, mark: data.mark, subtitle: paper.part)
  for mark in data.marks { align(center, underline(strong(mark))) }
  for line in data.facts {
    blanks(line.map(fact => fact.at(2) * 1fr), ..line.map(((value, caption, _)) => blank(strong(value), caption)))
  }
  v(4mm)
  set par(leading: 0.7em, spacing: 1.5em)
  for item in paper.items {
    par(if item.filled { text(size: 12pt, item.text) } else { text(size: 9pt, fill: faint, strike(item.text)) })
  }
  v(1fr)
  set par(leading: 0.5em)
  text(size: 8.5pt)[*Pagrindas* (#data.basis): #data.grounds.join("; ").]
  for person in data.signatures { signature(person) }
}
