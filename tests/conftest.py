# Builders for the tests that run inside FreeCAD; plain Python cannot import them to look for doctests.
collect_ignore = ["assemblies.py", "drawings.py"]
