label: Systems and prices
