answer-misdelivered-on-some-visits:
  title: Some ways of asking lose the address or the response mode of the link
  severity: medium
  harm: The app waits for its answer in one place, and it arrives in another, where logs may keep it.
  fix: Send every answer, an error too, through one function that takes the redirect_uri and the response_mode of the request at hand.
  promise: works
  scenarios: [AUT-800]
  symptomOf: [redirect-choice-ignored, redirect-query-lost, error-sent-to-wrong-address, error-not-posted]

demand-lost-on-some-visits:
  title: Some ways of asking lose what the app demands of a sign-in
  severity: medium
  harm: A background check shows a page, or an old session passes where the app wanted a new login or consent.
  fix: Read prompt and max_age from the same place as the other parameters, whether the request is posted, pushed or signed.
  cwe: 287
  scenarios: [AUT-801, OID-260, OID-262, OID-264]
  symptomOf: [fresh-login-avoidable]
  explainedBy:
    OID-260: [fresh-login-not-enforced, login-demand-refused, OID-240]
    OID-262: [old-login-accepted, login-demand-refused, OID-245]
    OID-264: [consent-not-asked-again]
    AUT-801: [prompt-none-not-honoured, IDT-105]

denial-lost-on-some-visits:
  scenarios: [AUT-802]
  explainedBy:
    AUT-802: [IDT-105, AUT-470]

code-fails-on-some-visits:
  scenarios: [AUT-805, AUT-845]
  explainedBy:
    AUT-805: [AUT-150]

scope-differs-on-some-visits:
  scenarios: [AUT-807]

pkce-lost-on-some-visits:
  scenarios: [AUT-810a]

code-address-lost-on-some-visits:
  scenarios: [AUT-810b]

code-not-bound-to-app:
  scenarios: [AUT-810c]

code-reusable:
  scenarios: [AUT-810d]

expired-code-works:
  scenarios: [AUT-815]

redirect-unchecked-on-some-visits:
  scenarios: [AUT-820a]

redirect-matched-loosely-on-some-visits:
  title: Some ways of asking match the app's address by its start
  severity: high
  harm: Any page below that address, such as an upload or a redirector, can be sent the user's code.
  fix: Compare redirect_uri with the registered addresses as whole strings, however the request arrives.
  cwe: 601
  promise: redirects
  scenarios: [AUT-820b]
  symptomOf:
    [
      redirect-unchecked-on-some-visits,
      redirect-not-checked,
      redirect-matched-loosely,
      push-redirect-not-checked,
      signed-address-not-checked,
    ]

scope-not-restricted:
  scenarios: [AUT-825]

pkce-optional-on-some-visits:
  scenarios: [AUT-830a]

response-type-unchecked-in-session:
  scenarios: [AUT-830b]

login-time-wrong:
  scenarios: [OID-266]
  explainedBy:
    OID-266: [OID-245c, OID-262]

id-token-missing-on-some-visits:
  title: A sign-in brings no ID token in some ways of asking
  severity: medium
  harm: The app cannot tell who has signed in, and turns the user away.
  fix: Issue an ID token for every code whose request had the scope openid, however that request arrived.
  promise: works
  symptomOf: [id-token-missing, scope-differs-on-some-visits]

link-refused-on-some-visits:
  title: A valid link is refused at some visits
  severity: medium
  harm: The app works for a new visitor, and fails for users who are signed in or have been there before.
  fix: Handle a link with the same code whether or not there is a session, an earlier answer, or a further option in it.
  promise: works
  scenarios: [AUT-840]
  symptomOf: [code-fails-on-some-visits, fresh-login-never-enough, login-demand-refused]

browser-token-useless-on-some-visits:
  title: Some access tokens that come through the browser do not work
  severity: medium
  harm: The app is told that it has access, and its first call fails.
  fix: Store an access token from the authorization endpoint as one from the token endpoint is, for each response type.
  promise: works
  scenarios: [AUT-855]
  symptomOf: [implicit-grant-fails]

id-token-unverifiable-on-some-visits:
  title: Some ways of asking bring an ID token that cannot be verified
  severity: high
  harm: Careful apps turn the user away, and the others take a token that anyone could have written.
  fix: Sign every ID token in one place, with a key from the published set.
  cwe: 347
  scenarios: [IDT-150]
  symptomOf: [id-token-not-verifiable, public-id-token-unsound]

nonce-not-required:
  scenarios: [IDT-132]

hinted-user-ignored-on-some-visits:
  title: Some ways of asking lose the user that the app asked for
  severity: medium
  harm: An app that asks whether one user is still there is told yes for someone else.
  fix: Read id_token_hint from the same place as the other parameters, however the request arrives.
  cwe: 287
  scenarios: [OID-134]
  symptomOf: [hinted-user-ignored, hinted-user-ignored-with-pages]
