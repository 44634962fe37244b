<#-- The title block, with the places to sign. -->
<div class="title-block">
<#if report.organisation?has_content || report.logo?has_content>
<table class="letterhead"><tr><td class="organisation">${report.organisation}</td><td class="logo">${report.logo}</td></tr></table>
</#if>
<h1 data-pdf-bookmark="2">${report.title}</h1>
<#if report.subtitle?has_content>
<p class="subtitle">${report.subtitle}</p>
</#if>
<#if report.authors?has_content>
<p class="authors">${report.authors?join(", ")}</p>
</#if>
<#if report.documentNumber?has_content || report.revision?has_content || report.date?has_content>
<p class="identity">
  <#list [[say("report.document"), report.documentNumber], [say("report.revision"), report.revision], [say("report.date"), report.date]] as item>
    <#if item[1]?has_content>
<span><small>${item[0]}</small> ${item[1]}</span>
    </#if>
  </#list>
</p>
</#if>
</div>
<#if report.signatures?has_content>
<table class="signatures"><tr>
  <#list report.signatures as signature>
<td><small>${signature.heading}</small>
<p class="name">${signature.name}<#if signature.name?has_content && signature.role?has_content>, </#if>${signature.role}&#160;</p>
<p class="line"><small>${say("report.signature.line")}</small> ${signature.date}</p></td>
  </#list>
</tr></table>
</#if>
