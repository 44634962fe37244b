<#-- One figure, given as "figure". -->
<div class="figure" id="${figure.caption.id}">
<div class="scroll">${figure.drawing}</div>
<p class="caption"><strong>${figure.caption.label}.</strong> ${figure.caption.text}<#if figure.caption.origin?has_content> <span class="origin">${say("report.origin." + figure.caption.origin)}</span></#if></p>
<#list figure.notes as note>
<p class="note">${note}</p>
</#list>
</div>
