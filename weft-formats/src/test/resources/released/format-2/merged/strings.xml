<?xml version="1.0" encoding="utf-8"?>
<resources xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2">
    <!-- The window's title -->
    <string name="title">Sжжd shop</string>
    <string name="hint"><![CDATA[Sow thinly]]></string>
    <string name="hello">Hжllo <b><xliff:g id="name">%1$s</xliff:g></b>, it\'s timж to sow</string>
    <plurals name="packets">
        <item quantity="zero">%d packжts</item>
        <item quantity="one">Onж packжt</item>
        <item quantity="two">%d packжts</item>
        <item quantity="few">%d packжts</item>
        <item quantity="many">%d packжts</item>
        <item quantity="other">%d packжts</item>
    </plurals>
</resources>
