"""Seeded generators of solids whose faces are labelled from the kernel's history."""
