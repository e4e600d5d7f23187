assertion-claims-unchecked-on-some-paths:
  title: Some requests take an app's JWT that is stale, or meant for another server
  severity: high
  harm: Whoever has once seen a JWT of the app can act as that app.
  fix: Check a client's JWT with the same code for each grant and at each endpoint.
  cwe: 294
  scenarios: [JWT-050, JWT-055]
  symptomOf: [JWT-020, assertion-unverified-on-some-paths]
  explainedBy:
    JWT-055: [introspection-not-authenticated]
    JWT-050c: [push-not-authenticated]
    JWT-050d: [push-not-authenticated]
    JWT-050e: [revocation-not-authenticated]
    JWT-050f: [revocation-not-authenticated]

registered-app-unusable:
  scenarios: [REG-100]
  explainedBy:
    REG-100: [assertion-refused, assertion-signature-not-checked]

registered-key-not-enforced:
  title: An app that registered a key is served without that key
  severity: high
  harm: A stolen code, or a key that was replaced because it leaked, brings tokens.
  fix: Demand a JWT under one of the keys in the app's present entry.
  cwe: 287
  scenarios: [REG-105, REG-110]
  symptomOf: [assertion-signature-not-checked, assertion-unverified-on-some-paths]

assertion-reusable-on-some-paths:
  title: Some endpoints take an app's JWT that has been used
  severity: medium
  harm: Whoever sees one request of the app can push requests, and revoke or inspect tokens, in its name.
  fix: Keep one list of used jti values, and check it at every endpoint where an app authenticates.
  cwe: 294
  scenarios: [JWT-060, JWT-065]
  symptomOf:
    [assertion-reusable, assertion-unverified-on-some-paths, assertion-claims-unchecked-on-some-paths]
  explainedBy:
    JWT-065: [introspection-not-authenticated]
    JWT-060a: [push-not-authenticated]
    JWT-060b: [push-not-authenticated]
    JWT-060c: [revocation-not-authenticated]

assertion-race:
  title: An app's signed JWT works several times when requests race
  severity: low
  harm: Whoever sees a request of the app, and is as quick as it, gets a token too.
  fix: Check and record the jti of a client assertion in one atomic step.
  cwe: 367
  scenarios: [JWT-070]
  symptomOf: [assertion-reusable, assertion-unverified-on-some-paths]
