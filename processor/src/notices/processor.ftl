<#-- Adds the notices that the libraries' jars lack, from files that the build puts beside this one. -->
<#macro firstComment file>
<#local source><#include file parse=false encoding="UTF-8"></#local>
${source?keep_after("/*")?keep_before("*/")?replace("^ ?\\* ?", "", "rm")?trim}
</#macro>
<#include "libraries.ftl">

== Princess and its parsers ==

<@firstComment "ap/CmdlMain.scala"/>

== CUP ==

Princess and SMTInterpol use CUP's parser. Its jars hold no licence text, so this is the one that
comes with the JDK's copy of CUP.

<#assign cup><#include "jcup.md" parse=false encoding="UTF-8" ignore_missing=true></#assign>
${cup?has_content?then(cup?keep_after("```")?keep_before("```")?trim, "See the address of its licence, above.")}

== Z3 ==

<#include "z3/LICENSE.txt" parse=false encoding="UTF-8">


Z3's libraries for Windows come with Microsoft's Visual C++ runtime (vcruntime140.dll and
vcruntime140_1.dll), which is under Microsoft's own terms.

== TurnKey, which loads Z3 ==

<@firstComment "tools/aqua/turnkey/support/TurnKey.java"/>
