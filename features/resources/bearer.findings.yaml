good-token-refused:
  title: An API refuses a good token
  severity: medium
  harm: Apps that were given access cannot use it.
  fix: Accept the server's access tokens in the Authorization header.
  promise: works
  scenarios: [BEA-010]
  explainedBy:
    BEA-010: [JAT-050, JAT-030, SCO-020, TOK-010]

bearer-case-sensitive:
  title: The word "Bearer" is accepted in one spelling only
  severity: low
  harm: Apps that copy token_type into the header are refused.
  fix: Compare the scheme without regard to case.
  cwe: 178
  scenarios: [BEA-015]

api-token-not-checked:
  title: An API answers without a valid token
  severity: critical
  harm: Anyone can reach the data behind it.
  fix: On every call, require a token and validate the whole of it, by its signature or by introspection.
  cwe: 306
  promise: forgery
  scenarios: [BEA-020, BEA-027a]
  ifAccepted: [BEA-030a, BEA-030b, BEA-050a, BEA-060a, BEA-040, BEA-045, BEA-070]

scope-not-enforced:
  title: A token opens resources outside its scope
  severity: high
  harm: An app that was granted a little can do a lot.
  fix: At each resource, check that the token has the scope that it needs.
  cwe: 863
  promise: scopes
  scenarios: [BEA-025, BEA-026, BEA-027b]
  ifAccepted: [BEA-030c, BEA-050b, BEA-060b]
  symptomOf: [BEA-020b]
  explainedBy:
    BEA-027b: [BEA-027a, MCP-210g]
    BEA-025: [INT-030b, api-token-not-checked]

bearer-challenge-missing:
  title: An API's refusal does not ask for a bearer token
  severity: low
  harm: Apps cannot tell that a new token would help.
  fix: 'Send WWW-Authenticate: Bearer with every refusal.'
  scenarios: [BEA-030]

bearer-challenge-malformed:
  title: An API's challenge has the wrong form or error
  severity: low
  harm: Apps cannot tell whether to refresh, ask for more scope or sign in.
  fix: Give the challenge a realm, and add error="invalid_token" or "insufficient_scope" only when a token was sent.
  scenarios: [BEA-040, BEA-045, BEA-060, BEA-070]
  symptomOf: [BEA-030b]

bearer-status-wrong:
  title: An API refuses a token with the wrong status or error
  severity: low
  harm: Apps do not refresh an expired token, or refresh in vain.
  fix: Answer 401 invalid_token for a bad or expired token, and 403 for too small a scope.
  scenarios: [BEA-050, BEA-080]
  explainedBy:
    BEA-050b: [MCP-330]

two-tokens-accepted:
  title: A token that is sent in two ways at once is accepted
  severity: low
  harm: The API and a gateway in front of it may each check a different token.
  fix: Answer 400 invalid_request when a call has more than one token.
  cwe: 235
  scenarios: [BEA-090]
  symptomOf: [BEA-020a, BEA-027a, MCP-230]

url-token-answer-cacheable:
  title: An answer to a token in the URL may be kept by shared caches
  severity: low
  harm: A proxy can store a user's data.
  fix: 'Send Cache-Control: private, or stop accepting tokens in the URL.'
  cwe: 525
  scenarios: [BEA-100]
  symptomOf: [BEA-020a]

access-token-long-lived:
  title: Access tokens last too long
  severity: medium
  harm: A token that leaks is useful to a thief for longer.
  fix: Shorten their lifetime to an hour, or to your own limit, and let apps refresh.
  cwe: 613
  scenarios: [BEA-110, BEA-115]

token-in-open-cookie:
  title: A token is put in a cookie that can travel in the clear
  severity: medium
  harm: Someone on the network can read the token.
  fix: Keep tokens out of cookies, or mark the cookie Secure.
  cwe: 614
  promise: transport
  scenarios: [BEA-120]
