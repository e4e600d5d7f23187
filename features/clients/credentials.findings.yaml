secret-compared-loosely:
  title: A secret that is not quite the app's own is accepted
  severity: high
  harm: A secret is far easier to guess than its length suggests, or one app can act as another.
  fix: Compare the whole secret, byte for byte, with that of the app which the request names.
  cwe: 287
  scenarios: [CLI-200a, CLI-200b, CLI-200c]
  symptomOf: [CLI-050a, CLI-050b]

secret-unchecked-on-some-paths:
  title: Some apps get tokens on a false secret
  severity: critical
  harm: Anyone who knows such an app's id can act as that app.
  fix: Authenticate every confidential app by its registered method, wherever the request puts a secret, and for every grant.
  cwe: 287
  scenarios: [CLI-200]
  symptomOf: [CLI-050a, CLI-050b, CLI-050e, client-secret-not-checked, stolen-grant-needs-no-secret]

authentication-remembered:
  title: A wrong secret is accepted just after the right one
  severity: critical
  harm: Anyone who knows the id of a busy app can act as that app.
  fix: Check the secret of every request. A cache of such checks must have the secret in its key.
  cwe: 287
  promise: apps
  scenarios: [CLI-270]
  symptomOf:
    [
      CLI-050a,
      CLI-050b,
      CLI-050e,
      client-secret-not-checked,
      stolen-grant-needs-no-secret,
      secret-unchecked-on-some-paths,
    ]

confidential-app-taken-for-public:
  title: A confidential app's id alone is enough for some requests
  severity: high
  harm: A stolen code, device code or refresh token works without the app's credentials.
  fix: Tell public apps by their registration, and not by a missing secret or by what the request holds.
  cwe: 306
  scenarios: [CLI-210, CLI-215]
  symptomOf: [client-secret-not-checked, stolen-grant-needs-no-secret]
  explainedBy:
    CLI-215c: [DEV-060]

assertion-unverified-on-some-paths:
  title: A forged JWT authenticates an app for some grants or keys
  severity: critical
  harm: Anyone can write such a JWT, and then act as the app.
  fix: Verify the signature of every client assertion, for every grant and algorithm.
  cwe: 347
  scenarios: [CLI-220]
  symptomOf: [JWT-020h, JWT-020i]

assertion-speaks-for-another-app:
  title: One app's key authenticates another app
  severity: high
  harm: Any app with a key can redeem the codes of the others.
  fix: Verify a client assertion with the keys of its subject, and refuse a client_id or an issuer that differs from it.
  cwe: 287
  scenarios: [CLI-230]
  symptomOf: [TOK-450a, JWT-020h, assertion-unverified-on-some-paths]

revocation-not-authenticated:
  scenarios: [CLI-240, CLI-275]

revocation-refusal-hidden:
  ifAccepted: [CLI-240, CLI-275]

introspection-not-authenticated:
  scenarios: [CLI-250]

push-not-authenticated:
  scenarios: [CLI-260]

revocation-refuses-credentials:
  title: Some apps cannot revoke with the credentials that brought their tokens
  severity: medium
  harm: The tokens of such an app outlive its user's sign-out.
  fix: Authenticate apps at the revocation endpoint as at the token endpoint.
  promise: sign-out
  scenarios: [CLI-265]
  symptomOf: [REV-030a, INT-060a]
