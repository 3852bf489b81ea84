<% include "page.typ" %>
<% import "parts.typ" as parts %>
<% import "tables.typ" as tables %>
<< parts.heading(title, "", variant, page) >>
<% if not page.student %>
#block(above: 1em, below: 1.3em)[#<< phrase("doc.student") >> #blank(1fr) #h(4mm) #<< phrase("doc.group-heading") >> #blank(30mm)]
<% endif %>
<< parts.task(statement, data, scheme) >>
<< parts.numbered(phrase("doc.find"), find) >>
<< parts.numbered(phrase("doc.questions"), questions) >>
#metadata(none)<front>#place[]
<% if box_on_back %>
#pagebreak()
<% endif %>
<% if problem.answers %>
== #<< phrase("doc.answer-box") >>
<% endif %>
<% if problem.sign_rule %>
#block(sticky: true, width: 100%, below: 0.7em, par(<< problem.sign_rule >>))
<% endif %>
<< tables.bands(problem.answers) >>
<# The program makes the type smaller until these marks are on the first page. #>
<% if not box_on_back %>
#metadata(none)<front>#place[]
<% endif %>
<% if problem.references %>
<% if doc == "handout" and not box_on_back %>
#pagebreak()
<% endif %>
<% if not box_on_back %>
== #<< phrase("doc.references") >>
<% endif %>
<% for item in problem.references %>
<< tables.captioned(item, (size - 1 if box_on_back else 9.5) / size) >>
<% endfor %>
<% endif %>
