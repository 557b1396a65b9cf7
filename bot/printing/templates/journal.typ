#import "common.typ": *

#show: sheet.with(data.title, [#data.head \ #our-layout #advisory], flipped: true)

#masthead(data.form, data.title, mark: data.mark, subtitle: data.scope)
#set text(size: 8.5pt)
#let cells(row) = row.cells.enumerate().map(((column, words)) => table.cell(
  // A row is split across pages only if it is too long for one.
  breakable: row.cells.any(each => each.len() > 900),
  if row.struck and column in data.struck_columns { strike(words) } else { words },
))
#ruled(
  data.widths.map(width => width * 1fr),
  data.columns,
  ..data.rows.map(cells).flatten(),
  ..if data.rows == () { (table.cell(colspan: data.columns.len(), align: center, inset: 4mm)[Įrašų nėra.],) },
)
