"""Facts of moisture: vapour diffusion through a construction, and condensation on its inner surface."""
