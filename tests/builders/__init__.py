"""Sessions, members and seeded inputs that tests share."""
