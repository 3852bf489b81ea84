<# Pieces that several documents print. #>
<% import "tables.typ" as tables %>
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
<% if problem.method %>
#<< problem.method >>

<% endif %>
<% if scheme %>
<< figure(scheme) >>
<% endif %>
<% if data %>
#block(sticky: true, below: 0.6em, strong(<< phrase("doc.data") >>))
<< tables.bands(problem.data) >>
<% endif %>
<% for item in problem.tables %>
<< tables.captioned(item, 0.92) >>
<% endfor %>
<% endmacro %>

<% macro numbered(name, items) %>
<% if items %>
== #<< name >>
#block(breakable: << items | length > 6 >>, enum(<% for item in items %><< item >>, <% endfor %>))
<% endif %>
<% endmacro %>

<# A joint is where a page may end. By the joints the program measures the steps, and evens out the pages. #>
<% macro working(steps) %>
<% for step in steps %>
<% set closing = loop.last %>
<% if closing %>
#place.flush()
<% endif %>
#<< step.joint >>
= #<< step.number ~ ". " >>#<< step.heading >>
<% for item in step.items %>
#<< item.joint >>
<% if item.type == "text" %>
#block(sticky: << item.leads >>, breakable: false, width: 100%, par(<% if item.ragged %>justify: false, <% endif %><< item.text >>))
<% elif item.type == "subheading" %>
#block(sticky: true, above: 1.15em, emph(<< item.text >>))
<% elif item.type == "note" %>
#block(breakable: false, inset: (left: 6mm), above: 0.65em, << item.text >>)
<% elif item.type == "blank" %>
<% for _ in range(3 if closing else 1) %>
#block(above: 1.1em, sticky: << not loop.last >>)[<% if not closing %>#<< phrase("doc.finding") >> <% endif %>#blank(1fr)]
<% endfor %>
<% elif item.type == "formulas" %>
<% for row in item.rows %>
<% if item.continued[loop.index0] or (item.leads and loop.last) %>#block(sticky: true, spacing: 0.8em)[<< row >>]<% else %><< row >><% endif %>

<% endfor %>
<% elif item.type == "table" %>
#align(center, block(breakable: << item.breakable >>, {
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
<% if closing %>
#<< step.end >>
<% endif %>
<% endfor %>
<% endmacro %>
