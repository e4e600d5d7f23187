password-grant-offered:
  title: Apps can exchange a user's password for a token
  severity: medium
  harm: Apps see users' passwords, and go round any second factor.
  fix: Switch the password grant off, and move its apps to the code grant.
  cwe: 522
  scenarios: [STR-010]

implicit-grant-offered:
  title: Access tokens are sent through the browser
  severity: medium
  harm: Tokens leak through the browser's history and scripts.
  fix: Switch off the response types that include token.
  cwe: 522
  scenarios: [STR-020]

pkce-optional:
  scenarios: [STR-030]

token-in-url-accepted:
  title: An API accepts a token in the URL
  severity: medium
  harm: Tokens end up in access logs.
  fix: Read tokens from the Authorization header only.
  cwe: 598
  scenarios: [STR-040]

binding-not-offered:
  title: Tokens cannot be bound to the app that holds them
  severity: low
  harm: A stolen token works for the thief.
  fix: Offer DPoP or certificate-bound tokens, and say so in the metadata.
  scenarios: [STR-050]

key-authentication-not-offered:
  title: Apps can authenticate only with a shared secret
  severity: low
  harm: A leak on the server gives away every app's credentials.
  fix: Offer private_key_jwt or mutual TLS, and say so in the metadata.
  scenarios: [STR-060]
