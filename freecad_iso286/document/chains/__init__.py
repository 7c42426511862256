"""Tolerance chains that are stored in a document and follow its drawings and model."""
