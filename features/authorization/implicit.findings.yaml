implicit-grant-fails:
  title: The implicit grant brings no working token
  severity: medium
  harm: Apps that are set up for this grant cannot get access.
  fix: Issue a working access token for response_type=token, or stop offering the grant.
  promise: works
  scenarios: [AUT-400]

token-in-query:
  title: An access token is sent in the query of the app's address
  severity: medium
  harm: The token ends up in server logs and Referer headers, where others can pick it up.
  fix: Return the token in the fragment of the redirect address.
  cwe: 598
  scenarios: [AUT-410]

refresh-token-in-browser:
  title: A refresh token is sent through the browser
  severity: medium
  harm: A script or the browser's history gives away lasting access.
  fix: Issue no refresh token from the authorization endpoint.
  cwe: 522
  scenarios: [AUT-420]

redirect-not-checked:
  scenarios: [AUT-430]

implicit-answer-incomplete:
  title: The implicit grant's answer does not describe its token
  severity: low
  harm: The app has to guess the token's type or lifetime.
  fix: Send token_type and expires_in with the token.
  scenarios: [AUT-440, AUT-450]

implicit-scope-untold:
  title: The implicit grant does not tell the app which scopes its token has
  severity: medium
  harm: The app holds more access than it knows of, or less than it needs.
  fix: Put scope into the fragment whenever the grant differs from the request.
  cwe: 863
  promise: scopes
  scenarios: [AUT-455]
  symptomOf: [scope-differs-silently, implicit-answer-incomplete, token-in-query]

state-not-returned:
  scenarios: [AUT-460]

state-lost-on-some-visits:
  scenarios: [AUT-465]
