consent-form-scope-trusted:
  title: The consent form can add a scope that the app may not have
  severity: high
  harm: Any user who edits the form gets a token that is wider than the app is registered for.
  fix: Keep the checked request at the server, and take from the form only the decision and which of those scopes were unticked.
  cwe: 472
  scenarios: [AUT-650, AUT-651]

consent-forgeable:
  scenarios: [AUT-655]

consent-token-not-checked:
  scenarios: [AUT-657]
