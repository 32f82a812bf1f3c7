<#-- Lists a module's libraries, from their POMs. The license plugin gives dependencyMap. -->
Third-party notices

Assay is under the MIT licence. The libraries below keep their own. Each is either inside this jar,
unchanged but for the names of its packages, or is fetched with it as a dependency. The licence and
notice files that their own jars hold are kept. Each one's source is at its address.
<#list dependencyMap as entry>
<#assign library = entry.getKey()>

${library.name!library.artifactId} (${library.groupId}:${library.artifactId}:${library.version})
<#list library.licenses as licence>
  Licence: ${licence.name!""}<#if licence.url??>, ${licence.url}</#if>
</#list>
<#if (library.organization.name)??>
  By: ${library.organization.name}
<#elseif library.developers?has_content>
  By: <#list library.developers as developer>${developer.name!developer.id!""}<#sep>, </#list>
</#if>
  Address: ${(library.scm.url)!library.url!"none in its POM"}
</#list>
