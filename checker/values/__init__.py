"""Values with bounds and a trace, and the notes that travel with them."""
