<# Pieces that several documents print. #>
<% macro heading(title, subtitle, variant, page) %>
#align(center, {
  set par(justify: false)
<% if page.style == "plain" and (page.institution or page.course) %>
  block(text(size: 0.9em, << [page.institution, page.course] | select | list | joined(" · ") >>))
<% endif %>
  block(below: 0.75em, text(size: 1.3em, weight: "bold", << title >>))
  block(<< [subtitle, variant and phrase("doc.variant") ~ " " ~ variant] | select | list | joined(". ") >>)
<% if page.student or page.group %>
  block(<< [page.student, page.group and phrase("doc.group") ~ " " ~ page.group] | select | list | joined(", ") >>)
<% endif %>
})
#v(2mm)
<% endmacro %>

<% macro figure(item) %>
#picture(<< item.width >>mm, << item.height >>mm, << item.picture >>, << item.caption >>, << item.number >>)
<% endmacro %>

<% macro task(statement, data, scheme) %>
<% for paragraph in statement %>
#<< paragraph >>

<% endfor %>
<% if data %>
#par(justify: false)[*#<< phrase("doc.data") >>* <% for datum in data %>#<< datum >>#<< "." if loop.last else "; " >><% endfor %>]
<% endif %>
<% if scheme %>
<< figure(scheme) >>
<% endif %>
<% endmacro %>

<% macro numbered(name, items) %>
<% if items %>
= #<< name >>
#enum(<% for item in items %><< item >>, <% endfor %>)
<% endif %>
<% endmacro %>

<% macro working(steps) %>
<% for step in steps %>
<% set closing = loop.last %>
<% if closing %>
#place.flush()
<% endif %>
= #<< step.number ~ ". " >>#<< step.heading >>
<% for item in step.items %>
<% if item.type == "text" and item.leads %>
#block(sticky: true, width: 100%, par(<< item.text >>))
<% elif item.type == "text" %>
#par(<% if item.ragged %>justify: false, <% endif %><< item.text >>)
<% elif item.type == "subheading" %>
#block(sticky: true, above: 1.15em, emph(<< item.text >>))
<% elif item.type == "note" %>
#block(inset: (left: 6mm), above: 0.65em, << item.text >>)
<% elif item.type == "blank" %>
<% for _ in range(3 if closing else 1) %>
#block(above: 1.1em, sticky: << not loop.last >>)[<% if not closing %>#<< phrase("doc.finding") >> <% endif %>#blank(1fr)]
<% endfor %>
<% elif item.type == "formulas" %>
<% for row in item.rows %>
<% if item.continued[loop.index0] or (item.leads and loop.last) %>#block(sticky: true, spacing: 0.8em)[<< row >>]<% else %><< row >><% endif %>

<% endfor %>
<% elif item.type == "table" %>
#align(center, block(breakable: << item.rows | length > 12 >>, {
  set text(size: 10.5pt)
  set par(justify: false)
  table(
    columns: << item.head | length >>,
    table.header(<% for cell in item.head %><< cell >>, <% endfor %>),
<% for row in item.rows %>
    <% for cell in row %><< cell >>, <% endfor %>

<% endfor %>
  )
}))
<% elif item.type == "figure" %>
<< figure(item) >>
<% endif %>
<% endfor %>
<% endfor %>
<% endmacro %>
