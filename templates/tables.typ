<# The tables of a statement. #>
<# Names over their values, in as many bands as they need. A cell with no value is left to be filled in. #>
<% macro bands(all) %>
<% for band in all %>
#block(breakable: false, sticky: << not loop.last >>, above: 0.4em, below: << 0.85 if loop.last else 0.4 >>em, {
  set par(justify: false)
  table(
    columns: (<% for cell in band %><< cell.width >>fr, <% endfor %>),
    inset: (_, row) => (x: 0.2em, top: 0.42em, bottom: if row == 0 { 0.6em } else { 0.42em }),
    <% for cell in band %><< cell.name >>, <% endfor %>

    <% for cell in band %><% if cell.value is none %>box(height: 4.5mm)<% else %><< cell.value >><% endif %>, <% endfor %>

  )
})
<% endfor %>
<% endmacro %>

<# `share` is the size of its type, as a share of the text's. #>
<% macro captioned(item, share) %>
#block(breakable: << item.rows | length > 40 >>, width: 100%, above: 1.25em, below: 1em, {
  set text(size: << share >>em)
  set par(justify: false, leading: 0.5em)
  set align(center)
  block(sticky: true, below: 0.6em, << item.caption >>)
  table(
    columns: << item.head | length >>,
    inset: (x: 0.5em, y: 0.32em),
    table.header(<% for cell in item.head %><< cell >>, <% endfor %>),
<% for row in item.rows %>
    <% for cell in row %><< cell >>, <% endfor %>

<% endfor %>
  )
<% if item.note %>
  block(above: 0.6em, << item.note >>)
<% endif %>
})
<% endmacro %>
