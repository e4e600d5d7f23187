entry-not-protected:
  scenarios: [REG-300]

update-reaches-another-entry:
  title: An app can change another app's entry
  severity: critical
  harm: Anyone who registers an app can have the codes of any other sent to them.
  fix: Update the entry that the token belongs to, and refuse a client_id that is not its own.
  cwe: 639
  promise: apps
  scenarios: [REG-310]

refused-update-applied:
  title: An update that is refused changes the entry all the same
  severity: medium
  harm: The app loses its redirect address, or has one that the server has called unsafe.
  fix: Check all of an update before storing any of it.
  scenarios: [REG-315]

deleted-app-keeps-access:
  scenarios: [REG-317, REG-350]

entry-locks-app-out:
  title: An app's credentials stop working once it has read or updated its entry
  severity: medium
  harm: The app can get no more tokens, or can never change its entry again.
  fix: Keep the secret and the registration token as they are, or answer with the new ones.
  promise: works
  scenarios: [REG-320]
  symptomOf: [registered-app-unusable]

update-drops-secret:
  title: An app that has updated its entry is served without its secret
  severity: high
  harm: A stolen code or refresh token of that app works for anyone.
  fix: Keep the secret when an update leaves it out, and never take a missing secret for a match.
  cwe: 287
  promise: apps
  scenarios: [REG-325]
  symptomOf:
    [
      client-secret-not-checked,
      stolen-grant-needs-no-secret,
      secret-compared-loosely,
      secret-unchecked-on-some-paths,
      confidential-app-taken-for-public,
      credentials-unchecked-at-some-door,
    ]

registered-grants-not-enforced:
  title: An app that registered itself can use a grant that its entry lacks
  severity: high
  harm: Anyone who can register gets tokens with no user's consent.
  fix: Compare each token request with the grant_types of the app's present entry.
  cwe: 863
  scenarios: [REG-340]
  symptomOf: [TOK-070]
