<# The page and the building blocks that every document shares. #>
<% set sheet = {"plain": [22, 18, 18, 20], "dstu": [25, 10, 20, 20], "gost": [26, 11, 14, 27]}[page.style] %>
<# A handout has no page number to leave room for. #>
<% set sheet = [22, 18, 14, 15] if page.style == "plain" and doc == "handout" else sheet %>
<% set landscape = wide is defined and wide %>
<% set sheet = [12, 12, 18, 20] if page.style == "plain" and landscape else sheet %>
<% set framed = page.style == "gost" and not landscape %>
<% set cover = page.cover and doc == "solution" %>
#set document(title: << title >>, date: none)
#set text(
  font: ("New Computer Modern", "New Computer Modern Math", "Libertinus Serif"),
  size: << size >>pt, lang: << lang >>,
)
#set par(justify: true, linebreaks: "simple", leading: 0.62em, spacing: 0.85em)
#set enum(indent: 2mm, spacing: 0.66em)
#show enum: set par(justify: false)
#set table(stroke: 0.4pt, inset: (x: 2mm, y: 1.7mm), align: center + horizon)
// The maths font has no Cyrillic, hence the second choice.
#show math.equation: set text(font: ("New Computer Modern Math", "New Computer Modern", "Libertinus Serif"), weight: 400, style: "normal")
#show math.equation.where(block: true): set align(left)
#show math.equation.where(block: true): set block(inset: (left: 6mm), spacing: 0.8em)
#show heading: set text(size: << size >>pt)
#show heading: set par(justify: false)
#show heading: set block(above: 1.35em, below: 0.8em)
#show heading.where(level: 2): set block(above: 1.1em, below: 0.7em)

#let margins = (left: << sheet[0] >>mm, right: << sheet[1] >>mm, top: << sheet[2] >>mm, bottom: << sheet[3] >>mm)
#let blank(width) = box(width: width, height: 1.1em, stroke: (bottom: 0.4pt), outset: (x: -0.15em, bottom: 0.2em))
<% if cover %>
<% include "cover.typ" %>
<% endif %>
<% if framed %>
<% include "frame.typ" %>
<% else %>
#set page(paper: "a4", margin: margins, flipped: << landscape >>)
<% if doc != "handout" and page_number %>
<# Until a template is changed, the program prints the numbers itself, which is quicker. #>
#set page(<% if page.style == "dstu" %>header<% else %>footer<% endif %>: << page_number >>)
<% elif doc != "handout" %>
#set page(numbering: "1", number-align: <% if page.style == "dstu" %>top + right<% else %>center<% endif %>)
<% endif %>
<% endif %>

// A drawing that is too tall for a page is scaled down to fit one.
#let picture(width, height, drawing, caption, number) = {
  let room = 297mm - margins.top - margins.bottom - 12mm
  let shrink = calc.min(1, room / height)
  block(width: 100%, breakable: false, above: 3.5mm, below: 4.5mm, align(center, {
    if shrink < 1 { scale(shrink * 100%, reflow: true, drawing) } else { drawing }
    if caption != none { block(above: 2.5mm, par(justify: false, text(size: 0.92em, caption))) }
  }))
}
