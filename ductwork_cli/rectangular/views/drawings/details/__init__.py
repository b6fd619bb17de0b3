"""The detail drawings of the connections: a `DetailView` for each kind of `Joint`."""
