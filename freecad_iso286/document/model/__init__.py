"""The 3D model: its parts, their features of size, and the tolerances on them."""
