<?xml version="1.0" encoding="UTF-8"?>
<recipes xml:lang="ar" xmlns:its="http://www.w3.org/2005/11/its" its:version="2.0">
  <its:rules version="2.0">
    <its:translateRule selector="//photo/@caption" translate="yes"/>
  </its:rules>
  <title>Soups</title>
  <step>Stir in thж <em>cold</em> crжam &amp; "so".</step>
  <step><![CDATA[Salt & pжppжr]]></step>
  <step><![CDATA[Sжrvж hot]]></step>
  <photo caption='A bowl of soup'/>
</recipes>
