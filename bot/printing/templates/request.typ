// Requests K-51 to K-54, and the finish report.
#import "common.typ": *

#show: sheet.with(data.title, [Tekstas – pagal #data.clause \ #advisory], paper: "a5", flipped: true)
#set text(size: 11pt)
#set par(justify: true, leading: 0.65em, spacing: 1.3em)

#if data.form != none { place(box(width: 70mm, blank("", "strukt. padalinio pavadinimas"))) + v(3mm) }
#masthead(data.form, data.title, subtitle: data.addressees)
#for paragraph in data.paragraphs { par(paragraph) }
#if data.entry != none { pad(x: 6mm, strong[„#data.entry“]) }
#v(1fr)
#signature(data.signer)
#grid(columns: (1fr, auto), data.at, text(size: 9pt, data.note))
