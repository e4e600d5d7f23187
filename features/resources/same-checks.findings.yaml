dead-token-works-outside-header:
  title: An expired or revoked token works in the URL or in a form
  severity: high
  harm: A thief moves a dead token out of the header, and gets in.
  fix: Take the token from wherever it is first, and then check it with the same code.
  cwe: 613
  scenarios: [BEA-130, BEA-135]
  symptomOf:
    [
      api-token-not-checked,
      expired-token-works,
      revoked-token-works,
      api-lags-behind-revocation,
      api-misses-revocation,
    ]

api-goes-by-wider-grant:
  title: A narrower token opens what a wider one of the same user and app did
  severity: high
  harm: A token that was made weak on purpose has all the power of the strong one.
  fix: Store the scopes with each token, and have the API check those.
  cwe: 863
  promise: scopes
  scenarios: [BEA-140]
  symptomOf: [BEA-025, SCO-100]

binding-not-described:
  scenarios: [DPO-207]
  explainedBy:
    DPO-207: [DPO-020a, DPO-025, overlap-mixes-users, DPO-010]

scope-checked-before-expiry:
  title: An expired token is refused for its scope
  severity: low
  harm: The app is not told to renew its token, and whoever holds a dead one learns which scopes it had.
  fix: Check that a token is valid before checking its scopes.
  scenarios: [BEA-137]
  symptomOf: [BEA-080]
