### The seed shop

-shop = Seed Shop

# Shown on the start page.
welcome = Welcome to { -shop }, { $name }!
search =
    .placeholder = Search the seeds
packets =
    { $count ->
        [one] You have one packet.
       *[other] You have { $count } packets.
    }
terms =
    Seeds are sent on Mondays.
    They arrive within a week.
