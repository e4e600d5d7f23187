answer-misfits-response-type:
  title: Some answers to an app hold more or less than their response type names
  severity: medium
  harm: A token that nobody asked for lies in the browser's history, or the app lacks what it needs to go on.
  fix: Build every answer from the words of its response_type, in one place, and put no token in a query.
  cwe: 200
  scenarios: [ANS-050]
  symptomOf:
    [
      response-type-fails,
      access-token-unasked,
      refresh-token-in-browser,
      token-in-query,
      implicit-answer-incomplete,
      implicit-grant-fails,
      answer-repeats-parameter,
      denial-gives-access,
      response-type-widened,
    ]

browser-id-token-wrong-on-some-path:
  title: Some ID tokens that go through the browser do not fit their link
  severity: medium
  harm: Careful apps reject the sign-in, and others cannot tell a swapped code or token from their own.
  fix: Give every such ID token the claims of its request, with the hashes of the code and the access token beside it.
  cwe: 345
  scenarios: [ANS-060]
  symptomOf:
    [
      id-token-not-tied,
      id-token-claims-wrong,
      id-token-wrong-on-some-path,
      nonce-lost-on-some-visits,
      OID-220,
    ]

background-check-shows-page:
  title: Some checks in the background lead to a page
  severity: medium
  harm: The app's hidden frame waits for an answer that never comes.
  fix: With prompt=none, send the app login_required or consent_required wherever a page would be shown.
  promise: works
  scenarios: [ANS-070]
  symptomOf: [prompt-none-not-honoured, demand-lost-on-some-visits]

answer-misdelivered-on-some-path:
  title: Some answers go to another of the app's addresses, or lose its query
  severity: low
  harm: The wrong page or tenant of the app hears the answer, and the right one waits.
  fix: Send every code, token and error to the request's own redirect URI, through one function.
  promise: works
  scenarios: [ANS-065]
  symptomOf:
    [
      redirect-choice-ignored,
      redirect-query-lost,
      error-sent-to-wrong-address,
      answer-misdelivered-on-some-visits,
      link-values-shared,
      link-damaged-by-login,
    ]
