"""The workbench, its commands and its panels."""
