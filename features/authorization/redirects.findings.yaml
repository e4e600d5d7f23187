redirect-not-checked:
  title: Users are sent to any address, with their code or token
  severity: critical
  harm: A link is enough to deliver a user's access to a stranger.
  fix: Before any redirect, check that redirect_uri is exactly one of the app's registered addresses. If it is not, show an error page.
  cwe: 601
  promise: redirects
  scenarios: [AUT-100a, AUT-105]
  ifAccepted: [AUT-130]

redirect-matched-loosely:
  scenarios: [AUT-100b, AUT-100c, AUT-110]

redirect-of-another-app:
  title: One app's code is sent to another app's address
  severity: high
  harm: One registered app can collect the codes of another.
  fix: Look redirect_uri up among the addresses of the requesting app only.
  cwe: 601
  promise: redirects
  scenarios: [AUT-100d]
  symptomOf: [AUT-100a]

error-redirected-anywhere:
  title: A faulty link sends the user to an unregistered address
  severity: medium
  harm: The server's trusted address can be used to forward people to a phishing site.
  fix: Check client_id and redirect_uri first, and redirect with an error only when both are good.
  cwe: 601
  promise: redirects
  scenarios: [AUT-120, AUT-125, AUT-127]
  symptomOf: [AUT-100a, redirect-unchecked-on-some-visits]

redirect-error-unexplained:
  title: The user is not told that the app's address is wrong
  severity: low
  harm: The user meets a blank page and cannot report the cause.
  fix: Show a page that says that the redirect address is not registered.
  scenarios: [AUT-130]
  symptomOf: [AUT-100a]

redirect-query-lost:
  title: The query of a registered address is lost
  severity: medium
  harm: Apps whose address has parameters do not get them back.
  fix: Append the answer to the address's own query.
  promise: works
  scenarios: [AUT-140]

redirect-choice-ignored:
  title: An app cannot choose among its registered addresses
  severity: medium
  harm: Users end up at the wrong part of the app.
  fix: Redirect to whichever registered address the request names.
  promise: works
  scenarios: [AUT-150]
