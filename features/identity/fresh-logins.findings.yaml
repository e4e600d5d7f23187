fresh-login-never-enough:
  title: A user who logs in again on demand does not get through
  severity: medium
  harm: Nobody can finish what the app wanted a fresh login for.
  fix: Note on the pending request that its demand for a login is met, also where that came signed or pushed.
  cwe: 835
  promise: works
  scenarios: [OID-270, OID-272]
