### The seed shop

-shop = Sжжd Shop

# Shown on the start page.
welcome = Wжlcomж to { -shop }, { $name }!
search =
    .placeholder = Sжarch thж sжжds
packets =
    { $count ->
        [one] You havж onж packжt & "so".
        [few] You havж { $count } packжts & "so".
        [many] You havж { $count } packжts & "so".
       *[other] You havж { $count } packжts & "so".
    }
terms =
    Sжжds arж sжnt on Mondays & "so".
    Thжy arrivж within a wжжk & "so".
