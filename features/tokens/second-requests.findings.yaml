own-token-reused-for-other-request:
  title: An app's own token is handed out again for other scopes or another resource
  severity: medium
  harm: An app that calls two APIs gets a token that opens only the first.
  fix: Make the scopes and the resource part of the key under which a token is kept for reuse.
  promise: works
  scenarios: [SCO-132, RES-026]
  explainedBy:
    SCO-132: [grant-ignores-requested-scope]
    RES-026: [token-has-no-audience]
