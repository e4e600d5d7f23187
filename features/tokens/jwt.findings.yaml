jwt-not-typed:
  title: A JWT access token is not marked as one
  severity: low
  harm: APIs cannot tell it from an ID token.
  fix: Set the typ header to at+jwt.
  cwe: 843
  scenarios: [JAT-010]

jwt-not-verifiable:
  title: A JWT access token is not signed with a published key
  severity: high
  harm: APIs must either reject every token, or accept forged ones.
  fix: Sign access tokens with a key from jwks_uri.
  cwe: 347
  promise: forgery
  scenarios: [JAT-020]
  symptomOf: [private-key-published]

jwt-claims-missing:
  title: A JWT access token lacks a claim
  severity: medium
  harm: APIs cannot check who it is for, what it allows or when it ends.
  fix: Include iss, exp, aud, sub, client_id, iat, jti and scope.
  scenarios: [JAT-030, JAT-040]
  explainedBy:
    JAT-030a: [MET-030]

token-has-no-audience:
  scenarios: [JAT-050]

jwt-signature-not-checked:
  title: An API accepts a forged token
  severity: critical
  harm: Anyone can write a token for any user.
  fix: Verify the signature with the issuer's published keys only. Refuse the algorithm none, and keys that the token brings along.
  cwe: 347
  promise: forgery
  scenarios: [JAT-100]
  ifAccepted: [JAT-130]
  symptomOf: [BEA-020b, BEA-020c]

audience-not-checked:
  title: An API accepts a token that was made for another
  severity: high
  harm: One API can replay the tokens that it receives at this one.
  fix: Check that aud names this API.
  cwe: 863
  promise: scopes
  scenarios: [JAT-110]
  symptomOf: [BEA-020b]

id-token-opens-api:
  title: An API takes an ID token for an access token
  severity: high
  harm: Any app that a user signs in to can call the API as them.
  fix: Check the token's typ and aud at the API.
  cwe: 843
  promise: forgery
  scenarios: [JAT-120]
  symptomOf: [BEA-020b]

bearer-challenge-malformed:
  scenarios: [JAT-130]
