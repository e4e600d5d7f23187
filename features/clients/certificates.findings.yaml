certificate-refused:
  title: An app's own certificate brings no token
  severity: medium
  harm: Apps that use mutual TLS cannot authenticate.
  fix: Pass the client certificate on to the token endpoint, and match it with the one registered.
  promise: works
  scenarios: [MTL-010]

certificate-not-checked:
  title: An app's id works without its certificate
  severity: critical
  harm: Anyone who knows the app's id can get tokens as that app.
  fix: Require the registered certificate on every request of such an app.
  cwe: 295
  promise: credentials
  scenarios: [MTL-020, MTL-025]
  ifAccepted: [MTL-030]

certificate-misreported:
  title: A wrong certificate gets the wrong error
  severity: low
  harm: The app cannot tell that its certificate is the problem.
  fix: Answer invalid_client.
  scenarios: [MTL-030]
  symptomOf: [CLI-080]

api-ignores-certificate:
  title: A certificate-bound token works without its certificate
  severity: high
  harm: A stolen token works for the thief, which binding was meant to prevent.
  fix: At the API, compare the connection's certificate with the token's x5t#S256.
  cwe: 295
  promise: theft
  scenarios: [MTL-100]
  ifAccepted: [MTL-110, MTL-115]

api-certificate-misreported:
  title: An API reports a wrong certificate in the wrong way
  severity: low
  harm: The app cannot tell that it needs a new token.
  fix: Answer 401 with the error invalid_token.
  scenarios: [MTL-110, MTL-115]
  symptomOf: [api-ignores-certificate]
  explainedBy:
    MTL-110: [BEA-050a]

refresh-token-not-bound:
  scenarios: [MTL-120, MTL-122, MTL-124]
  explainedBy:
    MTL-120: [MTL-020]

binding-not-described:
  scenarios: [MTL-130, MTL-132]
  explainedBy:
    MTL-130: [MTL-020, overlap-mixes-users]

refresh-drops-binding:
  scenarios: [MTL-135]
  explainedBy:
    MTL-135: [MTL-020, overlap-mixes-users]

certificate-known-by-name:
  title: Any certificate with the app's name in it passes for the app's
  severity: critical
  harm: Anyone can make such a certificate, and get tokens as that app.
  fix: Validate the chain against the authorities that you trust, or compare a self-signed certificate as a whole.
  cwe: 295
  promise: credentials
  scenarios: [MTL-022]
  symptomOf: [MTL-020]

introspection-not-authenticated:
  scenarios: [MTL-027]

revocation-not-authenticated:
  scenarios: [MTL-026]
  explainedBy:
    MTL-026: [certificate-not-checked]
