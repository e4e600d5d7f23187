revocation-forgotten:
  title: A revoked refresh token works again after a while, or at a second try
  severity: high
  harm: A thief who waits, or tries twice, gets back the access that the user ended.
  fix: Keep the mark of a revocation until the refresh token itself would have expired, and never clear it.
  cwe: 613
  scenarios: [HIS-600, HIS-622]
  symptomOf: [revoked-token-works, later-revocation-does-nothing, ended-token-comes-back]

used-refresh-token-forgotten:
  scenarios: [HIS-605, HIS-620]

late-replay-unnoticed:
  title: A code or a refresh token that comes back some seconds later ends nothing
  severity: medium
  harm: A thief who was first keeps the access, unless the app follows at once.
  fix: Remember a used code or refresh token, with its grant, for as long as it would have lasted.
  cwe: 613
  scenarios: [HIS-610, HIS-612]
  explainedBy:
    HIS-610: [code-replay-revokes-nothing, code-reusable, replay-misses-part-of-grant]
    HIS-612: [refresh-reuse-not-detected, refresh-token-reusable, used-refresh-token-forgotten]

code-expires-early:
  title: A code stops working within seconds
  severity: medium
  harm: Users on a slow connection cannot sign in.
  fix: Check the unit of the code's lifetime, and count it from the code's issue.
  promise: works
  scenarios: [HIS-630]
  symptomOf: [grant-fails]

live-token-inactive:
  scenarios: [HIS-635]
