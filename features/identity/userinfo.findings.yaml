userinfo-wrong-subject:
  title: The user's details do not name the user who signed in
  severity: high
  harm: Apps reject the details, or attach them to the wrong account.
  fix: Return the same sub as in the ID token.
  cwe: 694
  promise: users
  scenarios: [UIN-010, UIN-015]
  symptomOf: [subject-shared, subject-not-stable]
  explainedBy:
    UIN-015: [SCO-090, refresh-changes-holder, REF-010]
    UIN-010: [TOK-010]

userinfo-post-fails:
  title: The user's details cannot be asked for by POST
  severity: low
  harm: Libraries that use POST get no details.
  fix: Accept both GET and POST at the userinfo endpoint.
  scenarios: [UIN-020]
  symptomOf: [userinfo-wrong-subject]

userinfo-malformed:
  title: The user's details have the wrong form
  severity: low
  harm: Typed libraries fail to read them.
  fix: Send the right content type and the standard type for each claim, leave out empty ones, and put iss and aud in a signed answer.
  scenarios: [UIN-030, UIN-040, UIN-050, UIN-060, UIN-055]

userinfo-not-protected:
  title: A user's details are given out without a valid token
  severity: critical
  harm: Anyone can read personal data.
  fix: Validate the access token at the userinfo endpoint.
  cwe: 306
  promise: forgery
  scenarios: [UIN-100]
  symptomOf: [BEA-020b]

userinfo-ignores-scope:
  title: An app gets personal details that it was not granted
  severity: high
  harm: Apps learn what the user never agreed to share.
  fix: Release each claim only under its scope.
  cwe: 200
  promise: scopes
  scenarios: [UIN-110]

userinfo-not-verifiable:
  title: The user's signed details cannot be verified
  severity: medium
  harm: Apps must either reject them, or accept forged ones.
  fix: Sign the answer with a key from jwks_uri.
  cwe: 347
  scenarios: [UIN-065]

id-token-opens-userinfo:
  title: An ID token opens the user's details
  severity: high
  harm: Every app and log that has seen an ID token can read personal data with it.
  fix: Accept only access tokens at the userinfo endpoint.
  cwe: 287
  promise: forgery
  scenarios: [UIN-100c]
  symptomOf: [UIN-100b]

refresh-token-opens-userinfo:
  title: A refresh token opens the user's details
  severity: medium
  harm: A stolen refresh token reads personal data for as long as it lasts, without the app's credentials.
  fix: Accept only access tokens at the userinfo endpoint.
  cwe: 287
  promise: forgery
  scenarios: [UIN-102]
  symptomOf: [UIN-100b]

expired-token-opens-userinfo:
  title: An expired token still opens the user's details
  severity: high
  harm: Whoever finds an old token can read personal data with it.
  fix: Check the token's expiry at the userinfo endpoint, as at any other resource.
  cwe: 613
  promise: expiry
  scenarios: [UIN-104]
  symptomOf: [UIN-100b, expired-token-works]

revoked-token-opens-userinfo:
  title: A revoked token still opens the user's details
  severity: medium
  harm: Personal data stays readable after the user has signed out of the app.
  fix: Look the token up at the userinfo endpoint, and refuse one that was revoked.
  cwe: 613
  scenarios: [UIN-106]
  symptomOf: [UIN-100b, revoked-token-works, api-misses-revocation, api-lags-behind-revocation]

refresh-loses-details:
  title: Userinfo drops the user's details after a refresh
  severity: medium
  harm: An app that reads the details again finds them gone, and may overwrite or sign out the user.
  fix: Carry the grant's scopes and claims over to each token that a refresh brings.
  scenarios: [UIN-017]
  symptomOf: [UIN-015, refresh-fails]
  explainedBy:
    UIN-017: [SCO-090, refresh-changes-holder]
