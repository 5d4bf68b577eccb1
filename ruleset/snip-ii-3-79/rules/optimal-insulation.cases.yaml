# The guide's example 1: 205 days at −3.2 °C, and 2.63·10⁻⁹ roubles for a joule. Its table of costs is least between 120
# and 130 mm, and its first estimate is 167 mm.
common:
  {other_side: outdoors, position_factor: 1, paid_degree_days: 4346, heat_price: 0.009468, price_growth: 1.2, discount_rate: 0.08,
   insulation_price: 38, insulation_conductivity: 0.08, homogeneity: 1}
cases:
  - {name: 170 mm, facts: {insulation_thickness: 0.17, reduced_resistance: 2.768}, outcome: pass, limit: 2.3, shows: {first_estimate: 166.8, best_thickness: 129.5}}
  - {name: 130 mm is exactly at the limit, facts: {insulation_thickness: 0.13, reduced_resistance: 2.268}, outcome: pass}
  - {name: 110 mm, facts: {insulation_thickness: 0.11, reduced_resistance: 2.018}, outcome: fail}
  # Example 3: 1842 hours at −11.9 °C. Its ribs leave 0.12 of each centimetre's 0.143 m²·K/W, and its costs are least at 1.61.
  - name: the cowshed
    facts:
      {paid_degree_days: 1681, heat_price: 0.014256, price_growth: 1, insulation_price: 35.4, insulation_conductivity: 0.07, homogeneity: 0.84,
       insulation_thickness: 0.12, reduced_resistance: 1.61}
    outcome: pass
    limit: 1.6
  - {name: heat has no price, facts: {insulation_thickness: 0.17, reduced_resistance: 2.768, heat_price: {min: 0, max: inf}}, outcome: undetermined}
  - {name: nor has the insulation, facts: {insulation_price: unstated}, outcome: not_applicable}
