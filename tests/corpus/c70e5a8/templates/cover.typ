<# The cover page of a solution, for `page: {cover: true}`. #>
#page(paper: "a4", margin: margins, numbering: none, {
  set par(justify: false)
  set align(center)
  block(<< page.institution >>)
  v(3fr)
  block(text(size: 1.45em, weight: "bold", << title >>))
<% if page.course %>
  block(above: 1.4em, << phrase("cover.course") ~ " " ~ page.course >>)
<% endif %>
<% if variant %>
  block(above: 1.4em, << phrase("doc.variant") ~ " " ~ variant >>)
<% endif %>
  v(2fr)
  align(right, grid(
    columns: (auto, 62mm), align: left + bottom, row-gutter: 1.1em, column-gutter: 3mm,
<% for name, value in [("cover.student", page.student), ("cover.group", page.group), ("cover.teacher", page.teacher)] %>
    << phrase(name) >>, <% if value %><< value >><% else %>blank(100%)<% endif %>,
<% endfor %>
  ))
  v(3fr)
})
