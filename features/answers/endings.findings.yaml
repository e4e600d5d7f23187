ended-token-active-on-some-path:
  title: Some tokens that have ended are still active at introspection
  severity: high
  harm: APIs that ask the server go on letting a thief in.
  fix: Let introspection make the same checks as the token endpoint and the server's own APIs, for the tokens of every grant.
  cwe: 613
  scenarios: [ANS-180]
  symptomOf: [revoked-token-active, expired-token-active, ended-grant-active, used-refresh-token-active]
