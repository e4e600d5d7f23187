overlap-fails:
  title: Valid requests fail when they overlap
  severity: medium
  harm: Users meet random errors as soon as the server is busy.
  fix: Find the shared state or lock in the server's log, and make the handler safe to run side by side.
  cwe: 362
  promise: works
  scenarios: [OVL-010]

overlap-mixes-users:
  title: Requests that overlap get each other's users
  severity: critical
  harm: When the server is busy, an app or an API opens someone else's account.
  fix: Keep the token and the user with the request, and never in a variable or a connection that requests share.
  cwe: 488
  promise: users
  scenarios: [OVL-020, OVL-030]
