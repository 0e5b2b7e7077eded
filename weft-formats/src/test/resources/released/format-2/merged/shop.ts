<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pl">
<context>
    <name>Shop</name>
    <message>
        <source>Seed shop</source>
        <translation>Sжжd shop</translation>
    </message>
    <message numerus="yes">
        <source>%n packet(s) for %1</source>
        <translation>
            <numerusform>%n packжt(s) for %1</numerusform>
            <numerusform>%n packжt(s) for %1</numerusform>
            <numerusform>%n packжt(s) for %1</numerusform>
        </translation>
    </message>
</context>
</TS>
