"""Facts of rooms: design air, occupancy, comfort, and the temperature of unheated zones."""
