assertion-refused:
  title: A good JWT from an app is refused
  severity: medium
  harm: Apps that use signed assertions get no tokens.
  fix: Verify the assertion with the app's registered key, and accept the issuer or the token endpoint as its audience.
  promise: works
  scenarios: [JWT-010, JWT-100, JWT-015]
  symptomOf: [MET-030]

assertion-times-not-checked:
  title: An app's JWT works outside its lifetime
  severity: high
  harm: An assertion that leaks from a log can be used for ever.
  fix: Require exp, and check exp and nbf against the clock.
  cwe: 613
  promise: expiry
  scenarios: [JWT-020a, JWT-020b, JWT-020c, JWT-110a, JWT-110b, JWT-110c]
  ifAccepted: [JWT-030, JWT-120]

assertion-audience-not-checked:
  title: A JWT that was not made for this server is accepted
  severity: high
  harm: Another server that receives the app's assertion can replay it here.
  fix: Require aud to name this server.
  cwe: 345
  promise: forgery
  scenarios: [JWT-020d, JWT-020e, JWT-110d, JWT-110e]

assertion-parties-not-checked:
  title: A JWT with the wrong issuer or subject is accepted
  severity: high
  harm: The holder of one key can speak for someone else.
  fix: Check that iss owns the signing key, and that sub is someone for whom it may speak.
  cwe: 345
  promise: forgery
  scenarios: [JWT-020f, JWT-110f, JWT-020g, JWT-110g, JWT-110j]

assertion-signature-not-checked:
  title: A forged JWT brings a token
  severity: critical
  harm: Anyone can write an assertion and get an app's or a user's access.
  fix: Verify the signature with the app's registered keys only, and refuse the algorithm none.
  cwe: 347
  promise: forgery
  scenarios: [JWT-020h, JWT-020i, JWT-110h, JWT-110i, JWT-020j]

assertion-misreported:
  title: A flawed JWT gets the wrong error
  severity: low
  harm: The app cannot tell whether its credentials or its grant is at fault.
  fix: Answer invalid_client for a bad client assertion, and invalid_grant for a bad grant.
  scenarios: [JWT-030, JWT-120]
  symptomOf: [CLI-080]

extension-grant-secret-not-checked:
  title: A JWT grant or a token exchange takes any secret
  severity: high
  harm: Whoever holds an assertion or a token can use it in any app's name.
  fix: Authenticate the app before every grant, extension grants included.
  cwe: 287
  promise: credentials
  scenarios: [JWT-130]
  symptomOf: [CLI-050a]

assertion-reusable:
  title: An app's signed JWT works more than once
  severity: medium
  harm: Whoever sees one request can act as the app until its JWT expires.
  fix: Keep the jti of each client assertion until it expires, and refuse one that comes again.
  cwe: 294
  scenarios: [JWT-040]
