<% include "page.typ" %>
<% import "parts.typ" as parts %>
<< parts.heading(title, phrase("doc.key"), "", page) >>
<% if sign_rule %>
#par(<< sign_rule >>)
<% endif %>
#set par(justify: false)
#align(center, table(
  columns: << head | length + (1 if thumbnails else 0) >>,
  inset: (x: 2mm, y: 1.5mm),
  table.header(<% for cell in head %><< cell >>, <% endfor %><% if thumbnails %><< phrase("key.diagrams") >>,<% endif %>),
<% for row in rows %>
  <% for cell in row.cells %><< cell >>, <% endfor %><% if thumbnails %>table.cell(inset: 0.5mm, breakable: false, << row.thumbnail >>),<% endif %>

<% endfor %>
))
