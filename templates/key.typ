<% include "page.typ" %>
<% import "parts.typ" as parts %>
<< parts.heading(title, phrase("doc.key"), "", page) >>
<% if sign_rule %>
#par(<< sign_rule >>)
<% endif %>
#set par(justify: false)
// Lower diagrams let a landscape page hold ten variants.
#let lowered(drawing) = <% if wide %>scale(y: 72%, reflow: true, drawing)<% else %>drawing<% endif %>

#align(center, table(
  columns: <% if widths %>(<% for width in widths %><< width >>fr, <% endfor %>)<% else %>(auto,) * << head | length >><% endif %><% if thumbnails %> + (38mm,)<% endif %>,
  inset: (_, row) => (x: 0.4em, y: if row == 0 { 2.1mm } else { 1.5mm }),
  table.header(<% for cell in head %><< cell >>, <% endfor %><% if thumbnails %>[#<< phrase("key.diagrams") >><% if diagram_names %> #<< diagram_names >><% endif %>],<% endif %>),
<% for row in rows %>
  <% for cell in row.cells %><< cell >>, <% endfor %><% if thumbnails %>table.cell(inset: 0.5mm, breakable: false, lowered(<< row.thumbnail >>)),<% endif %>

<% endfor %>
))
