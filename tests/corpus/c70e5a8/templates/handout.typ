<% include "page.typ" %>
<% import "parts.typ" as parts %>
<< parts.heading(title, "", variant, page) >>
<% if not page.student %>
#block(above: 1em, below: 1.6em)[#<< phrase("doc.student") >> #blank(1fr) #h(4mm) #<< phrase("doc.group-heading") >> #blank(30mm)]
<% endif %>
<< parts.task(statement, data, scheme) >>
<< parts.numbered(phrase("doc.find"), find) >>
<< parts.numbered(phrase("doc.questions"), questions) >>
