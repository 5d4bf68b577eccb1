"""Physical constants, rounded as the norms and handbooks round them."""

# m/s².
GRAVITY = 9.81
# K at 0 °C.
ZERO_CELSIUS = 273
# W/(m²·K⁴), C0: the Stefan–Boltzmann constant for temperatures in hundreds of kelvins.
BLACK_BODY_COEFFICIENT = 5.67
# W in one kcal/h.
WATTS_PER_KCAL_PER_HOUR = 1.163
