<#-- One table, given as "table". A wide one has several parts. -->
<#-- The first <strong> of a caption is the name that the PDF repeats where a table runs over a page. -->
<#list table.parts as part>
<div class="table<#if part.together> together</#if>"<#if part?is_first && table.caption.id?has_content> id="${table.caption.id}"</#if>>
  <#if table.caption.text?has_content || table.caption.origin?has_content>
<p class="caption"><#if table.caption.label?has_content><strong>${table.caption.label}<#if !part?is_first></strong> <strong>${say("report.continued")}</#if>.</strong> ${table.caption.text}<#else><strong>${table.caption.text}<#if !part?is_first></strong> <strong>${say("report.continued")}</#if></strong></#if><#if table.caption.origin?has_content> <span class="origin">${say("report.origin." + table.caption.origin)}</span></#if></p>
  </#if>
<div class="scroll"><table class="grid ${part.size} width-${part.width}">
<thead>
  <#list part.head as row>
<tr<#if row?is_last> class="last"</#if>><#list row as cell><th class="${cell.classes}"<#if row?is_last> style="width: ${part.shares[cell?index]}%"</#if><#if cell.span gt 1> colspan="${cell.span}"</#if>><div>${cell.text}<#if !cell.text?has_content>&#160;</#if></div></th></#list></tr>
  </#list>
</thead>
  <#list part.bodies as body>
<tbody<#if body.together> class="together"</#if>>
    <#if body.title?has_content>
<tr><td class="block-title" colspan="${part.columns}">${body.title}</td></tr>
    </#if>
    <#list body.rows as row>
<tr><#list row as cell><td class="${cell.classes}"<#if cell.span gt 1> colspan="${cell.span}"</#if>>${cell.text}</td></#list></tr>
    </#list>
</tbody>
  </#list>
</table></div>
  <#if part?is_last>
    <#list table.notes as note>
<p class="note">${note}</p>
    </#list>
  </#if>
</div>
</#list>
