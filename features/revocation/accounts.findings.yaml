disabled-user-keeps-access:
  scenarios: [POL-120]
  explainedBy:
    POL-120b: [device-approved-too-early]

old-password-works:
  title: A password that was replaced still brings tokens
  severity: high
  harm: Whoever stole the old password keeps the account.
  fix: Check the password against the account at each request, and keep no result.
  cwe: 613
  promise: credentials
  scenarios: [POL-125]
  symptomOf: [password-not-checked]

ended-authorization-leaves-code:
  title: A code still brings tokens after its authorization was ended
  severity: medium
  harm: An app keeps a fresh code at hand, and so survives being disconnected.
  fix: Delete the codes of a user and an app along with their tokens, or check the consent at the exchange.
  cwe: 613
  scenarios: [REV-600]
  symptomOf: [disconnect-keeps-access]
  explainedBy:
    REV-600: [REV-560]

app-revocation-incomplete:
  scenarios: [REV-605a]

deleted-app-keeps-access:
  scenarios: [REV-605b]
