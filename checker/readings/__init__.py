"""Keeps a guess about the model from deciding a finding.

A number that is not known has bounds. A classification that is not known has several readings: a garage is heated or
not, a door is an entrance or glazing. The rules are run under each reading, and a finding stays decided only if they
all agree. Otherwise it becomes undetermined and asks the one question that would settle it.
"""
