"""What ducts of every cross-section share, and what supports and breeches need of them."""
