refresh-lengthens-lifetime:
  title: A refresh brings an access token that lasts far longer than the first
  severity: medium
  harm: One refresh gets round the limit on how long a leaked token works.
  fix: Take the lifetime at a refresh from the same setting as at the first exchange, the app's own included.
  cwe: 613
  scenarios: [ANS-192]
  symptomOf: [access-token-long-lived]
