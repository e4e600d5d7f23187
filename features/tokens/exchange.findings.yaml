exchange-fails:
  title: A token exchange brings no working token
  severity: medium
  harm: Services cannot call each other for a user.
  fix: Issue a working token for a valid subject_token, or stop offering the grant.
  promise: works
  scenarios: [EXC-010]
  symptomOf: [TOK-010]

exchange-answer-incomplete:
  title: The answer to a token exchange does not describe the new token
  severity: low
  harm: The app has to guess the token's type or lifetime.
  fix: Send issued_token_type, token_type and expires_in.
  scenarios: [EXC-020, EXC-021, EXC-022]
  symptomOf: [TOK-200]
  explainedBy:
    EXC-022: [TOK-230]

scope-differs-silently:
  scenarios: [EXC-025]

exchange-subject-not-checked:
  title: A dead or unfit token can be exchanged for a good one
  severity: high
  harm: Access that was ended, or never given, comes to life.
  fix: Validate subject_token as an API would, including its type, expiry and revocation.
  cwe: 287
  promise: forgery
  scenarios: [EXC-030a, EXC-030b, EXC-033, EXC-035]
  ifAccepted: [EXC-050]
  explainedBy:
    EXC-030b: [ended-token-comes-back]
    EXC-033: [token-types-confused]

exchange-request-not-checked:
  title: A token exchange with a bad actor token or no token type is accepted
  severity: medium
  harm: The caller believes that a delegation was checked, when it was not.
  fix: Require subject_token_type, and validate actor_token or refuse requests that have one.
  cwe: 20
  scenarios: [EXC-030c, EXC-030d, EXC-030e]
  symptomOf: [EXC-030a]

extension-grant-secret-not-checked:
  scenarios: [EXC-040]
  explainedBy:
    EXC-040: [authentication-remembered]

exchange-misreported:
  title: A flawed token exchange does not get its standard error
  severity: low
  harm: The app cannot tell what to mend.
  fix: Answer invalid_request for a bad token, and invalid_target for an audience that is not served.
  scenarios: [EXC-050, EXC-060]

exchange-ends-subject:
  title: An exchange ends the token that was exchanged
  severity: medium
  harm: The app that made the first call loses its access.
  fix: Leave subject_token as it is.
  promise: works
  scenarios: [EXC-015]

exchange-drops-binding:
  title: A key-bound token can be exchanged for one that needs no key
  severity: medium
  harm: An app that may exchange tokens can use a stolen one, which binding was meant to prevent.
  fix: Refuse a bound subject_token, or require a proof of its key.
  cwe: 287
  promise: theft
  scenarios: [EXC-037]
  symptomOf: [EXC-030a]
