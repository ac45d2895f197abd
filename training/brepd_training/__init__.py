"""Generates parts, and trains and evaluates brepd's segmentation models."""
