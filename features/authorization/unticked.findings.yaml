unticked-scope-granted:
  title: An app gets a scope that the user unticked
  severity: high
  harm: The app has access that the user has expressly refused.
  fix: Store the ticked scopes, and not the requested ones, with the code and the refresh token.
  cwe: 863
  promise: scopes
  scenarios: [AUT-640, AUT-645]
  explainedBy:
    AUT-645: [scope-added-at-refresh]

unticked-scope-remembered:
  title: A scope that the user unticked is remembered as allowed
  severity: high
  harm: The app gets what the user refused by asking a second time.
  fix: Store as the consent the scopes that stayed ticked, and not those that were asked for.
  cwe: 863
  promise: consent
  scenarios: [AUT-647]
  symptomOf: [consent-covers-more-scopes, consent-remembered-ungiven]
