<# The frame of GOST 2.104: a title block of 185 × 40 mm on the first sheet, and of 185 × 15 mm on the others. #>
// A word that is wider than its field is narrowed, as a draughtsman would letter it.
#let narrowed(body, width) = {
  show regex("[^\\s-]{9,}"): word => context {
    let natural = measure(word).width
    if natural > width { box(scale(x: width / natural * 100%, reflow: true, box(width: natural, word))) } else { word }
  }
  body
}
// Whether the text stays clear of the lines of a field of this size, in millimetres.
#let fits(body, width, tall) = measure(block(width: (width - 1) * 1mm, narrowed(body, (width - 1) * 1mm))).height <= (tall - 1) * 1mm
// The text in the largest letters, up to `size`, in which it fits.
#let fitted(body, width, tall, size) = {
  while size > 1pt and not fits(text(size: size, body), width, tall) { size *= 0.93 }
  text(size: size, narrowed(body, (width - 1) * 1mm))
}
// A name too long for two small lines gives its surname: the first word that is no initial and no title.
#let signed(name) = if fits(text(size: 5.5pt, name), 23, 5) { name } else {
  let surname = name.split().find(word => not word.contains(".") and lower(word) != word)
  if surname == none { name } else { surname }
}
#let stamp(first) = {
  set text(size: 8pt, hyphenate: false)
  set par(justify: false, leading: 0.4em)
  let height = if first { 40 } else { 15 }
  // Places and sizes are in millimetres from the block's upper left corner.
  let field(x, y, width, tall, body, stroke: 1.2pt, side: center) = place(top + left, dx: x * 1mm, dy: y * 1mm, box(
    width: width * 1mm, height: tall * 1mm, stroke: stroke, inset: (x: 0.5mm), clip: true, align(side + horizon, body),
  ))
  let filled(x, y, width, tall, body, size: 8pt, ..style) = field(x, y, width, tall, context fitted(body, width, tall, size), ..style)
  let columns = ((0, 7), (7, 10), (17, 23), (40, 15), (55, 10))
  let heads = (<% for name in ["change", "sheet", "document", "signature", "date"] %><< phrase("frame." ~ name) >>, <% endfor %>)
  let sheet = str(counter(page).get().first())
  box(width: 185mm, height: height * 1mm, {
    for ((x, width), head) in columns.zip(heads) {
      field(x, 0, width, 10, none)
      field(x, 10, width, 5, head)
    }
    field(0, 0, 65, 5, none, stroke: 0.4pt)
    filled(65, 0, if first { 120 } else { 110 }, 15, size: 12pt, << [page.course, variant and phrase("doc.variant") ~ " " ~ variant] | select | list | joined(". ") >>)
    if first {
      let roles = (<% for name in ["drawn", "checked", "", "standards", "approved"] %><< phrase("frame." ~ name) if name else "" >>, <% endfor %>)
      let names = (<< page.student >>, << page.teacher >>, "", "", "")
      for (row, (role, name)) in roles.zip(names).enumerate() {
        field(0, 15 + 5 * row, 17, 5, role, stroke: 0.4pt, side: left)
        field(17, 15 + 5 * row, 23, 5, context fitted(signed(name), 23, 5, 8pt), stroke: 0.4pt, side: left)
        field(40, 15 + 5 * row, 25, 5, none, stroke: 0.4pt)
      }
      for (x, width) in ((0, 17), ..columns.slice(2)) { field(x, 15, width, 25, none) }
      filled(65, 15, 70, 25, size: 11pt, << title >>)
      field(135, 15, 15, 5, << phrase("frame.letter") >>)
      field(150, 15, 15, 5, << phrase("frame.sheet-in-full") >>)
      field(165, 15, 20, 5, << phrase("frame.sheets") >>)
      field(140, 20, 5, 5, none, stroke: 0.4pt)
      field(135, 20, 15, 5, none)
      field(150, 20, 15, 5, sheet)
      field(165, 20, 20, 5, str(counter(page).final().first()))
      filled(135, 25, 50, 15, << [page.institution, page.group] | select | list | joined(", ") >>)
    } else {
      field(175, 0, 10, 7, << phrase("frame.sheet") >>)
      field(175, 7, 10, 8, text(size: 10pt, sheet))
    }
  })
}
#set page(paper: "a4", margin: margins, background: context {
  place(top + left, dx: 20mm, dy: 5mm, rect(width: 185mm, height: 287mm, stroke: 1.2pt))
  place(bottom + left, dx: 20mm, dy: -5mm, stamp(here().page() == << 2 if cover else 1 >>))
})
// Keeps the text of the first sheet off its taller title block.
#place(bottom, float: true, clearance: 0pt, block(height: 25mm))
