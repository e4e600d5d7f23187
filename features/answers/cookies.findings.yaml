cookie-loses-flags:
  title: A cookie loses HttpOnly or Secure when it is set again
  severity: medium
  harm: From then on a script or a listener on the network can read it, and may take over the session.
  fix: Set each cookie through one function, which always gives it the same flags.
  cwe: 1004
  scenarios: [ANS-430]
  symptomOf: [session-cookie-unguarded]
