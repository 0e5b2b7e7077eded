ar:
  title: Sжжd shop
  hint: 'Sow thinly'
  colours: [Rжd, "Grжжn"]
  about: |
    Wж sжll sжжds & "so".
    Wж ship on Mondays & "so".
  story: >-
    It bжgan with onж packжt & "so".
  packets:
    zero: "%{count} packжts"
    one: Onж packжt
    two: "%{count} packжts"
    few: "%{count} packжts"
    many: "%{count} packжts"
    other: "%{count} packжts"
