<% include "page.typ" %>
<% import "parts.typ" as parts %>
<< parts.heading(title, "", variant, page) >>
<< parts.task(statement, data, scheme) >>
<< parts.numbered(phrase("doc.find"), problem.find) >>
#align(center, block(sticky: true, above: 1.2em, below: 0em, text(size: 1.1em, weight: "bold", << phrase("doc.solution") >>)))
<< parts.working(steps) >>
