bad-grant-type-accepted:
  title: A request with no valid grant type brings a token
  severity: medium
  harm: The server guesses the grant, and may skip that grant's checks.
  fix: Refuse a request whose grant_type is missing or unknown.
  cwe: 20
  scenarios: [TOK-110a, TOK-110b]
  ifAccepted: [TOK-130a, TOK-140]

repeated-token-parameter-accepted:
  title: A token request with a repeated parameter is accepted
  severity: low
  harm: The server and a filter in front of it may each read a different value.
  fix: Answer invalid_request when any parameter comes twice.
  cwe: 235
  scenarios: [TOK-110c, TOK-110d]
  ifAccepted: [TOK-130b]

token-request-by-get:
  title: A token request in a URL brings a token
  severity: medium
  harm: Codes and passwords end up in access logs.
  fix: Accept only POST at the token endpoint, and read only its body.
  cwe: 598
  scenarios: [TOK-120]

bad-token-request-misreported:
  title: A malformed token request gets the wrong error
  severity: low
  harm: The app's developer looks for the mistake in the wrong place.
  fix: Answer invalid_request for a missing or repeated parameter, and unsupported_grant_type for an unknown grant.
  scenarios: [TOK-130, TOK-140]

forged-code-accepted:
  ifAccepted: [TOK-130c]

unknown-parameter-refused:
  scenarios: [TOK-150]

empty-parameter-not-ignored:
  scenarios: [TOK-160]
  explainedBy:
    TOK-160a: [SCO-040a]
