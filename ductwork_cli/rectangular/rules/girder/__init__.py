"""The duct as a girder, upright and sideways."""
