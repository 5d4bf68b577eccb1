"""What a team accepts in CI: waivers, a baseline, and the difference between two reports. None of them changes what complies."""
