"""Facts of the heating period and of the energy balance: heat losses, building services and costs."""
