<% include "handout.typ" %>
<% import "parts.typ" as parts %>
#align(center, block(sticky: true, above: 1.6em, below: 0em, text(size: 1.1em, weight: "bold", << phrase("doc.solution") >>)))
<< parts.working(steps) >>
