<# Each figure on a page of its own size, for the SVG files. #>
#set page(width: auto, height: auto, margin: 1mm)
<% for figure in figures %>
#page(<< figure.picture >>)
<% endfor %>
