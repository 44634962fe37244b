<#-- The body of the report, for the HTML and the PDF alike. docs/templates.md describes the data. -->
<#macro blocks list>
  <#list list as block>
    <#if block.type == "text">
${block.text}
    <#elseif block.type == "table">
      <#assign table = block><#include "table.ftl">
    <#elseif block.type == "figure">
      <#assign figure = block><#include "figure.ftl">
    <#elseif block.type == "warnings">
<div class="warnings">
      <#list block.items as warning>
<p<#if warning.accepted> class="accepted"</#if>><#if warning.subject?has_content><strong>${warning.subject}.</strong> </#if>${warning.message}</p>
      </#list>
</div>
    <#elseif block.type == "entries">
<table class="entries ${block.kind}">
      <#list block.items as entry>
<tr><td class="label"<#if entry.id?has_content> id="${entry.id}"</#if>>${entry.label}</td><td>${entry.text}</td></tr>
      </#list>
</table>
    <#elseif block.type == "contents">
      <@contents/>
    </#if>
  </#list>
</#macro>
<#macro contents>
  <#local started = false>
<div class="contents<#if sections?size lt 16> together</#if>" role="navigation">
  <#list sections as section>
    <#if (started || section.number?has_content) && section.level gt 0 && section.level lt 3>
      <#local started = true>
<p class="level-${section.level}"><a href="#${section.id}"><span class="number">${section.number}</span>${section.title}</a></p>
    </#if>
  </#list>
</div>
</#macro>
<div class="running-header">${report.header}</div>
<div class="footer">${report.footer}</div>
<#include "title.ftl">
<#if verdict??>
<p class="verdict ${verdict.passes?then("pass", "fail")}<#if verdict.reserved> reserved</#if>"><strong>${say(verdict.reserved?then("verdict.pass-reserved", verdict.passes?then("verdict.pass", "verdict.fail")))}</strong> ${verdict.text}</p>
</#if>
<#list notices as notice>
<p class="notice">${notice}</p>
</#list>
<#if verdict??>
  <@blocks verdict.blocks/>
</#if>
<#list sections as section>
  <#if section.screenOnly>
<div class="screen-only">
  </#if>
  <#if section.level gt 0>
<h${section.level + 1} id="${section.id}"<#if section.screenOnly> data-pdf-bookmark="none"</#if>><#if section.number?has_content><span class="number"><#if section.appendix && section.level == 1>${say("report.appendix")} </#if>${section.number}</span> </#if>${section.title}</h${section.level + 1}>
  </#if>
  <@blocks section.blocks/>
  <#if section.screenOnly>
</div>
  </#if>
</#list>
