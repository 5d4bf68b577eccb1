"""What a team accepts: a choice of rules, waivers and a baseline. None of them changes what complies."""
