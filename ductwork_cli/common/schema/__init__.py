"""The keys that ducts of every cross-section share, and the base class of their sessions."""
