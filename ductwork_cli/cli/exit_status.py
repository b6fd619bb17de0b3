"""The exit statuses other than 0."""

FAILED = 1  # something was checked and failed or, with --strict, is incomplete. Never anything else
BAD_INPUT = 2
INTERNAL_ERROR = 3

# As a shell reports a program that these signals have ended.
INTERRUPTED = 130  # by Ctrl-C
BROKEN_PIPE = 141  # the reader of the output, such as `head`, has stopped reading
