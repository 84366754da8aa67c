"""A request as a search. The questions ask it for configurations, and it puts them to the compiler and the solver."""
