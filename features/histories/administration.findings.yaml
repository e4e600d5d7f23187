administrator-misses-refreshed-tokens:
  title: An administrator's revocation misses tokens that refreshes brought
  severity: high
  harm: An app that was shut out stays in, provided that it had refreshed.
  fix: Revoke by app and user, and not by the tokens that began each grant.
  cwe: 613
  promise: sign-out
  scenarios: [HIS-400]
  explainedBy:
    HIS-400b: [REV-530, REV-533]
    HIS-400a: [REV-550, REV-555]
