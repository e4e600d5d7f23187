posted-request-fails:
  title: A sign-in request cannot be posted
  severity: medium
  harm: Apps that post their requests cannot sign users in.
  fix: Accept a form POST at the authorization endpoint as well as a GET.
  promise: works
  scenarios: [OID-010]

nonce-demanded:
  title: A request for a code fails without a nonce
  severity: medium
  harm: Apps that leave out this optional parameter cannot sign users in.
  fix: Require nonce only where an ID token comes from the authorization endpoint.
  promise: works
  scenarios: [OID-020]

optional-wish-refused:
  title: A sign-in fails over an optional wish
  severity: medium
  harm: Apps that ask for a language, a layout or a detail cannot sign users in.
  fix: Ignore display, locale, acr, hint and claims values that cannot be met.
  promise: works
  scenarios: [OID-030, OID-035, OID-037, OID-038]

form-post-ignored:
  title: The answer is not posted when the app asks for that
  severity: medium
  harm: The app misses the answer, and the code lands in the browser's history.
  fix: Honour response_mode=form_post, or take it out of the metadata.
  promise: works
  scenarios: [OID-040]

request-object-ignored:
  title: A request object is silently ignored
  severity: medium
  harm: The app believes that its protected parameters applied, when they did not.
  fix: Use the request object, or answer request_not_supported.
  cwe: 345
  scenarios: [OID-050]

prompt-none-not-honoured:
  title: A silent check for a session does not get its answer
  severity: medium
  harm: Apps that renew a sign-in in the background hang, or sign the user out.
  fix: 'For prompt=none, show no page: redirect with a code when the user is signed in, and otherwise with login_required.'
  scenarios: [OID-100, OID-110, OID-105, OID-107]
  symptomOf: [AUT-020]
  explainedBy:
    OID-110: [IDT-020, subject-shared, OID-035, IDT-030a, IDT-030c, subject-not-stable]
    OID-100: [OID-230]

prompt-conflict-accepted:
  title: A request for both no page and a login is accepted
  severity: low
  harm: An app's mistake goes unnoticed, and it may believe that the user logged in again.
  fix: Answer invalid_request when prompt has none beside another value.
  cwe: 20
  scenarios: [OID-120]
  symptomOf: [OID-200, OID-240b]

hinted-user-ignored:
  title: A silent sign-in for one user is answered for another
  severity: high
  harm: The app carries on one person's session with another person's access.
  fix: When id_token_hint names someone other than the user who is signed in, answer login_required.
  cwe: 287
  promise: users
  scenarios: [OID-130]

requested-user-ignored:
  title: A request for one user's identity is answered with another's
  severity: high
  harm: The app carries on one person's session with another person's access.
  fix: When a claims request for sub names someone other than the user who is signed in, answer login_required.
  cwe: 287
  promise: users
  scenarios: [OID-135]
  symptomOf: [OID-223]

fresh-login-not-enforced:
  title: The user is not made to log in again when the app asks
  severity: medium
  harm: Someone at an unattended browser passes the check that guards a sensitive action.
  fix: Show the login page whenever prompt includes login.
  cwe: 287
  scenarios: [OID-200]
  symptomOf: [AUT-020]

login-demand-refused:
  title: A valid demand for a fresh login is refused
  severity: medium
  harm: Users cannot pass the check that guards a sensitive action.
  fix: Accept prompt=login and any max_age from zero up, and show the login page.
  promise: works
  ifRefused: [OID-200, OID-210, OID-215, OID-240, OID-245]

old-login-accepted:
  title: A login that is older than the app allows is accepted
  severity: medium
  harm: Someone at an unattended browser passes the check that guards a sensitive action.
  fix: Show the login page when the last login is older than max_age.
  cwe: 287
  scenarios: [OID-210, OID-212, OID-215]
  symptomOf: [AUT-020]
  explainedBy:
    OID-210: [AUT-550a]

login-time-wrong:
  title: The app is not told truly when the user logged in
  severity: medium
  harm: The app cannot tell a fresh login from an old one.
  fix: Put the time of the actual login in auth_time whenever max_age or that claim is asked for.
  cwe: 345
  scenarios: [OID-220, OID-223, OID-226, OID-228]
  symptomOf: [IDT-030f]
  explainedBy:
    OID-220: [OID-210, OID-245a]

consent-not-asked-again:
  title: The user is not asked for consent again when the app asks
  severity: low
  harm: The user gets no chance to review what the app may do.
  fix: Show the consent page for prompt=consent.
  scenarios: [OID-230]
  symptomOf: [OID-200]

sign-in-without-address:
  title: A sign-in with no redirect address is granted
  severity: low
  harm: An app's mistake goes unnoticed, and its code is tied to no address that it named.
  fix: Require redirect_uri whenever the scope has openid.
  cwe: 20
  scenarios: [OID-060]

forged-hint-accepted:
  title: An ID token that the server did not issue is accepted as a hint
  severity: medium
  harm: Anyone can write a hint, so nothing that the server reads from one can be trusted.
  fix: Verify the signature and issuer of id_token_hint, and answer with an error when they are wrong.
  cwe: 347
  scenarios: [OID-140]
  symptomOf: [OID-130, AUT-550a]

sign-in-answered-307:
  title: The user is sent to the app with status 307
  severity: low
  harm: After a posted form, the browser sends that form to the app too.
  fix: Redirect to the app with status 303.
  scenarios: [OID-070]
  symptomOf: [ANS-030]

refresh-token-in-browser:
  scenarios: [OID-080]

essential-login-kind-ignored:
  title: A sign-in succeeds without the kind of login that the app insists on
  severity: high
  harm: An app that demands a second factor before a payment is given a plain login.
  fix: Fail the sign-in when an essential acr cannot be met.
  cwe: 287
  scenarios: [OID-229]
  explainedBy:
    OID-229: [OID-223]

expired-hint-refused:
  title: A silent check fails once the app's ID token has expired
  severity: medium
  harm: Users who were idle for a while are signed out of the app, though their session stands.
  fix: Ignore exp when checking id_token_hint.
  scenarios: [OID-112]
  symptomOf: [OID-110]
