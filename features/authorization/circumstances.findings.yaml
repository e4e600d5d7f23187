code-fails-on-some-visits:
  title: A code does not work for some kinds of visit
  severity: medium
  harm: Sign-ins that work in a first test fail for returning users, or for apps that ask in another way.
  fix: Make each code from the values of its own authorization request, and keep none of them in the session.
  promise: works
  scenarios: [AUT-500, AUT-505, AUT-507]
  symptomOf: [TOK-010, pkce-lost-on-some-visits]

pkce-lost-on-some-visits:
  title: A code loses its PKCE challenge on some kinds of visit
  severity: high
  harm: Whoever intercepts such a code can turn it into the user's tokens.
  fix: Store the code_challenge with the code on every path that issues one, also where the login or the consent page is skipped.
  cwe: 287
  promise: codes
  scenarios: [AUT-510, AUT-515]
  symptomOf: [pkce-not-enforced, hybrid-code-unprotected]

code-address-lost-on-some-visits:
  title: A code is not tied to its address on some kinds of visit
  severity: medium
  harm: A code that was sent to one address can be played to the app at another.
  fix: Store the redirect_uri with the code on every path that issues one, and compare it at the exchange.
  cwe: 345
  promise: codes
  scenarios: [AUT-520, AUT-525e, AUT-525h]
  symptomOf: [TOK-460a, code-not-bound-to-address]

check-dropped-at-second-try:
  title: A failed exchange switches off a check on the code
  severity: high
  harm: A thief sends one bad request, and the stolen code then works.
  fix: Keep all that is stored with a code until the code itself is gone, and check all of it at each try.
  cwe: 287
  promise: codes
  scenarios: [AUT-525]
  symptomOf: [pkce-not-enforced]
  explainedBy:
    AUT-525f: [authentication-remembered, CLI-050b, AUT-510]
    AUT-525g: [CLI-060b]
    AUT-525d: [code-not-bound-to-address, AUT-510]
    AUT-525a: [AUT-510]
    AUT-525b: [AUT-510]
    AUT-525c: [AUT-510]

redirect-unchecked-on-some-visits:
  title: Some kinds of visit send the user to any address
  severity: critical
  harm: A link is enough to deliver a user's access to a stranger.
  fix: Check redirect_uri before anything else, whether or not the user is signed in, and however the request arrives.
  cwe: 601
  promise: redirects
  scenarios: [AUT-530]
  symptomOf: [redirect-not-checked, push-redirect-not-checked, signed-address-not-checked]

pkce-optional-on-some-visits:
  title: An app that has to use PKCE can leave it out on some kinds of visit
  severity: medium
  harm: Its codes then work for anyone who intercepts them.
  fix: Demand the code_challenge of every authorization request of such an app, also a pushed one or one of a signed-in user.
  cwe: 1390
  promise: codes
  scenarios: [AUT-535]
  symptomOf: [pkce-optional, pkce-lost-on-some-visits, AUT-507]

response-type-unchecked-in-session:
  title: Some kinds of visit can bring a token to an app that may only get codes
  severity: high
  harm: The token travels through the browser, and needs neither the app's secret nor a verifier.
  fix: Check the response_type against the app's registration first, however the request arrives and whoever is signed in.
  cwe: 863
  scenarios: [AUT-537]
  symptomOf: [AUT-060]

state-lost-on-some-visits:
  title: The app gets no state, or the wrong one, on some kinds of visit
  severity: medium
  harm: Apps reject honest sign-ins, or give up their defence against forged ones.
  fix: Answer each authorization request with its own state, on every path, and with none if it had none.
  cwe: 352
  promise: works
  scenarios: [AUT-540, AUT-545]
  symptomOf: [AUT-200a, AUT-200b, AUT-460]
  explainedBy:
    AUT-540e: [AUT-095]

scope-differs-on-some-visits:
  title: The same link brings other scopes on some kinds of visit
  severity: medium
  harm: The app gets access that it did not ask for, or lacks what it did.
  fix: Take the scope from the request at hand, and not from the session or an earlier request.
  scenarios: [AUT-550, AUT-555]
  symptomOf: [scope-differs-silently]

nonce-lost-on-some-visits:
  title: The ID token has no nonce, or the wrong one, on some kinds of visit
  severity: medium
  harm: Apps reject honest sign-ins, or give up their defence against replayed ones.
  fix: Store the nonce of each authorization request with its code, on every path.
  cwe: 294
  scenarios: [AUT-560]
  symptomOf: [IDT-030f, IDT-032]

request-unprotected-in-session:
  title: For a returning user, a request need not be pushed or rightly signed
  severity: high
  harm: Anyone can write a link in that app's name, and it is granted with no page in between.
  fix: Check the reference or the signature before the session and the consent are looked up.
  cwe: 345
  scenarios: [AUT-538]
  explainedBy:
    AUT-538a: [protected-request-optional]
    AUT-538b: [request-signature-not-checked]

markup-reflected:
  scenarios: [AUT-539]
