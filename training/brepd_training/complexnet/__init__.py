"""ComplexNet: the network that proposes corners, curves and patches for a point cloud."""
