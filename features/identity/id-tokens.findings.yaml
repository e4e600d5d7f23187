id-token-missing:
  title: A sign-in brings no ID token
  severity: medium
  harm: Apps cannot tell who signed in.
  fix: Return id_token from the code exchange whenever the scope has openid.
  promise: works
  scenarios: [IDT-010]
  explainedBy:
    IDT-010: [AUT-550a]

id-token-not-verifiable:
  title: An ID token is not signed with a published key
  severity: high
  harm: Apps must either reject every sign-in, or accept forged ones.
  fix: Sign ID tokens with a key from jwks_uri, and never with the algorithm none.
  cwe: 347
  promise: forgery
  scenarios: [IDT-020, IDT-110]
  symptomOf: [private-key-published]

id-token-key-unclear:
  title: An ID token does not point to its key in the proper way
  severity: low
  harm: Apps pick the wrong key, or learn to trust keys that a token brings along.
  fix: Name the key by kid, and send no jwk, jku, x5u or x5c header.
  scenarios: [IDT-025, IDT-027]

id-token-claims-wrong:
  title: An ID token has a missing or wrong claim
  severity: medium
  harm: Careful apps reject the sign-in, and others lose a defence against replayed tokens.
  fix: Set iss, sub, aud, exp and iat, copy the request's nonce, and let azp name only the app itself.
  cwe: 345
  scenarios: [IDT-030, IDT-035, IDT-032, IDT-072, IDT-074, IDT-076, IDT-037]
  explainedBy:
    IDT-030a: [MET-030]
    IDT-072: [MET-030, id-token-not-verifiable]
    IDT-074: [MET-030, private-key-published]
    IDT-076: [MET-030, IDT-050, private-key-published]

subject-not-stable:
  title: ID tokens for one user do not agree on who it is
  severity: medium
  harm: Apps create a second account for the user, or open someone else's.
  fix: Give a user the same iss and sub in every ID token.
  cwe: 694
  promise: users
  scenarios: [IDT-040, IDT-140]
  symptomOf: [subject-shared]
  explainedBy:
    IDT-140: [IDT-030a, IDT-030b]

response-type-fails:
  title: An advertised response type does not bring its parts
  severity: medium
  harm: Apps that rely on the metadata cannot sign users in.
  fix: Return every part of the response type in the fragment, or take it out of response_types_supported.
  promise: works
  scenarios: [IDT-100]
  symptomOf: [token-in-query]
  explainedBy:
    IDT-100: [IDT-030f, IDT-010]

id-token-not-tied:
  title: An ID token from the browser is not tied to its request
  severity: medium
  harm: A code or token from another session can be swapped in unnoticed.
  fix: Include nonce, with at_hash beside an access token and c_hash beside a code.
  cwe: 345
  promise: codes
  scenarios: [IDT-120]
  explainedBy:
    IDT-120b: [implicit-grant-fails]
    IDT-120e: [implicit-grant-fails]

nonce-not-required:
  title: An ID token is sent through the browser without a nonce
  severity: medium
  harm: A captured ID token can be replayed to the app.
  fix: Refuse a request for an ID token from the authorization endpoint that has no nonce.
  cwe: 294
  scenarios: [IDT-130, IDT-135]

private-key-published:
  title: The key set gives away a private or shared key
  severity: critical
  harm: Anyone can sign tokens for any user.
  fix: Publish public keys only, and replace the exposed key at once.
  cwe: 321
  promise: forgery
  scenarios: [IDT-220]

key-set-malformed:
  title: The published keys are ambiguous
  severity: low
  harm: Apps may verify with the wrong key.
  fix: Give every key a use, and make each x5c certificate match its key.
  scenarios: [IDT-230, IDT-240]

signing-key-weak:
  title: A published key is small enough to break
  severity: high
  harm: Whoever breaks it can sign tokens for any user.
  fix: Replace it with an RSA key of at least 2048 bits, or an elliptic-curve key.
  cwe: 326
  promise: forgery
  scenarios: [IDT-250]

subject-shared:
  title: Two users have the same identifier
  severity: critical
  harm: Apps open one user's account for the other.
  fix: Give each user a sub of their own, and never give it to another.
  cwe: 694
  promise: users
  scenarios: [IDT-045]
  symptomOf: [login-not-needed]

refresh-changes-sign-in:
  title: The ID token from a refresh misdescribes the sign-in
  severity: medium
  harm: Apps take a refresh for a fresh login, or reject it and sign the user out.
  fix: Keep the original iss, sub, aud and auth_time with the refresh token, leave the nonce out or unchanged, and set a new iat.
  cwe: 345
  scenarios: [IDT-050, IDT-052, IDT-054, IDT-056]
  explainedBy:
    IDT-050: [IDT-040]
    IDT-052: [IDT-040]

access-token-hash-wrong:
  title: An ID token has the hash of another access token
  severity: medium
  harm: Apps that check at_hash reject the tokens.
  fix: Compute at_hash from the access token of the same answer, or leave it out.
  cwe: 345
  scenarios: [IDT-047, IDT-058]

sign-in-error-in-query:
  title: An error is sent in the query where the app reads the fragment
  severity: low
  harm: The app misses the error, and its user is left waiting.
  fix: Send errors in the fragment for every response type that has id_token or token.
  scenarios: [IDT-105]
  symptomOf: [IDT-100, error-in-wrong-place]

sign-in-token-type-unknown:
  title: A sign-in brings an access token of another type than Bearer
  severity: medium
  harm: OpenID Connect libraries reject the whole response.
  fix: Answer with the token_type Bearer.
  scenarios: [IDT-012]

public-id-token-unsound:
  title: The ID token of an app with no secret is unsigned, or has a wrong claim
  severity: medium
  harm: The app cannot trust who signed in, or its library refuses the sign-in.
  fix: Sign the ID tokens of every kind of app with a published key, and give them the same claims.
  cwe: 345
  scenarios: [IDT-070]
  symptomOf: [id-token-not-verifiable, id-token-claims-wrong]

access-token-unasked:
  title: An access token goes through the browser though the app asked for none
  severity: medium
  harm: A token that the app never wanted lies in the browser's history, and within reach of its scripts.
  fix: Issue an access token at the authorization endpoint only where the response type has "token".
  cwe: 200
  scenarios: [IDT-102]

form-post-ignored:
  scenarios: [IDT-103]

nonce-demanded:
  scenarios: [IDT-137]

hybrid-code-unprotected:
  title: A code from a hybrid request works without its PKCE verifier
  severity: high
  harm: A code that is stolen from the browser can be exchanged, though the app used PKCE.
  fix: Store the challenge with every code, whichever response type brought it.
  cwe: 287
  promise: codes
  scenarios: [IDT-138]
  symptomOf: [pkce-not-enforced]
