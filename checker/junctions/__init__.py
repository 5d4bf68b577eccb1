"""Where the parts of the envelope meet: the lengths of junctions, and the sections through them."""
