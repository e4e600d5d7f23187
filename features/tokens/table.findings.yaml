token-not-listed:
  title: A live token is missing from the lists
  severity: medium
  harm: Nobody can see, and so nobody can end, that access.
  fix: Record every token that is issued, whatever the grant.
  scenarios: [TBL-010, TBL-020]
  symptomOf: [CLI-540]
  explainedBy:
    TBL-020: [unknown-token-active, code-reusable]
    TBL-010d: [refresh-changes-holder]

app-lists-incomplete:
  scenarios: [TBL-015]

token-entry-wrong:
  title: A listed token has the wrong app, user or scope
  severity: low
  harm: Administrators revoke the wrong access.
  fix: Fill each entry from the token's own record.
  scenarios: [TBL-030]
  explainedBy:
    TBL-030c: [scope-differs-silently]
    TBL-030a: [user-lists-mixed]
    TBL-030b: [user-lists-mixed]

token-value-listed:
  title: A list shows tokens' values
  severity: high
  harm: Whoever can read the list can act as any user in it.
  fix: List an id for each token, and store only a hash of its value.
  cwe: 522
  promise: theft
  scenarios: [TBL-040]

dead-token-listed:
  title: An expired token stays in the list
  severity: low
  harm: Administrators cannot tell which access is live.
  fix: List only tokens that still work.
  cwe: 459
  scenarios: [TBL-050]

refusal-stores-token:
  title: A refused request leaves a token behind
  severity: medium
  harm: Access exists that nobody was meant to get.
  fix: Store a token only after every check has passed.
  cwe: 459
  scenarios: [TBL-060]
  symptomOf: [TBL-010, CLI-540]
  explainedBy:
    TBL-060: [CLI-545]

purge-harms-live-tokens:
  title: Purging expired tokens ends live ones
  severity: medium
  harm: Users are signed out whenever the purge runs.
  fix: Purge each token by its own expiry.
  scenarios: [TBL-070]

audit-incomplete:
  title: The audit trail misses an event
  severity: medium
  harm: Abuse cannot be noticed or traced.
  fix: Record each grant, refusal and revocation, with its app.
  cwe: 778
  scenarios: [AUD-010, AUD-020, AUD-030]
  explainedBy:
    AUD-030: [revocation-spares-access-token, REV-030a]
    AUD-010: [login-not-needed]

audit-holds-token:
  title: The audit trail holds tokens
  severity: high
  harm: Whoever can read the trail can act as the users in it.
  fix: Record a token's id, never its value.
  cwe: 532
  promise: theft
  scenarios: [AUD-040]
