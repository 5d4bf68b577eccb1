"""Tables that sum a check up: the energy passport, schedules, declared values and missing inputs."""
