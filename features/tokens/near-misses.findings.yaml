code-address-matched-loosely:
  title: A code is exchanged for an address that is only nearly its own
  severity: medium
  harm: A code that was diverted to a look-alike address can be injected into the app.
  fix: Compare the redirect_uri of the exchange with the stored one as whole strings.
  cwe: 697
  scenarios: [TOK-462]
  symptomOf: [code-not-bound-to-address, failed-try-unbinds-code]

pkce-not-enforced:
  scenarios: [PKC-036, PKC-038]

stranger-spends-grant:
  title: A request with a wrong secret uses a code up, or ends its tokens
  severity: low
  harm: Whoever sees a code or a used refresh token can shut its user out of the app.
  fix: Authenticate the app before a code or a refresh token is looked up, marked or taken for a replay.
  cwe: 696
  scenarios: [TOK-468, TOK-447]
