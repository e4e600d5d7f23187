overlap-mixes-users:
  scenarios: [OVL-040]

race-loser-crashes:
  title: Requests that race for one code or refresh token get a server error
  severity: low
  harm: An app that sends a request twice cannot tell that the first one worked, and keeps retrying.
  fix: Answer a conflict in the database with invalid_grant.
  cwe: 362
  scenarios: [OVL-045]
  symptomOf: [overlap-fails, request-crashes]
