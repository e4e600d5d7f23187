token-types-confused:
  title: An API takes a code, a refresh token or an ID token for an access token
  severity: high
  harm: Something that was never meant for the API opens it, with no secret needed.
  fix: Accept only access tokens at the API.
  cwe: 843
  promise: forgery
  scenarios: [TOK-500]
  symptomOf: [BEA-020b]

token-shared-by-users:
  title: Two users get the same token
  severity: critical
  harm: One user reaches the other's data.
  fix: Put fresh randomness in every token, and never reuse one across users.
  cwe: 330
  promise: users
  scenarios: [TOK-510]

token-guessable:
  title: Tokens or codes have too little randomness
  severity: high
  harm: Someone can guess a live one and get its access.
  fix: Generate each from at least 160 bits of a secure random source.
  cwe: 330
  promise: forgery
  scenarios: [TOK-520]

token-margin-small:
  title: Tokens or codes have less randomness than the standard asks for
  severity: low
  harm: Guessing is impractical today, with a smaller margin than advised.
  fix: Generate each from at least 160 random bits. A UUID has 122.
  cwe: 331
  scenarios: [TOK-530]
  symptomOf: [TOK-520]
