"""Parts with the 25 machining feature classes."""
