credential-kinds-confused:
  title: A grant takes another kind of code or token than its own
  severity: high
  harm: Whoever sees a user's code, a code in a browser or an ID token trades it for tokens, past the checks of its own grant.
  fix: Store or sign the kind with each code and token, and compare it wherever one is redeemed.
  cwe: 843
  scenarios: [TOK-600, REF-045, DEV-200, DEV-205]
  symptomOf: [forged-code-accepted, forged-refresh-token-accepted, access-token-refreshes]

exchange-subject-not-checked:
  scenarios: [EXC-100]
  explainedBy:
    EXC-100: [exchange-takes-forged-id-token]

other-kinds-active:
  title: A code or an ID token is described as an active token
  severity: medium
  harm: An API that goes by "active" alone lets in whoever has seen one.
  fix: Answer "active" false for all but access and refresh tokens.
  cwe: 843
  scenarios: [INT-200]
  symptomOf: [unknown-token-active, token-types-confused]
