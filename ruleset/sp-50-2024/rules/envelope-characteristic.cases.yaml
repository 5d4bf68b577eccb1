# Appendix К, before and after its windows and its basement floor are improved.
common: {heated_volume: 34229, degree_days: 4990, envelope_area: 12415, unchecked_conductance: 0}
cases:
  - {name: the first design fails, facts: {conductance: 6387}, outcome: fail, actual: 0.187, limit: 0.170}
  - {name: the improved one passes, facts: {conductance: 5767}, outcome: pass, actual: 0.168}
  - {name: one exactly at the limit passes, facts: {conductance: 5819}, outcome: pass, actual: 0.170}
  - {name: a part that was not checked keeps it open, facts: {conductance: 5767, unchecked_conductance: {min: 0, max: inf}}, outcome: undetermined}
  - {name: the limit is never below 8.5 / √Dd, facts: {conductance: 1, heated_volume: 200000, degree_days: 1000}, outcome: pass, limit: 0.269}
  - {name: no envelope, facts: {envelope_area: 0}, outcome: not_applicable}
