<# The page and the building blocks that every document shares. #>
<% set sheet = {"plain": [22, 18, 18, 20], "dstu": [25, 10, 20, 20], "gost": [26, 11, 14, 27]}[page.style] %>
<% set landscape = wide is defined and wide %>
<% set framed = page.style == "gost" and not landscape %>
<% set cover = page.cover and doc == "solution" %>
#set document(title: << title >>, date: none)
#set text(
  font: ("New Computer Modern", "New Computer Modern Math", "Libertinus Serif"),
  size: << size >>pt, lang: << lang >>,
)
#set par(justify: true, linebreaks: "simple", leading: 0.62em, spacing: 0.85em)
#set enum(indent: 2mm, spacing: 0.7em)
#set table(stroke: 0.4pt, inset: (x: 2mm, y: 1.7mm), align: center + horizon)
// The maths font has no Cyrillic, hence the second choice.
#show math.equation: set text(font: ("New Computer Modern Math", "New Computer Modern", "Libertinus Serif"), weight: 400)
#show math.equation.where(block: true): set align(left)
#show math.equation.where(block: true): set block(inset: (left: 6mm), spacing: 0.8em)
#show heading: set text(size: << size >>pt)
#show heading: set par(justify: false)
#show heading: set block(above: 1.35em, below: 0.8em)

#let margins = (left: << sheet[0] >>mm, right: << sheet[1] >>mm, top: << sheet[2] >>mm, bottom: << sheet[3] >>mm)
#let blank(width) = box(width: width, height: 1.1em, stroke: (bottom: 0.4pt), outset: (x: -0.15em, bottom: 0.2em))
<% if cover %>
<% include "cover.typ" %>
<% endif %>
<% if framed %>
<% include "frame.typ" %>
<% else %>
#let first-page-loss = 0mm
#set page(paper: "a4", margin: margins, flipped: << landscape >>)
<% if doc != "handout" %>
#set page(numbering: "1", number-align: <% if page.style == "dstu" %>top + right<% else %>center<% endif %>)
<% endif %>
<% endif %>

// A figure stands where the text reaches it. If it does not fit there, it moves to the top of the next page and
// the text closes up behind it.
#let picture(width, height, drawing, caption) = {
  let room = 297mm - margins.top - margins.bottom - 14mm
  let shrink = calc.min(1, room / height)
  let body = block(width: 100%, breakable: false, above: 3.5mm, below: 4.5mm, align(center, {
    if shrink < 1 { scale(shrink * 100%, reflow: true, drawing) } else { drawing }
    if caption != none { block(above: 2.5mm, par(justify: false, text(size: 0.92em, caption))) }
  }))
  block(height: 0pt, spacing: 0pt)[#metadata(height * shrink + 12mm)<figure>]
  context {
    let marks = query(selector(<figure>).before(here()))
    let spot(mark) = mark.location().position()
    let foot(page) = 297mm - margins.bottom - if page == << 2 if cover else 1 >> { first-page-loss } else { 0mm }
    let moved = marks.any(mark => spot(mark).page == spot(marks.last()).page and spot(mark).y + mark.value > foot(spot(mark).page))
    if moved { place(top, float: true, clearance: 5mm, body) } else { body }
  }
}
