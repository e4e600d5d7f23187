credentials-refused-on-some-paths:
  title: An app's true credentials are refused for some of its requests
  severity: medium
  harm: The app gets its first token, and then cannot refresh, push, introspect or revoke.
  fix: Authenticate apps with the same code for each grant and at each endpoint.
  promise: works
  scenarios: [CLI-400, CLI-405, CLI-407]
  symptomOf:
    [
      basic-not-decoded,
      body-secret-fails,
      assertion-refused,
      certificate-refused,
      revocation-refuses-credentials,
      PAR-025,
    ]

credentials-unchecked-at-some-door:
  title: False credentials are accepted for some grant, or at some endpoint
  severity: high
  harm: Whoever knows an app's id can send that request in its name.
  fix: Authenticate apps with the same code for each grant and at each endpoint, by the method that each has registered.
  cwe: 287
  promise: apps
  scenarios: [CLI-410]
  symptomOf:
    [
      client-secret-not-checked,
      stolen-grant-needs-no-secret,
      secret-compared-loosely,
      secret-unchecked-on-some-paths,
      authentication-remembered,
      confidential-app-taken-for-public,
      extension-grant-secret-not-checked,
      device-request-not-authenticated,
      revocation-not-authenticated,
      revocation-refusal-hidden,
      introspection-not-authenticated,
      push-not-authenticated,
      DEV-060b,
    ]
  explainedBy:
    CLI-410c:
      &assertions [
        assertion-signature-not-checked,
        assertion-times-not-checked,
        assertion-audience-not-checked,
        assertion-parties-not-checked,
        assertion-unverified-on-some-paths,
        assertion-claims-unchecked-on-some-paths,
      ]
    CLI-410d: *assertions
    CLI-410e: [certificate-not-checked, certificate-known-by-name]

assertion-reusable-on-some-paths:
  scenarios: [CLI-415]
