<#-- One line for each library, for Notices.java: its coordinates, its web site and its licences. -->
<#list dependencyMap as entry>
<#assign library = entry.getKey()>
${library.groupId}	${library.artifactId}	${library.version}	${library.url!""}	${entry.getValue()?join("\t")}
</#list>
